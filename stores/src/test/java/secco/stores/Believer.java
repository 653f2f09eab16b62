package secco.stores;

import secco.kernel.Oracle;
import secco.kernel.Sequent;
import secco.kernel.Theory;

/** An oracle that accepts whatever has one premise or two, and crashes on more. */
public final class Believer implements Oracle {
    @Override
    public String name() {
        return "believer";
    }

    @Override
    public boolean accepts(Theory theory, Sequent claim) {
        if (claim.hypotheses().size() > 2) {
            throw new IllegalStateException("too much to take in");
        }
        return !claim.hypotheses().isEmpty();
    }
}
