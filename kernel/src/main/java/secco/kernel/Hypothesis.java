package secco.kernel;

import static java.util.Objects.requireNonNull;

/** What a box assumes: a formula or, in a proof's outermost box, a sequent hypothesis of the rule. */
public final class Hypothesis implements Step {
    private final Sequent claim;

    public Hypothesis(Sequent claim) {
        this.claim = requireNonNull(claim);
    }

    @Override
    public Sequent claim() {
        return claim;
    }
}
