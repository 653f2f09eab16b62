package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A named statement of a theory: an axiom, or a conjecture that only a {@link Theorem} can vouch for. */
public final class Rule implements Assumption {
    private final Theory theory;
    private final String name;
    private final Sequent statement;
    private final List<Condition> conditions;
    private final boolean axiom;

    Rule(Theory theory, String name, Sequent statement, List<Condition> conditions, boolean axiom) {
        this.conditions = conditions;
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

    public List<Condition> conditions() {
        return conditions;
    }

    public boolean isAxiom() {
        return axiom;
    }

    @Override
    public String toString() {
        return qualifiedName();
    }
}
