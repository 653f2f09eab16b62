package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * A constant, type or binder of a theory. A binder is a symbol with a parameter of positive arity: a quantifier takes a
 * type and an abstracted expression, a subtype is a type that takes the same, and a dependent type takes a type and an
 * abstracted type.
 */
public final class Symbol implements Head {
    private final Theory theory;
    private final String name;
    private final Sort sort;
    private final List<Shape> parameters;
    private final boolean isName;

    Symbol(Theory theory, String name, Sort sort, List<Shape> parameters, boolean isName) {
        this.isName = isName;
        this.theory = theory;
        this.name = requireNonNull(name);
        this.sort = requireNonNull(sort);
        this.parameters = List.copyOf(parameters);
    }

    /** Whether it is a constant that a {@link Condition.Apart side condition} can keep track of, such as a program variable. */
    public boolean isName() {
        return isName;
    }

    public Theory theory() {
        return theory;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public List<Shape> parameters() {
        return parameters;
    }

    @Override
    public String toString() {
        return name;
    }
}
