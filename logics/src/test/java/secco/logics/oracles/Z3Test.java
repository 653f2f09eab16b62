package secco.logics.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Oracle;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.logics.Trial;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

class Z3Test {
    /** Whether Z3 accepts a rule, given that its conclusion is true or false. */
    private static boolean accepts(String parent, String items) {
        List<RuleEntry> rules = Trial.store(parent, items).rules();
        Rule rule = rules.get(rules.size() - 1).rule().orElseThrow();
        List<Sequent> premises = new ArrayList<>(rule.statement().hypotheses());
        Z3.definedness(rule.theory(), rule.statement().conclusion())
                .map(Sequent::of)
                .ifPresent(premises::add);
        return new Z3()
                .accepts(
                        rule.theory(),
                        new Sequent(List.of(), premises, rule.statement().conclusion()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for P, a, A from a : A, ∀x : A · P[x] infer ∃x : A · P[x]",
                "for P, a from (for x from x : ℕ infer P[x]), a : ℕ₁ infer P[a]",
                "for x, y from x : ℝ, y : ℝ infer 4 * x * y ≤ (x + y) * (x + y)",
                "for x, y, z from x : ℝ, y : ℝ, z : ℝ infer x * y + y * z + z * x ≤ x * x + y * y + z * z",
                "for x, y from x : ℝ, y : ℝ, y ≠ 0 infer x / y * y = x",
                "for x, y from x : ℝ, y : ℝ, 0 < x, x < y infer 1 / y < 1 / x",
                "for x from x : ℝ infer floor x ≤ x ∧ x < floor x + 1 ∧ abs x ≥ x",
                "for i, j from i : ℤ, j : ℤ infer 2 * i ≠ 2 * j + 1",
                "for i, j from i : ℕ, j : ℕ₁ infer i mod j < j ∧ i div j ≤ i ∧ i rem j = i mod j",
                "for i, j from i : ℤ, j : ℤ, j ≠ 0 infer i = j * (i div j) + i rem j",
                "for i from i : ℤ infer i * i : ℕ ∧ i ≤ i * i",
                "infer (-14) div 3 = -4 ∧ (-14) rem 3 = -2 ∧ (-14) mod 3 = 1 ∧ 7.5 mod 2 = 1.5 ∧ 0.5 + 0.5 : ℕ",
                "infer ∀n : ℕ · ∃m : ℕ · n < m",
                "infer ∃n : ℕ · n * n = 49",
                "infer 1 ≠ true ∧ 'a' ≠ 97 ∧ <A> ≠ <B> ∧ nil ≠ {} ∧ [] ≠ {}",
                "for a from a : ℕ | 𝔹 | <A>, ¬(a : 𝔹), a ≠ <A> infer 0 ≤ a",
                "for a from a : [ℕ] infer (if a = nil then 0 else a + 1) : ℕ",
                "infer ¬(0 : ⟨x : ℕ · 1 / x = 1 / x⟩)",
                "for t from t : ℕ × 𝔹 infer t = mk_(t.#1, t.#2) ∧ t.#1 + 1 : ℕ₁",
                "for a, b from mk_token(a) = mk_token(b), a : ℕ, b : ℕ infer a = b",
                "for s, t, A from s : set of A, t : set of A infer card (s ∪ t) ≤ card s + card t",
                "for s, t, A from s : set of A, t : set of A, s ⊂ t infer card s < card t",
                "for s, t, u, A from s : set of A, t : set of A, u : set of A infer s \\ (t ∪ u) = (s \\ t) ∩ (s \\ u)",
                "for s from s : set of ℕ infer {x + 1 | x ∈ s · x > 3} : set of ℕ₁",
                "for s, a from s : set of set of ℕ, a ∈ ⋃s infer a : ℕ",
                "for s from s : set1 of ℕ infer pick(<Here>, s) ∈ s",
                "for n from n : ℕ infer card {1, ..., n} = n ∧ card {n, n + 1, n} = 2",
                "for s, A from s : seq1 of A infer [hd s] ^ tl s = s ∧ len tl s < len s ∧ hd s ∈ elems s",
                "for s, t, i from s : seq of ℕ, t : seq of ℕ, i ∈ inds t infer (s ^ t)(len s + i) = t(i)",
                "infer \"abc\" ≠ \"abd\" ∧ \"ab\" ^ \"c\" = \"abc\"",
                "for s, n from s : seq of ℕ, n ∈ inds s infer s(1, ..., n) ^ s(n + 1, ..., len s) = s",
                "for s, n from s : seq of ℕ, n ∈ inds s infer reverse (s ++ {n ↦ 0}) : seq1 of ℕ",
                "for x from x : ℝ infer (x + 1) ** 2 = x ** 2 + 2 * x + x ** 0",
                "for m, s from m : map ℕ to ℕ, s : set of ℕ infer dom (m ▷ s) ⊆ dom m",
                "for m, k, A from m : map A to ℕ, k ∈ dom m infer m ++ {k ↦ m(k) + 1} : map A to ℕ",
                "for m, k, A from m : map A to ℕ, k : A, k ∉ dom m infer {k} ⩤ (m munion {k ↦ 0}) = m",
                "for m, s, A from m : inmap A to ℕ, s : set of A infer s ◁ m : inmap A to ℕ ∧ rng (s ◁ m) ⊆ rng m"
            })
    void aTruthOfVdmIsAccepted(String statement) {
        assertTrue(accepts("VDM", "rule r " + statement));
    }

    /** In each, the conclusion can be false while the hypotheses are true. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "infer 0 : ⟨x : ℕ · 1 / x = 1 / x⟩",
                "infer 0 : 𝔹",
                "infer ∃x : only(1 / 0) · true",
                "for P, a from ∀x : any · P[x] infer P[a]",
                "for P from (from P infer false), (from ¬P infer false) infer false",
                "for P, Q from (from P infer Q), (from ¬P infer Q) infer Q",
                "for P, A from ∀x : A · P[x] infer ∃x : A · P[x]",
                "for f, s from s : set of ℕ, ∀x ∈ s · f[x] : ℕ infer card {f[x] | x ∈ s} = card s",
                "for s from s : set of ℕ infer {x | x ∈ s · x > 3} = {x | x ∈ s · x > 4}",
                "for s from s : set of ℕ, s ≠ {} infer pick(<Here>, s) = pick(<There>, s)",
                "infer ∀a, b : ℕ · (ιx : ℕ · x = a) = (ιx : ℕ · x = b)",
                "infer ∀x : ℝ · x : ℚ",
                "for a from a : ℕ | 𝔹 infer a : ℕ",
                "infer ∃s : set of ℕ · ∀n : ℕ · n ∈ s"
            })
    void aFalsehoodOfVdmIsNot(String statement) {
        assertFalse(accepts("VDM", "rule r " + statement));
    }

    @Test
    void noBadConjectureIsAcceptedByEitherOracle() throws BadInput {
        List<Rule> bad = Store.open(Path.of("src/test/resources/logic")).rules().stream()
                .filter(entry -> entry.name().startsWith("bad-"))
                .map(entry -> entry.rule().orElseThrow())
                .toList();
        assertTrue(bad.size() > 20);
        for (Rule rule : bad) {
            assertFalse(new ThreeValued().accepts(rule.theory(), rule.statement()), rule::toString);
            // The translation is sound even without the premise of definedness.
            Translation translation =
                    Shipped.underlies("LPF", rule.theory()) ? new PartialTranslation() : new ClassicalTranslation();
            assertTrue(
                    !Z3.serves(rule.theory())
                            || Solvers.SHARED
                                    .refute(
                                            translation.refutation(rule.statement()),
                                            rule.statement().hypotheses().size())
                                    .isEmpty(),
                    rule::toString);
        }
    }

    @Test
    void inLpfAPremiseMustSayThatTheConclusionIsDefined() {
        String rule = "rule r for x from x : ℝ infer 0 ≤ x * x proof 1 δ(0 ≤ x * x) by tactic auto qed by oracle z3";
        assertEquals(Status.RIGOROUS, Trial.status("VDM", rule + "(h1, 1)"));
        assertEquals(Status.BROKEN, Trial.status("VDM", rule + "(h1)"));
    }

    @Test
    void definitionsAreExpandedUnlessTheyAreRecursive() {
        String theory = """
                define square(x) ≜ x * x
                define type Even ≜ ⟨n : ℤ · n mod 2 = 0⟩
                define every(type A, P[x]) ≜ ∀x : A · P[x]
                recursive same(x) ≜ x
                """;
        assertTrue(accepts("VDM", theory + "rule r infer every(Even, n · n + 2 : Even ∧ 0 ≤ square(n))"));
        assertFalse(accepts("VDM", theory + "rule r infer same(0) = 0"));
    }

    @Test
    void classicalLogicIsServedAndIntuitionisticIsNot() {
        String drinker = "rule r for P, a, A from a : A infer ∃x : A · P[x] ⇒ ∀y : A · P[y]";
        assertTrue(accepts("Classical", drinker));
        assertTrue(accepts("Classical", "rule r for f, a, b from a = b infer f[f[a]] = f[f[b]]"));
        assertFalse(accepts("Classical", "rule r for P, A infer ∃x : A · P[x] ⇒ ∀y : A · P[y]"));
        assertFalse(accepts("Classical", "rule r for P, Q from P ⇔ Q infer P = Q"));
        assertFalse(accepts("Classical", "rule r infer 1 ≠ 2"));
        assertFalse(accepts("Intuitionistic", drinker));
    }

    @Test
    void aUsersNamesMeanNothingToZ3() {
        String theory = "constant plus(a, b) constant distinct(a, b) constant assert constant V0 constant é'`\n";
        assertFalse(accepts("VDM", theory + "rule r infer plus(1, 1) = 2"));
        assertTrue(accepts("VDM", theory + "rule r from distinct(assert, V0), V0 = é'` infer distinct(assert, é'`)"));
    }

    @Test
    void aTheoryThatTakesAShippedNameGetsNoMeaningFromIt(@TempDir Path folder) throws IOException, BadInput {
        Files.writeString(folder.resolve("LPF.theory"), """
                theory LPF
                constant or(P, Q) constant defined(P)
                rule r for P, Q from P, defined(or(P, Q)) infer or(P, Q)
                """);
        Files.writeString(folder.resolve("VDMNumbers.theory"), """
                theory VDMNumbers extends VDMValues
                constant less(a, b)
                rule r from δless(1, 2) infer less(1, 2)
                """);
        List<RuleEntry> rules = Store.open(folder).rules();
        assertEquals(2, rules.size());
        for (RuleEntry entry : rules) {
            Rule rule = entry.rule().orElseThrow();
            for (Oracle oracle : List.of(new Z3(), new ThreeValued())) {
                assertFalse(oracle.accepts(rule.theory(), rule.statement()), rule::toString);
            }
        }
    }
}
