package secco.tactics.auto;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.Tactic;
import secco.tactics.match.Terms;

/** Every method in turn, the quick ones first. */
public final class Auto implements Tactic {
    private static final int DECOMPOSITION_STEPS = 1_000_000;

    private interface Stage {
        Optional<Step> run(Function<Edition, Repertoire> editions);
    }

    private static final class Specialists {
        static final List<Specialist> ALL = ServiceLoader.load(Tactic.class, Tactic.class.getClassLoader()).stream()
                .filter(provider -> Specialist.class.isAssignableFrom(provider.type()))
                .map(provider -> (Specialist) provider.get())
                .toList();
    }

    // Saved calls depend on these stages. More may be added, but what these prove must stay provable.
    private static final Stage FIRST_QUICK = search(Edition.FIRST, Effort.thorough(1, 0), Reach.CONSTANTS, 60_000);
    private static final List<Stage> FIRST_SLOW = List.of(
            search(Edition.FIRST, Effort.thorough(2, 1), Reach.CONSTANTS, 60_000),
            search(Edition.FIRST, Effort.thorough(3, 2), Reach.FUNCTIONS, 120_000));
    private static final List<Stage> SECOND_QUICK =
            List.of(search(Edition.SECOND, Effort.thorough(2, 1), Reach.CONSTANTS, 15_000), Auto::bySpecialist);
    private static final List<Stage> SECOND_SLOW = List.of(
            search(Edition.SECOND, Effort.thorough(3, 2), Reach.FUNCTIONS, 120_000),
            editions -> induction(editions.apply(Edition.SECOND), Reach.CONSTANTS, 120_000),
            search(Edition.SECOND, Effort.thorough(2, 1), Reach.CONSTANTS, 120_000));
    private static final List<Stage> THIRD_QUICK = List.of(
            Auto::witnessed,
            Auto::descent,
            Auto::nearby,
            search(Edition.THIRD, Effort.thorough(2, 1), Reach.SHORT, 15_000),
            Auto::structurally,
            search(Edition.THIRD, Effort.thorough(3, 2), Reach.FUNCTIONS, 25_000));
    private static final List<Stage> THIRD_SLOW = List.of(
            search(Edition.THIRD, Effort.thorough(2, 1), Reach.CONSTANTS, 100_000),
            editions -> induction(editions.apply(Edition.THIRD), Reach.FUNCTIONS, 120_000));

    private static final List<Stage> QUICKEST_FIRST = Stream.of(
                    THIRD_QUICK, SECOND_QUICK, List.of(FIRST_QUICK), THIRD_SLOW, FIRST_SLOW, SECOND_SLOW)
            .flatMap(List::stream)
            .toList();

    /** A call that an early search proves must not come to lean on a lemma that may be unproved. */
    private static final List<Stage> OLDEST_FIRST = Stream.of(
                    List.of(FIRST_QUICK), FIRST_SLOW, SECOND_QUICK, SECOND_SLOW, THIRD_QUICK, THIRD_SLOW)
            .flatMap(List::stream)
            .toList();

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        Map<Edition, Repertoire> made = new EnumMap<>(Edition.class);
        Function<Edition, Repertoire> editions = edition -> made.computeIfAbsent(edition, e -> Repertoire.of(e, goal));
        return first((Repertoire.hasOwnLemmas(goal) ? OLDEST_FIRST : QUICKEST_FIRST)
                .stream().map(stage -> stage.run(editions)));
    }

    /** What is left is simplified, and taken apart as far as that loses nothing. */
    @Override
    public Optional<Step> advance(Goal goal) {
        Search search = new Search(Repertoire.of(Edition.SECOND, goal), Reach.CONSTANTS);
        return search.run(DECOMPOSITION_STEPS, Decomposition.leaving(search))
                .filter(step -> Decomposition.makesProgress(step, search));
    }

    private static Stage search(Edition edition, Effort effort, Reach reach, int steps) {
        return editions -> {
            Search search = new Search(editions.apply(edition), reach);
            return search.run(steps, (context, goal) -> search.prove(context, goal, effort));
        };
    }

    private static Optional<Step> witnessed(Function<Edition, Repertoire> editions) {
        Repertoire repertoire = editions.apply(Edition.THIRD);
        List<Term> named = repertoire.goal().terms();
        Search search = new Search(repertoire, Reach.FUNCTIONS);
        return named.isEmpty()
                        || Terms.parts(repertoire.goal().formula()).stream().noneMatch(Abstraction.class::isInstance)
                ? Optional.empty()
                : search.run(200_000, (context, goal) -> {
                    Change normal = search.definitions.normalise(goal);
                    return normal.back(new Witnesses(search)
                            .named(
                                    search.definitions.normalise(named),
                                    context,
                                    normal.result(),
                                    Effort.thorough(2, 1)));
                });
    }

    private static Optional<Step> nearby(Function<Edition, Repertoire> editions) {
        Repertoire repertoire = editions.apply(Edition.THIRD);
        return first(Relevance.slices(repertoire.goal().formula(), repertoire.knowns(), repertoire.clauses()).stream()
                .map(slice -> {
                    Search search = new Search(repertoire, Reach.SHORT);
                    return search.run(4_000, slice, search::thoroughly);
                }));
    }

    private static Optional<Step> descent(Function<Edition, Repertoire> editions) {
        Repertoire repertoire = editions.apply(Edition.THIRD);
        Search search = new Search(repertoire, Reach.SHORT);
        return Descent.isCalledFor(repertoire)
                ? search.run(
                        40_000,
                        (context, goal) ->
                                new Descent(search).prove(repertoire.goal().terms(), context, goal))
                : Optional.empty();
    }

    private static Optional<Step> structurally(Function<Edition, Repertoire> editions) {
        Repertoire repertoire = editions.apply(Edition.THIRD);
        return Descent.isCalledFor(repertoire) ? induction(repertoire, Reach.SHORT, 20_000) : Optional.empty();
    }

    private static Optional<Step> bySpecialist(Function<Edition, Repertoire> editions) {
        Goal goal = editions.apply(Edition.SECOND).goal();
        return first(Specialists.ALL.stream().map(specialist -> specialist.assist(goal)));
    }

    private static Optional<Step> induction(Repertoire repertoire, Reach reach, int steps) {
        Search search = new Search(repertoire, reach);
        return repertoire.clauses().all(Role.INDUCTION).isEmpty()
                ? Optional.empty()
                : search.run(
                        steps, (context, goal) -> new Induction(search).anywhere(context, goal, search::thoroughly));
    }

    private static Optional<Step> first(Stream<Optional<Step>> attempts) {
        return attempts.filter(Optional::isPresent).findFirst().orElse(Optional.empty());
    }
}
