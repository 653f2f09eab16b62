package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;

/** A name introduced by {@code for}: a rule's metavariable, or the variable of a sequent or a box. */
public final class Variable implements Head {
    private final String name;
    private final Shape shape;
    private final List<Shape> parameters;

    public Variable(String name, Shape shape) {
        this.name = requireNonNull(name);
        this.shape = shape;
        this.parameters = Collections.nCopies(shape.arity(), Shape.EXPRESSION);
    }

    /** A new variable that stands for an expression. */
    public Variable(String name) {
        this(name, Shape.EXPRESSION);
    }

    public Shape shape() {
        return shape;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Sort sort() {
        return shape.sort();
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
