package secco.kernel;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape that && sort == that.sort && arity == that.arity;
    }

    @Override
    public int hashCode() {
        return 2 * arity + (sort == Sort.TYPE ? 1 : 0);
    }
}
