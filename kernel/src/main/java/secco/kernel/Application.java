package secco.kernel;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A symbol or variable with its arguments, of which there may be none. */
public final class Application implements Term {
    private final Head head;
    private final Term[] arguments;
    private final Shape shape;
    private final int reach;
    private final int hash;

    public Application(Head head, List<Term> arguments) {
        this(head, arguments.toArray(new Term[arguments.size()]));
    }

    /** The arguments are copied, so that nobody else can change them. */
    Application(Head head, Term[] given) {
        List<Shape> parameters = head.parameters();
        if (parameters.size() != given.length) {
            throw new IllegalArgumentException(head + " takes " + parameters.size() + " arguments");
        }
        this.head = head;
        this.arguments = new Term[given.length];
        this.shape = Shape.of(head.sort());
        int reach = 0;
        int hash = head.name().hashCode();
        for (int i = 0; i < arguments.length; i++) {
            Term argument = given[i];
            if (!argument.shape().equals(parameters.get(i))) {
                throw new IllegalArgumentException(argument + " does not fit parameter " + (i + 1) + " of " + head);
            }
            arguments[i] = argument;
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
        return new Arguments(arguments);
    }

    public int argumentCount() {
        return arguments.length;
    }

    public Term argument(int index) {
        return arguments[index];
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public Application map(UnaryOperator<Term> change) {
        Term[] changed = new Term[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            changed[i] = change.apply(arguments[i]);
        }
        return with(changed);
    }

    /** The same head with as many other arguments. It is this very object if they are these very arguments. */
    Application with(Term[] others) {
        for (int i = 0; i < arguments.length; i++) {
            if (others[i] != arguments[i]) {
                return new Application(head, others);
            }
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Application that) || hash != that.hash || head != that.head) {
            return false;
        }
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] != that.arguments[i] && !arguments[i].equals(that.arguments[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return head + (arguments.length == 0 ? "" : Arrays.toString(arguments));
    }

    /** A view that cannot change them. */
    private static final class Arguments extends AbstractList<Term> implements RandomAccess {
        private final Term[] terms;

        Arguments(Term[] terms) {
            this.terms = terms;
        }

        @Override
        public Term get(int index) {
            return terms[index];
        }

        @Override
        public int size() {
            return terms.length;
        }
    }
}
