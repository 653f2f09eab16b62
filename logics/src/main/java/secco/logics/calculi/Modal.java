package secco.logics.calculi;

import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.auto.Specialist;

/** The tactic that decides propositional goals of {@code S4}. Its name is qualified, so that it takes none from users. */
public final class Modal implements Specialist {
    /** Saved calls depend on these bounds, which may grow but not shrink. */
    private static final int FULL = 20_000_000;

    private static final int BRIEF = 500_000;

    @Override
    public String name() {
        return "S4.tableau";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return Tableau.prove(goal, FULL);
    }

    @Override
    public Optional<Step> assist(Goal goal) {
        return Tableau.prove(goal, BRIEF);
    }
}
