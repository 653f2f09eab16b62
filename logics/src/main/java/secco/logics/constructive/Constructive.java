package secco.logics.constructive;

import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.auto.Specialist;

/** The tactic that decides propositional goals of {@code Intuitionistic}, and searches for proofs of the others. */
public final class Constructive implements Specialist {
    /** Saved calls depend on these bounds, which may grow but not shrink. */
    private static final long FULL = 200_000_000;

    private static final long BRIEF = 5_000_000;

    @Override
    public String name() {
        return "constructive";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return prove(goal, FULL);
    }

    @Override
    public Optional<Step> assist(Goal goal) {
        return isClassical(goal) ? Optional.empty() : prove(goal, BRIEF);
    }

    /** Whether the goal is propositional, and fails in a Kripke model of its knowns and of the rules that it names. */
    public static boolean hasCountermodel(Goal goal) {
        Calculus calculus = Calculus.of(goal);
        if (calculus == null || isClassical(goal)) {
            return false;
        }
        try {
            return new Search(goal, calculus, FULL).findsCountermodel();
        } catch (Budget.Exhausted exhausted) {
            return false;
        }
    }

    private static Optional<Step> prove(Goal goal, long steps) {
        Calculus calculus = Calculus.of(goal);
        try {
            return calculus == null ? Optional.empty() : new Search(goal, calculus, steps).findProof();
        } catch (Budget.Exhausted exhausted) {
            return Optional.empty();
        }
    }

    private static boolean isClassical(Goal goal) {
        return goal.rule("ClassicalPropositional.not-not-E").isPresent();
    }
}
