package secco.logics.oracles;

import java.util.Optional;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.auto.Consultant;

/** Not built yet: it proves nothing. */
public final class Smt implements Consultant {
    @Override
    public String name() {
        return "smt";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return Optional.empty();
    }
}
