package secco.logics.arithmetic;

import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;
import secco.tactics.auto.Decider;
import secco.tactics.auto.Routine;

/** Linear arithmetic, as a tactic, and as a decider for the others. */
public final class Arithmetic implements Tactic, Decider.Provider {
    /** The last of the lemmas that the procedure needs. Those before it are proved without it. */
    private static final String READY = "VDMNumbers.plus-not-negative";

    @Override
    public String name() {
        return "arithmetic";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return Optional.ofNullable(Routine.of(goal).decide(goal.formula()));
    }

    @Override
    public Optional<Decider> at(Goal goal) {
        return goal.rule(READY).map(rule -> new Linear(goal));
    }
}
