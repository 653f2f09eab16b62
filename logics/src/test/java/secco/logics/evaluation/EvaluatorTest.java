package secco.logics.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.stores.Library;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;

class EvaluatorTest {
    private static final TheoryFile VDM = Library.theory("VDM");
    private static final Signature SIGNATURE = new Signature(Logic.of(VDM).orElseThrow(), VDM);

    private static Outcome outcome(String text) {
        Term term = TermReader.read(text, Sort.EXPRESSION, VDM.vocabulary(), Names.none());
        Fuel fuel = new Fuel();
        Evaluator evaluator = new Evaluator(SIGNATURE, Interpretation.NONE, Scalars.of(List.of(term), SIGNATURE), fuel);
        return fuel.allow(1_000_000, () -> evaluator.outcome(term, Scope.EMPTY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            hd [] = 1 ∨ true                                        ; true
            hd [] = 1 ∧ false                                       ; false
            if true then 1 else hd []                               ; 1
            let x = hd [] in 1                                      ; 1
            0.1 + 0.2                                               ; 0.3
            1 / 3 * 3                                               ; 1
            mk_((-14) div 3, (-14) rem 3, (-14) mod 3, 14 mod (-3)) ; mk_(-4, -2, 1, -1)
            mk_(floor (-0.5), abs (-2), 2 ** (-2), 0 ** 0)          ; mk_(-1, 2, 0.25, 1)
            2 ** 64                                                 ; 18446744073709551616
            mk_(1, 'a').#2                                          ; 'a'
            mk_token(1) = mk_token(2) ∨ nil = {} ∨ [] = {↦}         ; false
            mk_(nil, <A>) : [ℕ] × (char | <A>)                      ; true
            {1 ↦ 1, 2 ↦ 1} : inmap ℕ to ℕ                           ; false
            {0.5, ..., 3}                                           ; {1, 2, 3}
            10 ** 9 ∈ {0, ..., 10 ** 10}                            ; true
            ⋂{{1, 2}, {2, 3}} ∪ ⋃{{4}, {}}                          ; {2, 4}
            power {1, 2}                                            ; {{}, {1}, {2}, {1, 2}}
            {} ∩ hd []                                              ; {}
            card {x mod 2 | x ∈ {1, 2, 3} · x > 0}                  ; 2
            {x * x | x : ℤ · -2 < x ∧ x ≤ 2}                        ; {0, 1, 4}
            conc [reverse [1, 2], tl [3, 4]] ^ [5]                  ; [2, 1, 4, 5]
            "abc"(0, ..., 2) ++ {2 ↦ 'z'}                           ; "az"
            [-x | x ∈ {10, 9, 1} · x > 1]                           ; [-9, -10]
            [x | x in seq [3, 1, 3] · x > 1]                        ; [3, 3]
            elems [3, 3] ∪ inds [3, 3]                              ; {1, 2, 3}
            {1 ↦ 2, 1 ↦ 3}(1)                                       ; 2
            merge {{1 ↦ 2}, {1 ↦ 2, 3 ↦ 4}} ++ {3 ↦ 5}              ; {1 ↦ 2, 3 ↦ 5}
            inverse {1 ↦ 2} munion {2 ↦ 'a'} comp {3 ↦ 2}           ; {2 ↦ 1, 3 ↦ 'a'}
            {1} ⩤ {1 ↦ 2, 3 ↦ 4, 5 ↦ 6} ⩥ {6}                       ; {3 ↦ 4}
            {x ↦ x + 1 | x ∈ {1, 2} · x > 1}                        ; {2 ↦ 3}
            ιx ∈ {1, 2} · x > 1                                     ; 2
            pick(<site>, {7})                                       ; 7
            ∃n : ℕ · n < 0                                          ; false
            ∃n : ℕ · n * n = 49                                     ; true
            ∀n : ℕ · n < 100                                        ; false
            ∀n : ℕ · n < 5 ⇒ n * n < 17                             ; true
            ∀s : set of 𝔹 · card s ≤ 2                              ; true
            ∃!x : any · x = 3                                       ; true
            ∀x : any · ∃y : any · x ≠ y                             ; true
            ∃x : any · ∀y : any · x = y                             ; false
            0 : ⟨n : ℕ · 1 / n > 0⟩                                 ; false
            """)
    void aTermHasTheValueThatTheManualGivesIt(String term, String value) {
        assertTrue(outcome(value) instanceof Value);
        assertEquals(outcome(value), outcome(term));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            hd [] = hd []                           ; UNDEFINED
            ¬0                                      ; UNDEFINED
            δ(1 / 0 > 0)                            ; UNDEFINED
            tl [] : seq of ℕ                        ; UNDEFINED
            0 ** (-1)                               ; UNDEFINED
            ∀x ∈ 0 · false                          ; UNDEFINED
            ⋂{}                                     ; UNDEFINED
            [1](1.5)                                ; UNDEFINED
            [1] ++ {2 ↦ 1}                          ; UNDEFINED
            {1 ↦ 2} munion {1 ↦ 3}                  ; UNDEFINED
            inverse {1 ↦ 0, 2 ↦ 0}                  ; UNDEFINED
            {1 ↦ 2} comp {1 ↦ 3}                    ; UNDEFINED
            {0 ↦ x | x ∈ {1, 2} · true}             ; UNDEFINED
            {x | x ∈ {0, 1} · 1 / x > 0}            ; UNDEFINED
            ιx ∈ {1, 2} · true                      ; UNDEFINED
            pick(<site>, {})                        ; UNDEFINED
            pick(<site>, {1, 2})                    ; UNKNOWN
            2 ** 0.5                                ; UNKNOWN
            10 ** 10 ** 10                          ; UNKNOWN
            card {1, ..., 10 ** 9}                  ; UNKNOWN
            {n | n : ℕ · n mod 2 = 0}               ; UNKNOWN
            ∃x : ℝ · x * x = 2                      ; UNKNOWN
            ∀x : ℝ · x : ℚ                          ; UNKNOWN
            ∀n : ℕ · n * n ≠ 15129                  ; UNKNOWN
            ∀n : ℕ · 1 / n > 0                      ; NOT_TRUE
            ∃n : ℕ · 1 / n < 0                      ; NOT_FALSE
            """)
    void whatIsUndefinedIsToldFromWhatIsNotKnown(String term, Gap gap) {
        assertEquals(gap, outcome(term));
    }

    @ParameterizedTest
    @ValueSource(strings = {"VDMFunctions", "Classical"})
    void everyPrimitiveSymbolOfALogicHasAMeaning(String name) {
        TheoryFile logic = Library.theory(name);
        Pattern primitive = Pattern.compile("(?m)^(?:constant|type binder|type|binder) (\\w+)");
        for (TheoryFile file : logic.lineage()) {
            primitive
                    .matcher(file.source().text())
                    .results()
                    .forEach(found -> assertNotNull(
                            Logic.of(logic)
                                    .orElseThrow()
                                    .operator(file.vocabulary().symbol(found.group(1), 0)),
                            found.group()));
        }
    }

    /** Two quantifiers and these constants cannot tell all values from the few in the set. */
    @Test
    void aQuantifierOverAllValuesAgreesWithOneOverEnoughOfThem() {
        String enough = "{true, false, 'a', 'b', 0.5, 1.5, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5}";
        Random random = new Random(1);
        int decided = 0;
        for (int i = 0; i < 600; i++) {
            String formula = (random.nextBoolean() ? "∀" : "∃") + "x # · " + formula(random, 3, List.of("x"));
            Outcome probed = outcome(formula.replace("#", ": any"));
            Outcome listed = outcome(formula.replace("#", "∈ " + enough));
            assertTrue(probed.least() <= listed.least() && listed.most() <= probed.most(), formula);
            decided += probed.isDoubtful() ? 0 : 1;
        }
        assertTrue(decided > 450, decided + " were decided");
    }

    private static String formula(Random random, int depth, List<String> variables) {
        String x = variables.get(random.nextInt(variables.size()));
        int n = random.nextInt(5) - 2;
        Supplier<String> part = () -> "(" + formula(random, depth - 1, variables) + ")";
        return switch (random.nextInt(depth == 0 ? 8 : 20)) {
            case 0 -> x + " = " + n;
            case 1 -> x + " = " + variables.get(0);
            case 2 -> x + " : ℤ ∧ " + x + " < " + n;
            case 3 -> x + " : ℕ ∧ " + n + " < " + x;
            case 4 -> x + " ∈ {" + n + ", true}";
            case 5 -> x + " ∈ {" + n + ", ..., 2}";
            case 6 -> x + " : 𝔹";
            case 7 -> x;
            case 8, 9 -> "¬" + part.get();
            case 10, 11, 12 -> part.get() + " ∧ " + part.get();
            case 13, 14, 15 -> part.get() + " ∨ " + part.get();
            default ->
                variables.size() > 1
                        ? part.get()
                        : (random.nextBoolean() ? "∀" : "∃") + "y # · " + formula(random, depth, List.of("x", "y"));
        };
    }
}
