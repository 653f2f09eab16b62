package secco.logics.calculi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.Trial;
import secco.logics.evaluation.Evaluation;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.Goal;

class CalculiTest {
    private static final Pattern LISTING = Pattern.compile("(?s)```theory\\n((?:theory (\\w+))?.*?)```");
    private static final String VARIABLES = "constant x [name] constant y [name] ";

    private static void assertProved(Store store) {
        Ledger ledger = Ledger.check(store, Settings.DEFAULT.uncached());
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean());
    }

    private static Store store(Map<String, String> texts) throws BadInput {
        return Store.open(
                Path.of("nowhere"),
                texts.entrySet().stream()
                        .map(text -> new Source(Path.of(text.getKey() + Outline.EXTENSION), text.getValue()))
                        .toList());
    }

    /** A listing starts a theory or continues the last, and what has been shown so far is always a proved store. */
    @ParameterizedTest
    @ValueSource(strings = {"own-logic.md", "calculi.md"})
    void theListingsOfAPageAreProved(String page) throws IOException, BadInput {
        Map<String, String> texts = new LinkedHashMap<>();
        String current = "";
        for (MatchResult listing : LISTING.matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .toList()) {
            current = listing.group(2) == null ? current : listing.group(2);
            texts.merge(current, listing.group(1), String::concat);
            assertProved(store(texts));
        }
        assertFalse(store(texts).rules().isEmpty());
    }

    @Test
    void automationWorksInEachLogic() throws BadInput {
        assertProved(Store.open(Path.of("src/test/resources/calculi/uses")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TypeTheory, HOL | infer false
            S4              | infer false
            Hoare           | infer false
            Lambda          | for A infer (λx : A · x(x)) : A → A
            TypeTheory      | for A infer ∃p : A + ¬A · true
            HOL             | for A infer ∃x : A · true
            S4              | for P from ◇P infer □◇P
            """)
    void automationProvesNoFalsehood(String logic, String statement) {
        assertEquals(Status.BROKEN, Trial.status(logic, "rule r " + statement + " proof by tactic auto"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {true} x := x - 1 {true}                                      | prove ∀x : ℕ · true ⇒ x - 1 : ℕ ∧ true
            {true} if 1 / x < 1 then skip fi {true}                       | prove ∀x : ℕ · true ⇒ if 1 / x < 1 then true else true
            {true} while 1 / x < 1 invariant true do skip od {true}       | prove ∀x : ℕ · true ⇒ δ(1 / x < 1)
            {x = 0} while x < 2 invariant x = 0 do x := 1 od {false}      | prove ∀x : ℕ · x = 0 ∧ x < 2 ⇒ 1 : ℕ ∧ 1 = 0
            {true} while x < 2 do x := x + 1 od {true}                    | a loop with no invariant, needs a triple of its own
            {true} y := 0 {true}                                          | the type of its variable, as in y :: ℕ
            x : ℕ                                                         | it is not a triple of Hoare
            """)
    void aProgramThatIsNotVerifiedIsToldWhy(String claim, String obstacle) {
        String rule = "rule r from x :: ℕ infer " + claim + " proof by tactic Hoare.verify";
        String message = Ledger.check(Trial.store("Hoare", VARIABLES + rule), Settings.DEFAULT.uncached())
                .diagnostics()
                .get(0)
                .message();
        assertTrue(message.endsWith(obstacle), message);
    }

    /** A counterexample in S4 is a model with one world. Hoare's axioms have no model that can be evaluated. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S4    | for P from ◇P infer ¬P                             | true
            S4    | for P from □P infer ◇P                             | false
            S4    | for P, Q from □(P ⇒ Q), □P infer □□Q               | false
            Hoare | from x :: ℕ infer {true} x := 1 {x = 1}            | false
            Hoare | from x :: ℕ infer valid(x ≠ 0 ⇒ 0 < x)             | false
            """)
    void onlyAFalsehoodIsRefuted(String logic, String statement, boolean refuted) {
        String names = logic.equals("Hoare") ? VARIABLES : "";
        RuleEntry entry =
                Trial.store(logic, names + "rule r " + statement).rules().get(0);
        assertEquals(
                refuted,
                new Evaluation()
                        .inquire(entry)
                        .flatMap(inquiry -> inquiry.search(100_000))
                        .isPresent());
    }

    @Test
    void theConditionsThatAreNotProvedAreLeft() {
        Goal goal = Trial.goal(
                "Hoare",
                VARIABLES + "rule r from x :: ℕ, y :: ℤ "
                        + "infer {y = 0} while 0 < x invariant y ≤ 0 do x := x - 1; y := y + x od {y ≤ 0}");
        List<Term> left = open(new Verification().advance(goal).orElseThrow()).toList();
        assertEquals(
                List.of("∀x : ℕ, y : ℤ · y ≤ 0 ∧ 0 < x ⇒ x - 1 : ℕ ∧ y + (x - 1) : ℤ ∧ y + (x - 1) ≤ 0"),
                left.stream()
                        .map(Library.theory("Hoare").vocabulary().printer()::print)
                        .toList());
    }

    private static Stream<Term> open(Step step) {
        if (!(step instanceof Line line)) {
            return Stream.empty();
        }
        return line.justification() instanceof Justification.Open
                ? Stream.of(line.formula())
                : line.premises().stream().flatMap(CalculiTest::open);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Hoare      # {x ∈ {1}} x := 1; (x, y) := (y, x) {{x} = {y}}
            Hoare      # {true} if x < y then x := (if y = 0 then 1 else 2) fi; skip {true}
            Hoare      # {true} (x := 1; y := 2); while x < y invariant x ≤ y do if x = 0 then skip else x := y fi od {true}
            TypeTheory # (λp : (Empty → Id(x, y)) × Empty, q : Id(p, p) → Id(p, x) · (snd(p), x)) : Σz : Empty · ¬Id(z, y) + Empty
            S4         # □(x ⇒ ◇¬y) ∧ ¬□□x
            """)
    void aFormulaIsPrintedAsItIsWritten(String logic, String formula) {
        RuleEntry entry = Trial.store(logic, VARIABLES + "rule r infer " + formula)
                .rules()
                .get(0);
        Term read = entry.rule().orElseThrow().statement().conclusion();
        assertEquals(formula, entry.file().vocabulary().printer().print(read));
    }

    @Test
    void aStoresOwnTheoriesAndTacticsKeepTheirNames() throws BadInput {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String name : new Calculi().names()) {
            texts.put(
                    name,
                    "theory " + name + " extends Classical constant box(P) axiom box-I for P from P infer box(P)");
            texts.put("Uses" + name, """
                    theory Uses%s extends %s
                    tactic tableau { auto(box-I) }
                    tactic verify { tableau }
                    rule r for P from P infer box(P) proof by tactic verify
                    """.formatted(name, name));
        }
        assertProved(store(texts));
    }
}
