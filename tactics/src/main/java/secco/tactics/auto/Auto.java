package secco.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** Typing, definedness, unfolding, rewriting and the logic of easy goals, in a few searches of growing effort. */
public final class Auto implements Tactic {
    /**
     * One search.
     *
     * @param unfoldsAll whether defined functions are expanded wherever they stand, and not only where they are needed
     * @param steps the search gives up after this many
     */
    private record Strategy(Effort effort, boolean unfoldsAll, int steps) {}

    /** Saved calls depend on these. A later search may be added, but what these prove must stay provable. */
    private static final List<Strategy> STRATEGIES = List.of(
            new Strategy(Effort.thorough(1, 0), false, 60_000),
            new Strategy(Effort.thorough(2, 1), false, 60_000),
            new Strategy(Effort.thorough(3, 2), true, 120_000));

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        Definitions definitions = new Definitions(goal);
        Clauses clauses = new Clauses(goal, definitions);
        List<Step> knowns = new ArrayList<>(clauses.facts());
        goal.knowns().stream().filter(known -> known.claim().isFormula()).forEach(knowns::add);
        for (Strategy strategy : STRATEGIES) {
            Search search = new Search(goal.theory(), clauses, definitions, strategy.unfoldsAll, strategy.steps);
            Step proof = search.run(knowns, goal.formula(), strategy.effort);
            if (proof != null) {
                return Optional.of(proof);
            }
        }
        return Optional.empty();
    }
}
