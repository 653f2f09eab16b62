package secco.logics.constructive;

import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.auto.Specialist;

/** Not built yet: it proves nothing. */
public final class Constructive implements Specialist {
    @Override
    public String name() {
        return "constructive";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return Optional.empty();
    }

    @Override
    public Optional<Step> assist(Goal goal) {
        return Optional.empty();
    }
}
