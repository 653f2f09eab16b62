package secco.stores;

import java.util.Optional;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** A tactic that hands the goal and its knowns to {@link Believer}. */
public final class Believe implements Tactic {
    @Override
    public String name() {
        return "believe";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return Optional.of(new Line(goal.formula(), new Justification.ByOracle(new Believer()), goal.knowns()));
    }
}
