package secco.logics.resolution;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Step;
import secco.logics.resolution.Formulas.Phrase;
import secco.logics.resolution.Formulas.Structure;
import secco.logics.resolution.search.Budget;
import secco.logics.resolution.search.Clause;
import secco.logics.resolution.search.Saturation;
import secco.logics.resolution.search.Strategy;
import secco.stores.Library;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.Source;
import secco.tactics.Goal;
import secco.tactics.Tactic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Reason;

/** Every refutation becomes a proof that the kernel accepts, and every answer agrees with the small structures. */
class RandomGoalsTest {
    private static final int GOALS = Integer.getInteger("goals", 120);
    private static final String TOTAL = "∀x : A · δP[x], ∀x, y : A · δR[x, y], ";

    /** One search of a goal's knowns for a contradiction. Unlike the tactic, it does not go on after a failure. */
    private static final class OneSearch implements Tactic {
        final Strategy strategy;
        final boolean guarded;
        boolean refuted;
        boolean saturated;

        OneSearch(Strategy strategy, boolean guarded) {
            this.strategy = strategy;
            this.guarded = guarded;
        }

        @Override
        public String name() {
            return "search";
        }

        @Override
        public Optional<Step> prove(Goal goal) {
            Calculus logic = requireNonNull(Calculus.of(goal));
            Budget ample = new Budget(Long.MAX_VALUE);
            Clausifier clausifier =
                    new Clausifier(logic, new Views(logic), guarded, strategy.has(Strategy.Option.NAMES), ample);
            List<Step> knowns = goal.knowns();
            knowns.forEach(known -> clausifier.add(Schema.of(known), known == knowns.get(knowns.size() - 1)));
            Optional<Clause> empty;
            try {
                Saturation search = new Saturation(clausifier.clauses(), strategy, new Budget(300_000));
                empty = search.refute();
                saturated = empty.isEmpty() && search.isComplete();
            } catch (Budget.Exhausted unfinished) {
                return Optional.empty();
            }
            refuted = empty.isPresent();
            return empty.map(
                    clause -> new Reconstruction(logic, clausifier, new Sides(logic, new Views(logic), ample), ample)
                            .prove(goal.formula(), clause));
        }
    }

    private static Elaboration run(String logic, String statement, Tactic tactic) {
        Source source = new Source(
                Path.of("T.theory"), "theory T extends " + logic + " rule r for A, B, a, b, f, P, R " + statement);
        TheoryFile file = TheoryFile.read(new Outline(source), List.of(Library.theory(logic)));
        assertEquals(List.of(), file.diagnostics());
        RuleEntry entry = file.rules().get(0);
        Draft start = Draft.start(entry.rule().orElseThrow());
        return Elaboration.of(
                start.justify(start.root().conclusion().id(), new Reason.ByTactic(tactic)), entry.rulebook());
    }

    private static OneSearch search(String logic, String hypotheses, int seed, boolean guarded) {
        OneSearch search = new OneSearch(Schedule.FULL.strategy(seed), guarded);
        Elaboration result = run(logic, "from " + hypotheses + " infer false", search);
        if (search.refuted || !(result.objection() instanceof Objection.Stuck)) {
            assertNull(result.objection(), seed + ": " + hypotheses);
            assertNotNull(result.derivation());
        }
        return search;
    }

    private static List<Phrase> formulas(int seed, int count, String... types) {
        Formulas formulas = new Formulas(new Random(seed * 7919L), List.of(types));
        return Stream.generate(() -> formulas.formula(0, 4)).limit(count).toList();
    }

    private static String text(List<Phrase> formulas) {
        return formulas.stream().map(formula -> "(" + formula.text() + ")").collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Classical", "LPF"})
    void answersAgreeWithSmallStructures(String logic) {
        int refuted = 0;
        int saturated = 0;
        for (int seed = 0; seed < GOALS; seed++) {
            List<Phrase> formulas = formulas(seed, 4, "A");
            boolean small = seed % 3 == 0;
            String hypotheses = "a : A, b : A, ∀x : A · f[x] : A, " + (logic.equals("LPF") ? TOTAL : "")
                    + (small ? "∃x, y : A · ∀z : A · z = x ∨ z = y, " : "") + text(formulas);
            OneSearch search = search(logic, hypotheses, seed, false);
            boolean model = Structure.all().anyMatch(s -> formulas.stream().allMatch(formula -> formula.in(s, 0) == 1));
            assertFalse(model ? search.refuted : small && search.saturated, seed + ": " + hypotheses);
            refuted += search.refuted ? 1 : 0;
            saturated += search.saturated ? 1 : 0;
        }
        assertTrue(refuted > GOALS / 5 && saturated > GOALS / 20, refuted + " refuted, " + saturated + " saturated");
    }

    @Test
    void typesMayDifferAndBeEmpty() {
        int refuted = 0;
        for (int seed = 0; seed < GOALS; seed++) {
            refuted +=
                    search("Classical", "a : A, " + text(formulas(seed, 7, "A", "A", "B")), seed, true).refuted ? 1 : 0;
        }
        assertTrue(refuted > GOALS / 5, refuted + " refuted");
    }

    @Test
    void whatIsFoundOfPartialFormulasChecks() {
        int proved = 0;
        for (int seed = 0; seed < GOALS; seed++) {
            List<Phrase> formulas = formulas(seed, 4, "A", "A", "B");
            String statement = "from a : A, b : A, " + text(formulas.subList(1, 4)) + " infer "
                    + formulas.get(0).text();
            Elaboration result = run("LPF", statement, new Tactic() {
                @Override
                public String name() {
                    return "brief";
                }

                @Override
                public Optional<Step> prove(Goal goal) {
                    return new Resolution().assist(goal);
                }
            });
            assertTrue(
                    result.derivation() != null || result.objection() instanceof Objection.Stuck,
                    statement + result.objection());
            proved += result.derivation() != null ? 1 : 0;
        }
        assertTrue(proved > GOALS / 10, proved + " proved");
    }
}
