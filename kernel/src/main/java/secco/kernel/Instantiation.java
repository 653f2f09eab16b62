package secco.kernel;

import java.util.Map;

/** Closed values for variables, each of its variable's shape. Being closed, they cannot be captured. */
public record Instantiation(Map<Variable, Term> values) {

    public Instantiation {
        values = Map.copyOf(values);
        values.forEach((variable, value) -> {
            if (value.reach() > 0 || !value.shape().equals(variable.shape())) {
                throw new IllegalArgumentException(value + " cannot stand for " + variable);
            }
        });
    }

    public Term apply(Term term) {
        return Substitution.instantiate(term, values, 0);
    }
}
