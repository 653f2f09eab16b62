package secco.logics.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.Refuter;
import secco.stores.Store;
import secco.stores.Workers;
import secco.stores.format.CounterexampleReader;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Vocabulary;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.stores.text.Span;

class FinderTest {
    private static final Evaluation EVALUATION = new Evaluation();

    /** The counterexample to the theory's last rule, as it would be saved; nothing if there is none. */
    private static String found(String text, long steps) throws BadInput {
        Path folder = Path.of("nowhere");
        Store store = Store.open(folder, List.of(new Source(folder.resolve("T.theory"), "theory T extends " + text)));
        assertEquals(List.of(), store.diagnostics());
        RuleEntry entry = store.rules().get(store.rules().size() - 1);
        Vocabulary vocabulary = entry.file().vocabulary();
        Optional<Refuter.Inquiry> inquiry = EVALUATION.inquire(entry);
        String clause = inquiry.flatMap(open -> Workers.within(Duration.ofMinutes(5), () -> open.search(steps)))
                .map(it -> it.written(vocabulary))
                .orElse("");
        if (!clause.isEmpty()) {
            Span all = new Span(0, clause.length());
            assertTrue(inquiry.get()
                    .confirms(CounterexampleReader.read(
                            clause, all, vocabulary, inquiry.get().unknowns())));
        }
        return clause.replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            LPF rule r for P infer P ∨ ¬P                                           ; P ↦ undefined
            LPF rule r for P from (from P infer false) infer ¬P                     ; P ↦ undefined
            LPF rule r for P, A from ∀x : A · P[x] infer ∃x : A · P[x]              ; A ↦ {}
            LPF rule r for P, a from (for x from x : any infer P[x]) infer P[a]     ; P ↦ {undefined ↦ false, _ ↦ true}, a ↦ undefined
            LPF rule r for f, a, b from a : any, b : any, f[a] = f[b] infer a = b   ; f ↦ {_ ↦ 0}, a ↦ 1, b ↦ 0
            VDM rule r for n from n : ℕ infer n - 1 : ℕ                             ; n ↦ 0
            VDM rule r for n from n : ℕ infer n * n < 10                            ; n ↦ 4
            VDM rule r for n from n : ℕ infer n ≤ 4711                              ; n ↦ 4712
            VDM rule r for x, y from x : ℕ₁, y = -1 / (3 * x) infer y > 0           ; x ↦ 1, y ↦ -1 / 3
            VDM rule r for s, x from s = {7, 77 * 7}, x ∈ s infer x < 8             ; s ↦ {7, 539}, x ↦ 539
            VDM rule r for s from s : seq of char, len s = 9 infer hd s ≠ 'z'       ; s ↦ "zaaaaaaaa"
            VDM rule r for s from s : set of ℕ infer card s < 6                     ; s ↦ {0, 1, 2, 3, 4, 5}
            VDM rule r for s, P from s : set of ℕ infer {x | x ∈ s · P[x]} = s      ; s ↦ {0}, P ↦ {_ ↦ false}
            VDM rule r for a, b from mk_(a, b) : ℕ₁ × [token] infer b = nil         ; a ↦ 1, b ↦ mk_token(0)
            VDM rule r infer ∀m, n : ℕ · m - n = n - m                              ; m ↦ 1, n ↦ 0
            VDM recursive f(n) ≜ if n = 0 then 1 else n * f(n - 1) rule r for n from n : ℕ infer f(n) < 100 ; n ↦ 5
            VDM recursive type L ≜ ℕ × L | only(nil) rule r for l from l : L infer l = nil                  ; l ↦ mk_(0, nil)
            VDM define card(s) ≜ -1 rule r for s from s : set of ℕ infer T.card(s) ≥ 0                      ; s ↦ {}
            VDM constant c axiom big infer c > 99 rule r for n from n : ℕ infer n > 0                       ; n ↦ 0
            VDM type C constant f(a) axiom f-form for a from a : C infer f(a) : C rule r for a infer a = a  ; a ↦ undefined
            VDM rule r infer pick(<site>, {1, 2}) = 1                               ; choose ↦ {_ ↦ [2]}
            VDM rule r for m, n from m : ℕ, n : ℕ, m = 2 * 3571 infer 7 * n + 2 ≠ m ; m ↦ 7142, n ↦ 1020
            VDM rule r for m from m : map ℕ to 𝔹, dom m = {5, ..., 11} infer m(7) ⇒ m(9) ; m ↦ {5 ↦ false, 6 ↦ false, 7 ↦ true, 8 ↦ false, 9 ↦ false, 10 ↦ false, 11 ↦ false}
            VDM constant f(n) axiom a for n from n > 0, n : ℕ infer f(n) = n rule r for n from n : ℕ infer f(n) = n ; n ↦ 0
            VDM constant f(n) axiom a for n from n : ℕ, f(3 - n) : ℕ infer f(n) = f(3 - n) rule r for n from n ∈ {1, 2} infer f(n) : ℕ ; n ↦ 1
            VDMFunctions rule r for f from f : ℕ +> ℕ infer invoke(f, 2) = 0          ; f ↦ total_table({↦}, 1)
            VDMFunctions rule r for f from f : ℕ -> ℕ infer admits(f, 2)              ; f ↦ partial_table({↦})
            VDMFunctions constant v(k) axiom a for k from k : any infer v(k) : implementing(ℕ, ℕ, x · true, x · x - k) rule r for n from n : ℕ, v(2) : ℕ -> ℕ infer invoke(v(2), 4 - n) : ℕ ; n ↦ 3
            VDMFunctions constant v(type A) axiom a for A infer v(A) : implementing(A, any, x · x > 0, x · x) rule r for n from n : ℕ infer admits(v(ℕ), n) ; n ↦ 0
            VDM define c ≜ let x = pick(<site>, {1, -1}) in x * x rule r for n from n : ℕ infer n < c ; n ↦ 1
            VDM define c ≜ pick(<site>, {1, 2}) rule r infer c = 1                    ; choose ↦ {_ ↦ [2]}
            Intuitionistic rule r for P, Q from P ⇒ Q infer Q ⇒ P                                           ; P ↦ false, Q ↦ true
            Classical rule r for P, A from ∃x : A · P[x] infer ∀y : A · P[y]        ; P ↦ {1 ↦ true, _ ↦ false}, A ↦ {0, 1}, y ↦ 0
            Classical constant p constant q axiom a infer p ∨ q rule r infer p      ; p ↦ false, q ↦ true
            """)
    void theSmallestCounterexampleIsFound(String theory, String values) throws BadInput {
        assertEquals("proof refuted by " + values, found(theory, 2_000_000));
    }

    @Test
    void aRelationGetsATableOfPairs() throws BadInput {
        String clause = found("Classical rule r for R, a, b from R[a, b] infer R[b, a]", 100_000);
        assertTrue(
                clause.matches("proof refuted by R ↦ \\{\\(\\d, \\d\\) ↦ \\w+, _ ↦ \\w+}, a ↦ \\d, b ↦ \\d"), clause);
    }

    /** Each is true, or could be for all that evaluation can tell. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "VDM rule r for n from n : ℕ infer ∃m : ℕ · m > n * 100000",
                "VDM rule r for n from n : ℕ, ∀m : ℕ · m * m ≠ 15129 + n infer false",
                "VDM rule r from (for m from m : ℕ infer m * m ≠ 15129) infer false",
                "VDM rule r infer pick(<site>, {1, 2}) > 0",
                "VDM axiom a infer pick(<site>, {1, 2}) = 2 rule r infer pick(<site>, {1, 2}) = 2",
                "VDM rule r infer pick(<site>, {1, 2}) = pick(<site>, {2, 1})",
                "VDM recursive f(n) ≜ if n = 0 then 0 else f(n - 1) rule r infer f(10 ** 9) = 0",
                "VDM constant c rule r infer c = c",
                "VDMFunctions constant v(type A) axiom a for A infer v(A) : implementing(A, any, x · true, x · x)"
                        + " define type N ≜ ℕ rule r infer card {v(ℕ), v(N)} = 1 ∧ v(ℕ) = v(N)",
                "VDMFunctions constant v axiom a infer v : implementing(ℕ, ℕ, x · true, x · x) rule r infer v : ℕ +> ℕ",
                "VDM type C rule r for a from a : C infer false",
                "VDM constant hd(s) axiom a infer T.hd([]) = 0 rule r infer T.hd([]) = 0",
                "VDM axiom total infer 1 / 0 = 0 rule r infer 1 / 0 = 0",
                "VDM axiom small for n from n : ℕ infer n * n < 10 ** 40 rule r infer false",
                "VDM constant c axiom a infer c > 0 axiom b infer c < 0 rule r infer false",
                "VDM constant f(n) axiom a for n from f(0) = 1, n : ℕ infer f(n) = n rule r infer f(0) = 1",
                "VDM constant f(n) axiom a for n from n : ℕ, (f(n) ∨ true) : 𝔹 infer f(n) = (f(n) ∨ true) rule r infer f(0)",
                "VDM constant f(n) axiom a for n from 1 : ℕ infer f(n) = 1 axiom b infer f(0) = 2 rule r infer false",
                "VDM type C axiom i for x from x : ⟨y : any · ¬(y : C)⟩ infer x : C"
                        + " axiom e for x from x : C infer x : ⟨y : any · ¬(y : C)⟩ rule r infer false",
                "LPF recursive liar ≜ ¬(0 : ⟨x : any · liar⟩) rule r infer false",
                "LPF axiom middle for P infer P ∨ ¬P rule r for P infer P ⇒ P",
                "Classical recursive liar ≜ ¬liar rule r infer false",
                "Classical constant p(x) axiom a for x infer p(x) rule r for a infer p(a)",
                "Classical rule r for a infer a = a",
                "Intuitionistic rule r for P infer P ∨ ¬P",
                "LPF, Classical rule r infer LPF.false",
                "Tactics constant p rule r infer p"
            })
    void nothingIsRefutedOnWhatEvaluationCannotTell(String theory) throws BadInput {
        assertEquals("", found(theory, 60_000));
    }

    @Test
    void aRecordIsUnderstoodOnlyWhileItsAxiomsHold() throws BadInput {
        String record = """
                VDM type R constant mk(a) constant get(r)
                axiom form for a from a : ℕ infer mk(a) : R
                axiom fields for r from r : R infer mk(get(r)) = r
                axiom select for a, X from a : X infer get(mk(a)) = a
                %s
                rule r for r from r : R infer get(r) > 0
                """;
        assertEquals("proof refuted by r ↦ mk(0)", found(record.formatted(""), 60_000));
        for (String axiom : List.of(
                "for r from r : R infer get(r) : ℕ₁",
                "for a infer get(mk(a)) = a",
                "for a, b from a : ℕ, b : ℕ infer mk(a) = mk(b)")) {
            assertEquals("", found(record.formatted("axiom more " + axiom), 60_000), axiom);
        }
    }

    @Test
    void onlyAnInductionRuleThatHoldsIsAccountedFor() throws BadInput {
        String theory = """
                VDM recursive type L ≜ ℕ | seq of L
                axiom L-induction for P, t from t : L, %s infer P[t]
                rule r for l from l : L infer l : ℕ
                """;
        String numbers = "(for x from x : ℕ infer P[x])";
        String sequences = numbers + ", (for x from x : seq of L, %s infer P[x])";
        assertEquals(
                "proof refuted by l ↦ []", found(theory.formatted(sequences.formatted("∀e ∈ elems x · P[e]")), 9_000));
        for (String cases : List.of(numbers, sequences.formatted("P[x]"), sequences.formatted("P[[x]]"))) {
            assertEquals("", found(theory.formatted(cases), 9_000), cases);
        }
    }

    @Test
    void noAxiomOrRuleOfTheLibraryIsRefuted() {
        List<String> refuted = new ArrayList<>();
        for (RuleEntry entry : Store.library().rules()) {
            Optional<Refuter.Inquiry> inquiry = EVALUATION.inquire(entry);
            // Where a theory adds axioms to its logic, there may be no model to search in.
            boolean meant = Logic.of(entry.file())
                    .filter(logic -> logic.includes(entry.file().vocabulary().theory()))
                    .isPresent();
            assertTrue(inquiry.isPresent() || !meant, entry::toString);
            inquiry.flatMap(open -> open.search(30_000))
                    .ifPresent(it ->
                            refuted.add(entry + ": " + it.printed(entry.file().vocabulary())));
        }
        assertEquals(List.of(), refuted);
    }
}
