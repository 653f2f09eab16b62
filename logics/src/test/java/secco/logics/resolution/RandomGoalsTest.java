package secco.logics.resolution;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.resolution.Formulas.Phrase;
import secco.logics.resolution.Formulas.Structure;
import secco.logics.resolution.search.Budget;
import secco.logics.resolution.search.Clause;
import secco.logics.resolution.search.Saturation;
import secco.logics.resolution.search.Strategy;
import secco.logics.resolution.search.Tree;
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
    private static final int GOALS = Integer.getInteger("secco.goals", 300);
    private static final String TOTAL = "∀x : A · δP[x], ∀x, y : A · δR[x, y], ";

    private enum Answer {
        REFUTED,
        SATURATED,
        NONE
    }

    private record Probe(String name, Function<Goal, Optional<Step>> search) implements Tactic {
        @Override
        public Optional<Step> prove(Goal goal) {
            return search.apply(goal);
        }
    }

    /** Whether a proof is found. One that is found must check. */
    private static boolean proves(String logic, String statement, Function<Goal, Optional<Step>> search) {
        Source source = new Source(
                Path.of("T.theory"), "theory T extends " + logic + " rule r for A, B, a, b, c, f, P, R " + statement);
        TheoryFile file = TheoryFile.read(new Outline(source), List.of(Library.theory(logic)));
        assertEquals(List.of(), file.diagnostics());
        RuleEntry entry = file.rules().get(0);
        Draft start = Draft.start(entry.rule().orElseThrow());
        Reason call = new Reason.ByTactic(new Probe("probe", search));
        Elaboration result =
                Elaboration.of(start.justify(start.root().conclusion().id(), call), entry.rulebook());
        assertTrue(
                result.derivation() != null || result.objection() instanceof Objection.Stuck,
                () -> statement + ": " + result.objection());
        return result.derivation() != null;
    }

    /** One search for a contradiction. Unlike the tactic, it does not try again if a refutation cannot be replayed. */
    private static Answer search(String theory, String hypotheses, int seed, boolean guarded) {
        Strategy strategy = Schedule.FULL.strategy(seed);
        AtomicBoolean saturated = new AtomicBoolean();
        boolean refuted = proves(theory, "from " + hypotheses + " infer false", goal -> {
            Calculus logic = requireNonNull(Calculus.of(goal));
            Views views = new Views(logic);
            Budget ample = new Budget(Long.MAX_VALUE);
            Clausifier clausifier = new Clausifier(logic, views, guarded, strategy.has(Strategy.Option.NAMES), ample);
            Step last = goal.knowns().get(goal.knowns().size() - 1);
            goal.knowns().forEach(known -> clausifier.add(Schema.of(known), known == last));
            try {
                Saturation search = new Saturation(clausifier.clauses(), strategy, new Budget(300_000));
                Optional<Clause> empty = search.refute();
                saturated.set(search.isComplete());
                Sides sides = new Sides(logic, views, ample);
                return empty.map(
                        clause -> new Reconstruction(logic, clausifier, sides, ample).prove(goal.formula(), clause));
            } catch (Budget.Exhausted unfinished) {
                return Optional.empty();
            }
        });
        return refuted ? Answer.REFUTED : saturated.get() ? Answer.SATURATED : Answer.NONE;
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
            Answer answer = search(logic, hypotheses, seed, false);
            boolean model = Structure.all().anyMatch(s -> formulas.stream().allMatch(formula -> formula.in(s, 0) == 1));
            assertFalse(
                    model ? answer == Answer.REFUTED : (small && answer == Answer.SATURATED), seed + ": " + hypotheses);
            refuted += answer == Answer.REFUTED ? 1 : 0;
            saturated += answer == Answer.SATURATED ? 1 : 0;
        }
        assertTrue(refuted > GOALS / 5 && saturated > GOALS / 20, refuted + " refuted, " + saturated + " saturated");
    }

    @Test
    void typesMayDifferAndBeEmpty() {
        int refuted = 0;
        for (int seed = 0; seed < GOALS; seed++) {
            refuted += search("Classical", "a : A, " + text(formulas(seed, 7, "A", "A", "B")), seed, true)
                            == Answer.REFUTED
                    ? 1
                    : 0;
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
            proved += proves("LPF", statement, new Resolution()::assist) ? 1 : 0;
        }
        assertTrue(proved > GOALS / 10, proved + " proved");
    }

    /** Few refutations equate Skolem terms, so the witnesses are asked directly, in many orders. */
    @ParameterizedTest
    @CsvSource({"Classical, A", "Classical, B", "LPF, A", "LPF, B"})
    void witnessesForEqualArgumentsAreEqual(String theory, String type) {
        String statement = "from ∀x, y : A · ∃z : " + type + " · R[x, z] ∧ R[z, y], a : A, b : A, c : A,"
                + " ∀x, y : A · x = y infer true";
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed * 7919L);
            assertTrue(proves(theory, statement, goal -> Optional.of(equateWitnesses(goal, random))));
        }
    }

    private static Step equateWitnesses(Goal goal, Random random) {
        Calculus logic = requireNonNull(Calculus.of(goal));
        List<Step> knowns = goal.knowns();
        Dictionary dictionary = new Dictionary(logic);
        Term some = knowns.get(0).formula();
        for (int i = 0; i < 2; i++) {
            some = Calculus.body(some, dictionary.universal(Shape.EXPRESSION).of());
        }
        Tree skolem = dictionary.standsFor(dictionary.witness(some));
        Witnesses witnesses = new Witnesses(logic, new Sides(logic, new Views(logic), new Budget(Long.MAX_VALUE)));
        Function<List<Step>, Term> witness = typings -> witnesses.name(
                skolem.head(),
                dictionary.meaning(skolem),
                typings.stream()
                        .map(typing -> Calculus.part(typing.formula(), 0))
                        .toList());
        Supplier<List<Step>> arguments =
                () -> random.ints(2, 1, 4).mapToObj(knowns::get).toList();
        Step all = logic.by("true-I", List.of());
        for (int i = 0; i < 12; i++) {
            List<Step> one = arguments.get();
            List<Step> other = arguments.get();
            if (!one.equals(other)) {
                Step equal = witnesses.equal(
                        witness.apply(one),
                        witness.apply(other),
                        j -> logic.instance(logic.instance(knowns.get(4), one.get(j)), other.get(j)));
                all = logic.conjunct(logic.both(all, equal), 0);
            }
        }
        return witnesses.enclose(all);
    }
}
