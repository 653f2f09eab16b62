package secco.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** Every method in turn, the quick ones first. */
public final class Auto implements Tactic {
    private static final int INDUCTION_STEPS = 120_000;
    private static final int DECOMPOSITION_STEPS = 1_000_000;

    private interface Stage {
        Optional<Step> run();
    }

    private static final class Specialists {
        static final List<Specialist> ALL = ServiceLoader.load(Tactic.class, Tactic.class.getClassLoader()).stream()
                .filter(provider -> Specialist.class.isAssignableFrom(provider.type()))
                .map(provider -> (Specialist) provider.get())
                .toList();
    }

    @Override
    public String name() {
        return "auto";
    }

    /** Saved calls depend on these stages. More may be added, but what these prove must stay provable. */
    @Override
    public Optional<Step> prove(Goal goal) {
        Repertoire early = Repertoire.early(goal);
        return search(early, Effort.thorough(1, 0), Reach.CONSTANTS, 60_000)
                .run()
                .or(() -> harder(goal, early));
    }

    private static Optional<Step> harder(Goal goal, Repertoire early) {
        Repertoire full = Repertoire.full(goal);
        List<Stage> quick = new ArrayList<>(List.of(search(full, Effort.thorough(2, 1), Reach.CONSTANTS, 15_000)));
        Specialists.ALL.forEach(specialist -> quick.add(() -> specialist.assist(goal)));
        List<Stage> stages = new ArrayList<>(List.of(
                search(early, Effort.thorough(2, 1), Reach.CONSTANTS, 60_000),
                search(early, Effort.thorough(3, 2), Reach.FUNCTIONS, 120_000)));
        // A call that the early searches prove must not come to lean on a lemma that may be unproved.
        stages.addAll(early.hasOwnLemmas() ? stages.size() : 0, quick);
        stages.add(search(full, Effort.thorough(3, 2), Reach.FUNCTIONS, 120_000));
        stages.add(() -> induction(full));
        stages.add(search(full, Effort.thorough(2, 1), Reach.CONSTANTS, 120_000));
        return stages.stream()
                .map(Stage::run)
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    /** What is left is simplified, and taken apart as far as that loses nothing. */
    @Override
    public Optional<Step> advance(Goal goal) {
        Search search = new Search(Repertoire.full(goal), Reach.CONSTANTS);
        return search.run(DECOMPOSITION_STEPS, Decomposition.leaving(search))
                .filter(step -> Decomposition.makesProgress(step, search));
    }

    private static Stage search(Repertoire repertoire, Effort effort, Reach reach, int steps) {
        return () -> {
            Search search = new Search(repertoire, reach);
            return search.run(steps, (context, goal) -> search.prove(context, goal, effort));
        };
    }

    private static Optional<Step> induction(Repertoire repertoire) {
        Search search = new Search(repertoire, Reach.CONSTANTS);
        return repertoire.clauses().all(Role.INDUCTION).isEmpty()
                ? Optional.empty()
                : search.run(
                        INDUCTION_STEPS,
                        (context, goal) -> new Induction(search).anywhere(context, goal, search::thoroughly));
    }
}
