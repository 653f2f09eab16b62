package secco.tactics.auto;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** Every method in turn: searches of growing effort, then the specialists of the logic, and last induction. */
public final class Auto implements Tactic {
    /** One search, which gives up after some steps. */
    private record Strategy(Effort effort, Reach reach, int steps) {
        Optional<Step> run(Repertoire repertoire) {
            Search search = new Search(repertoire, reach);
            return search.run(steps, (context, goal) -> search.prove(context, goal, effort));
        }
    }

    private static final class Specialists {
        static final List<Specialist> ALL = ServiceLoader.load(Tactic.class, Tactic.class.getClassLoader()).stream()
                .filter(provider -> Specialist.class.isAssignableFrom(provider.type()))
                .map(provider -> (Specialist) provider.get())
                .toList();
    }

    /** Saved calls depend on these, and on their coming first. What they prove must stay provable. */
    private static final List<Strategy> EARLY = List.of(
            new Strategy(Effort.thorough(1, 0), Reach.CONSTANTS, 60_000),
            new Strategy(Effort.thorough(2, 1), Reach.CONSTANTS, 60_000),
            new Strategy(Effort.thorough(3, 2), Reach.FUNCTIONS, 120_000));

    private static final List<Strategy> LATE = List.of(
            new Strategy(Effort.thorough(2, 1), Reach.CONSTANTS, 80_000),
            new Strategy(Effort.thorough(3, 2), Reach.FUNCTIONS, 160_000));

    private static final int INDUCTION_STEPS = 120_000;
    private static final int DECOMPOSITION_STEPS = 1_000_000;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return first(EARLY, Repertoire.early(goal)).or(() -> {
            Repertoire full = Repertoire.full(goal);
            return first(LATE, full).or(() -> bySpecialist(goal)).or(() -> byInduction(full));
        });
    }

    /** What is left is simplified, and taken apart as far as that loses nothing. */
    @Override
    public Optional<Step> advance(Goal goal) {
        Search search = new Search(Repertoire.full(goal), Reach.CONSTANTS);
        return search.run(DECOMPOSITION_STEPS, Decomposition.leaving(search))
                .filter(step -> Decomposition.makesProgress(step, search));
    }

    private static Optional<Step> first(List<Strategy> strategies, Repertoire repertoire) {
        return strategies.stream()
                .map(strategy -> strategy.run(repertoire))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private static Optional<Step> bySpecialist(Goal goal) {
        return Specialists.ALL.stream()
                .map(specialist -> specialist.assist(goal))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private static Optional<Step> byInduction(Repertoire repertoire) {
        if (repertoire.clauses().all(Role.INDUCTION).isEmpty()) {
            return Optional.empty();
        }
        Search search = new Search(repertoire, Reach.CONSTANTS);
        return search.run(
                INDUCTION_STEPS, (context, goal) -> new Induction(search).anywhere(context, goal, search::thoroughly));
    }
}
