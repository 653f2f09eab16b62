package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A formula, the steps it is said to follow from, and why. Making one checks nothing. */
public final class Line implements Step {
    private final Sequent claim;
    private final Justification justification;
    private final List<Step> premises;

    public Line(Term formula, Justification justification, List<? extends Step> premises) {
        this.claim = Sequent.of(formula);
        this.justification = requireNonNull(justification);
        this.premises = List.copyOf(premises);
    }

    @Override
    public Sequent claim() {
        return claim;
    }

    public Justification justification() {
        return justification;
    }

    public List<Step> premises() {
        return premises;
    }
}
