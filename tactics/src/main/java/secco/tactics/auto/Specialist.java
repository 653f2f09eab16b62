package secco.tactics.auto;

import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** A tactic that knows a particular logic, and to which {@code auto} turns when its own searches fail. */
public interface Specialist extends Tactic {
    /** As {@link #prove}, with a smaller bound. It gives nothing, at once, for a goal of another logic. */
    Optional<Step> assist(Goal goal);
}
