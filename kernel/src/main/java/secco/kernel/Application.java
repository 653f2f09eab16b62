package secco.kernel;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A symbol or variable with its arguments, of which there may be none. */
public final class Application implements Term {
    private final Head head;
    private final List<Term> arguments;
    private final int reach;
    private final int hash;

    public Application(Head head, List<Term> arguments) {
        this.head = head;
        this.arguments = List.copyOf(arguments);
        List<Shape> parameters = head.parameters();
        if (parameters.size() != this.arguments.size()) {
            throw new IllegalArgumentException(head + " takes " + parameters.size() + " arguments");
        }
        int reach = 0;
        int hash = head.name().hashCode();
        for (int i = 0; i < parameters.size(); i++) {
            Term argument = this.arguments.get(i);
            if (!argument.shape().equals(parameters.get(i))) {
                throw new IllegalArgumentException(argument + " does not fit parameter " + (i + 1) + " of " + head);
            }
            reach = Math.max(reach, argument.reach());
            hash = Integer.rotateLeft(hash * 0x9E3779B1, 13) + argument.hashCode();
        }
        this.reach = reach;
        this.hash = hash;
    }

    public Head head() {
        return head;
    }

    public List<Term> arguments() {
        return arguments;
    }

    public Term argument(int index) {
        return arguments.get(index);
    }

    @Override
    public Shape shape() {
        return Shape.of(head.sort());
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public Application map(UnaryOperator<Term> change) {
        Term[] changed = null;
        for (int i = 0; i < arguments.size(); i++) {
            Term argument = change.apply(arguments.get(i));
            if (changed == null && argument != arguments.get(i)) {
                changed = arguments.toArray(new Term[0]);
            }
            if (changed != null) {
                changed[i] = argument;
            }
        }
        return changed == null ? this : head.of(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Application that
                        && hash == that.hash
                        && head == that.head
                        && arguments.equals(that.arguments));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return head + (arguments.isEmpty() ? "" : arguments.toString());
    }
}
