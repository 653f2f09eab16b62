package secco.stores;

import java.util.concurrent.atomic.AtomicInteger;
import secco.kernel.Oracle;
import secco.kernel.Sequent;
import secco.kernel.Theory;

/** An oracle that accepts whatever has one premise or two, and crashes on more. */
public final class Believer implements Oracle {
    static final AtomicInteger ASKED = new AtomicInteger();

    @Override
    public String name() {
        return "believer";
    }

    @Override
    public boolean accepts(Theory theory, Sequent claim) {
        ASKED.incrementAndGet();
        if (claim.hypotheses().size() > 2) {
            throw new IllegalStateException("too much to take in");
        }
        return !claim.hypotheses().isEmpty();
    }
}
