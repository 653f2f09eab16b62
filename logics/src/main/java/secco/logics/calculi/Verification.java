package secco.logics.calculi;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.auto.Auto;
import secco.tactics.auto.Specialist;
import secco.tactics.auto.Subgoal;
import secco.tactics.draft.Explaining;
import secco.tactics.draft.Objection;

/**
 * The tactic that reduces a triple of {@code Hoare} to its conditions, and gives those to {@code auto}. Its name is
 * qualified, so that it takes none from users.
 */
public final class Verification implements Specialist, Explaining {
    @Override
    public String name() {
        return "Hoare.verify";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return Reduction.of(goal, condition -> automatically(goal, condition));
    }

    @Override
    public Optional<Step> assist(Goal goal) {
        return prove(goal);
    }

    /** The conditions that {@code auto} cannot prove are left as they stand. */
    @Override
    public Optional<Step> advance(Goal goal) {
        return Reduction.of(
                goal,
                condition -> automatically(goal, condition)
                        .or(() -> Optional.of(new Line(condition, new Justification.Open(), List.of()))));
    }

    @Override
    public @Nullable Objection obstacle(Goal goal) {
        return Reduction.obstacle(goal, condition -> automatically(goal, condition));
    }

    private static Optional<Step> automatically(Goal goal, Term condition) {
        return new Auto().prove(new Subgoal(goal, condition, goal.knowns()));
    }
}
