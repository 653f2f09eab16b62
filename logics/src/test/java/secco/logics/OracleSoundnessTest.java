package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Variable;
import secco.logics.oracles.ThreeValued;
import secco.logics.oracles.Z3;

/** Compares the oracles with {@link Semantics} on random formulas, of which many are ill typed or undefined. */
class OracleSoundnessTest {
    private static final int ROUNDS = Integer.getInteger("secco.rounds", 16);

    /** The forms of formulas, numbers, sets, sequences, maps, anything, and types. Leaves come first. */
    private static final Map<String, String> GRAMMAR = Map.of(
            "$F",
            "true; false # ¬$F; $F ∨ $F; $F ∧ $F; $F ⇔ $F; δ$F; $N < $N; $N ≤ $N; $N = $N; $S = $S; $Q = $Q; $M = $M;"
                    + " $V = $V; $V : $T; $V : $T; $N ∈ $S; $S ⊆ $S; ∀x ∈ $S · x < $N; ∃x ∈ $S · x / x = $N",
            "$N",
            "0; 1; 2; 4; 0.5; (-1); (-7); a # $N + $N; $N - $N; $N * $N; $N / 2; $N / 0; $N div $N; $N mod $N; $N rem $N;"
                    + " $N ** 2; abs $N; floor $N; card $S; len $Q; hd $Q; $Q(2); $M($N); if $F then $N else $N; mk_($N, $V).#1",
            "$S",
            "{}; {0, 1}; {2}; s # {$N, $N}; $S ∪ $S; $S ∩ $S; $S \\ $S; {0.5, ..., 2}; {$N, ..., 2}; ⋃{$S, $S}; dom $M;"
                    + " rng $M; elems $Q; inds $Q; {x * x | x ∈ $S · x < $N}",
            "$Q",
            "[]; [1, 0]; [2] # [$N, $N]; tl $Q; $Q ^ $Q; reverse $Q; $Q($N, ..., $N); $Q ++ {1 ↦ $N}; [x + 1 | x in seq $Q · x < $N]",
            "$M",
            "{↦}; {0 ↦ 1, 1 ↦ 1} # {$N ↦ $N, $N ↦ $N}; $M ++ $M; $M munion $M; $S ◁ $M; $S ⩤ $M; $M ▷ $S; inverse $M",
            "$V",
            "nil; 'a'; <Q>; a; s # $F; $N; $S; $Q; $M; mk_($V, $V); mk_token($V); f[$V]",
            "$T",
            "any; 𝔹; ℕ; ℕ₁; ℤ; ℝ; token # set of $T; set1 of $T; seq of $T; map $T to $T; $T | $T; [$T]; $T × $T;"
                    + " only($V); ⟨y : $T · y < $N⟩",
            "$P",
            "P; Q; R; P; Q; R; true; false # ¬$P; $P ∨ $P; $P ∧ $P; $P ⇒ $P; $P ⇔ $P; δ$P; if $P then $P else $P");

    private final Random random = new Random(1);

    private String draw(String kind, int depth) {
        boolean confused = "$F$N$S$Q$M".contains(kind) && random.nextInt(25) == 0;
        String[] forms = GRAMMAR.get(confused ? "$V" : kind)
                .split("#", 2)[depth > 0 && random.nextInt(6) > 0 ? 1 : 0]
                .split(";", -1);
        return "("
                + Pattern.compile("\\$[A-Z]")
                        .matcher(forms[random.nextInt(forms.length)])
                        .replaceAll(hole -> Matcher.quoteReplacement(draw(hole.group(), depth - 1)))
                + ")";
    }

    private static List<Rule> rules(List<String> statements) {
        String items = IntStream.range(0, statements.size())
                .mapToObj(i -> "rule r" + i + " " + statements.get(i))
                .collect(Collectors.joining("\n"));
        return Trial.store("VDM", items).rules().stream()
                .map(entry -> entry.rule().orElseThrow())
                .toList();
    }

    /** Each formula is said to be true, false or undefined, as it is. So the premises have a model. */
    @Test
    void z3FindsNoContradictionAmongTruths() {
        int decided = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<String> cases = new ArrayList<>(List.of("δfalse", "a = 2", "s = {0, 1}", "f[1 / 0] = 1", "f[0] = 2"));
            for (int i = 0; i < 8; i++) {
                String formula = draw("$F", 3);
                cases.addAll(List.of(formula, "¬" + formula, "¬(0 : ⟨z : any · δ" + formula + "⟩)"));
            }
            Rule rule = rules(List.of("for a, s, f from " + String.join(", ", cases) + " infer false"))
                    .get(0);
            List<Variable> variables = rule.statement().variables();
            Map<Variable, Semantics.Meaning> values = new HashMap<>();
            values.put(variables.get(0), arguments -> 2.0);
            values.put(variables.get(1), arguments -> Set.of(0.0, 1.0));
            values.put(variables.get(2), arguments -> arguments.get(0) == null ? 1.0 : 2.0);
            Semantics semantics = new Semantics(rule.theory(), values);
            List<Sequent> truths = rule.statement().hypotheses().stream()
                    .filter(semantics::holds)
                    .toList();
            assertEquals(5 + 8, truths.size());
            assertFalse(accepts(rule, truths), () -> "among " + cases);

            List<Sequent> mistaken = new ArrayList<>(truths.subList(0, 5));
            mistaken.add(rule.statement().hypotheses().stream()
                    .filter(h -> !semantics.holds(h))
                    .findFirst()
                    .orElseThrow());
            decided += accepts(rule, mistaken) ? 1 : 0;
        }
        assertTrue(decided > ROUNDS / 2, "Z3 noticed too few falsehoods for the test to mean much: " + decided);
    }

    private static boolean accepts(Rule rule, List<Sequent> premises) {
        return new Z3()
                .accepts(
                        rule.theory(),
                        new Sequent(List.of(), premises, rule.statement().conclusion()));
    }

    @Test
    void threeValuedAgreesWithTruthTables() {
        List<String> statements = IntStream.range(0, 500)
                .mapToObj(i -> "for P, Q, R from %s, (from %s infer %s) infer %s"
                        .formatted(draw("$P", 2), draw("$P", 1), draw("$P", 2), draw("$P", 3)))
                .toList();
        List<Object> values = List.of(true, false, 0.0);
        int valid = 0;
        for (Rule rule : rules(statements)) {
            Sequent statement = rule.statement();
            boolean holds = IntStream.range(0, 27).allMatch(row -> {
                Map<Variable, Semantics.Meaning> meanings = new HashMap<>();
                for (int i = 0, rest = row; i < 3; i++, rest /= 3) {
                    Object value = values.get(rest % 3);
                    meanings.put(statement.variables().get(i), arguments -> value);
                }
                return new Semantics(rule.theory(), meanings)
                        .holds(new Sequent(List.of(), statement.hypotheses(), statement.conclusion()));
            });
            assertEquals(holds, new ThreeValued().accepts(rule.theory(), statement), statement::toString);
            valid += holds ? 1 : 0;
        }
        assertTrue(valid > 100 && valid < 400, "too few cases of one kind");
    }
}
