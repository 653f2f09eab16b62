package secco.kernel;

import org.jspecify.annotations.Nullable;

/** The variable of an enclosing abstraction, counted outward from 0. */
public record Bound(int index) implements Term {
    public Bound {
        if (index < 0 || index == Integer.MAX_VALUE) {
            throw new IllegalArgumentException("no such index");
        }
    }

    @Override
    public Shape shape() {
        return Shape.EXPRESSION;
    }

    @Override
    public int reach() {
        return index + 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bound that && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return "#" + index;
    }
}
