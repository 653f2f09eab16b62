package secco.kernel;

import static java.util.Objects.requireNonNull;

/** What fits a parameter or a metavariable: a term of a sort, with {@code arity} expressions abstracted from it. */
public record Shape(Sort sort, int arity) {
    public static final Shape EXPRESSION = new Shape(Sort.EXPRESSION, 0);
    public static final Shape TYPE = new Shape(Sort.TYPE, 0);

    public Shape {
        requireNonNull(sort);
        if (arity < 0) {
            throw new IllegalArgumentException("negative arity");
        }
    }

    public static Shape of(Sort sort) {
        return sort == Sort.EXPRESSION ? EXPRESSION : TYPE;
    }
}
