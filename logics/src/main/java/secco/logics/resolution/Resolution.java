package secco.logics.resolution;

import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.auto.Specialist;

/** First-order search with equality, for Classical and LPF. */
public final class Resolution implements Specialist {
    /**
     * What came of a search.
     *
     * @param saturated whether the clauses have a model, which refutes a goal of plain first-order logic
     */
    public record Outcome(Optional<Step> proof, boolean saturated) {}

    @Override
    public String name() {
        return "resolution";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return attempt(goal, Schedule.FULL).proof;
    }

    @Override
    public Optional<Step> assist(Goal goal) {
        return attempt(goal, Schedule.BRIEF).proof;
    }

    /** Searches until it has an answer or is interrupted. It is for a goal whose proof is not saved as a call. */
    public static Outcome persist(Goal goal) {
        return attempt(goal, Schedule.ENDLESS);
    }

    private static Outcome attempt(Goal goal, Schedule schedule) {
        Calculus logic = Calculus.of(goal);
        if (logic == null) {
            return new Outcome(Optional.empty(), false);
        }
        Attempt attempt = new Attempt(logic, schedule);
        return new Outcome(attempt.prove(schedule.equals(Schedule.BRIEF)), attempt.isSaturated());
    }
}
