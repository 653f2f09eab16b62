package secco.stores;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** A tactic that is slow enough to be cached. It is {@code auto}, or {@link Believe} where a rule {@code faith} is in sight. */
public final class Ponder implements Tactic {
    @Override
    public String name() {
        return "ponder";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        try {
            Thread.sleep(5);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return (goal.rule("faith").isPresent() ? new Believe() : Calls.AUTO).prove(goal);
    }
}
