package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import secco.stores.Dependencies;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

/** The course in the examples: forty open exercises, and a solution to each that a beginner could have written. */
class ExercisesTest {
    private static final String PRIMITIVE =
            "(and|or|implies|not|false|iff|forall|exists|equals|not-not)-[IE](-left|-right)?";

    /** These have the names of primitive rules, but are short cuts. */
    private static final Set<String> DERIVED = Set.of("or-E-left", "or-E-right", "not-not-I");

    private static Ledger exercises;
    private static Ledger solutions;

    @BeforeAll
    static void check() throws BadInput {
        exercises = check("exercises");
        solutions = check("solutions");
    }

    private static Ledger check(String store) throws BadInput {
        return Ledger.check(Store.open(Path.of("..", "examples", store)), Settings.DEFAULT.uncached());
    }

    private static List<String> statements(Ledger ledger) {
        return ledger.store().rules().stream()
                .map(rule -> rule.file().name() + "\n" + rule.documentation() + "\n" + rule.head())
                .toList();
    }

    @Test
    void bothStoresStateTheSameFortyRulesInOrder() {
        assertEquals(statements(exercises), statements(solutions));
        List<RuleEntry> rules = exercises.store().rules();
        assertEquals(40, rules.size());
        for (int i = 0; i < rules.size(); i++) {
            assertTrue(
                    rules.get(i).documentation().startsWith(i + 1 + ". "),
                    rules.get(i).name());
        }
    }

    @Test
    void everyExerciseIsOpenAndEverySolutionIsProved() {
        assertAll(Status.OPEN, exercises);
        assertAll(Status.PROVED, solutions);
    }

    private static void assertAll(Status status, Ledger ledger) {
        assertEquals(List.of(), ledger.diagnostics());
        for (RuleEntry rule : ledger.store().rules()) {
            assertEquals(status, ledger.standing(rule).status(), rule.name());
        }
    }

    @Test
    void aSolutionCitesOnlyPrimitiveRulesAndEarlierExercises() {
        Set<RuleEntry> earlier = new HashSet<>();
        for (RuleEntry rule : solutions.store().rules()) {
            assertFalse(rule.text().contains("by tactic"), rule.name());
            for (RuleEntry cited : dependencies(rule).lemmas()) {
                boolean primitive = cited.name().matches(PRIMITIVE) && !DERIVED.contains(cited.name());
                assertTrue(primitive || earlier.contains(cited), rule + " cites " + cited);
            }
            earlier.add(rule);
        }
    }

    @Test
    void justTheLastPartIsClassical() {
        for (RuleEntry rule : solutions.store().rules()) {
            boolean classical = dependencies(rule).assumptions().stream()
                    .anyMatch(axiom -> axiom.qualifiedName().equals("ClassicalPropositional.not-not-E"));
            assertEquals(rule.file().name().equals("Part5Classical"), classical, rule.name());
        }
    }

    private static Dependencies dependencies(RuleEntry rule) {
        return Dependencies.of(rule, solutions.standing(rule), List.of());
    }
}
