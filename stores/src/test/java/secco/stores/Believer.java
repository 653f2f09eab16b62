package secco.stores;

import secco.kernel.Oracle;
import secco.kernel.Sequent;
import secco.kernel.Theory;

/** An oracle that accepts whatever has a premise. */
public final class Believer implements Oracle {
    @Override
    public String name() {
        return "believer";
    }

    @Override
    public boolean accepts(Theory theory, Sequent claim) {
        return !claim.hypotheses().isEmpty();
    }
}
