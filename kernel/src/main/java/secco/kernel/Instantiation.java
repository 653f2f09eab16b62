package secco.kernel;

import java.util.Map;

/** Closed values for variables, each of its variable's shape. Being closed, they cannot be captured. */
public record Instantiation(Map<Variable, Term> values) {

    public Instantiation {
        values = Map.copyOf(values);
        for (Map.Entry<Variable, Term> entry : values.entrySet()) {
            Term value = entry.getValue();
            if (value.reach() > 0 || !value.shape().equals(entry.getKey().shape())) {
                throw new IllegalArgumentException(value + " cannot stand for " + entry.getKey());
            }
        }
    }

    public Term apply(Term term) {
        return Substitution.instantiate(term, values, 0);
    }
}
