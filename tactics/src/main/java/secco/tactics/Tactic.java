package secco.tactics;

import java.util.Optional;
import secco.kernel.Step;

/**
 * Finds proofs. Nothing it returns is believed until the kernel has checked it. Stores find tactics by name, through
 * {@link java.util.ServiceLoader}.
 *
 * <p>Saved calls are replayed, so the result must depend on the goal alone: bound a search by steps, never by the clock.
 * One instance serves many threads. When its thread is interrupted, a tactic throws {@link
 * java.util.concurrent.CancellationException}.
 */
public interface Tactic {
    String name();

    /**
     * A step that concludes the goal's formula, if one is found. Its premises lead back to the goal's knowns. The steps
     * need not be put in order, and a box need give only its conclusion.
     */
    Optional<Step> prove(Goal goal);

    /**
     * What it can do for a goal that it cannot prove: a step that may rest on lines that are {@link
     * secco.kernel.Justification.Open}. The steps are written out, and those lines become goals.
     */
    default Optional<Step> advance(Goal goal) {
        return Optional.empty();
    }
}
