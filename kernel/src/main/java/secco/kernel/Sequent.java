package secco.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code for variables from hypotheses infer conclusion}: the one shape of rules, their hypotheses, and what steps claim.
 * A plain formula is a sequent with no variables and no hypotheses.
 */
public record Sequent(List<Variable> variables, List<Sequent> hypotheses, Term conclusion) {
    public Sequent {
        variables = List.copyOf(variables);
        hypotheses = List.copyOf(hypotheses);
        if (conclusion.reach() > 0 || !conclusion.shape().equals(Shape.EXPRESSION)) {
            throw new IllegalArgumentException(conclusion + " is not a closed expression");
        }
    }

    public static Sequent of(Term formula) {
        return new Sequent(List.of(), List.of(), formula);
    }

    public boolean isFormula() {
        return variables.isEmpty() && hypotheses.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sequent that
                && conclusion.equals(that.conclusion)
                && variables.equals(that.variables)
                && hypotheses.equals(that.hypotheses);
    }

    @Override
    public int hashCode() {
        return (31 * variables.hashCode() + hypotheses.hashCode()) * 31 + conclusion.hashCode();
    }
}
