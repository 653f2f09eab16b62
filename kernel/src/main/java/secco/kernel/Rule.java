package secco.kernel;

import static java.util.Objects.requireNonNull;

/** A named statement of a theory: an axiom, or a conjecture that only a {@link Theorem} can vouch for. */
public final class Rule implements Assumption {
    private final Theory theory;
    private final String name;
    private final Sequent statement;
    private final boolean axiom;

    Rule(Theory theory, String name, Sequent statement, boolean axiom) {
        this.theory = theory;
        this.name = requireNonNull(name);
        this.statement = statement;
        this.axiom = axiom;
    }

    @Override
    public Theory theory() {
        return theory;
    }

    @Override
    public String name() {
        return name;
    }

    public Sequent statement() {
        return statement;
    }

    public boolean isAxiom() {
        return axiom;
    }

    @Override
    public String toString() {
        return qualifiedName();
    }
}
