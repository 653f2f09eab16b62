package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A term with one expression abstracted from it: a binder's body, or a metavariable's value. The hint is for printing. */
public record Abstraction(String hint, Term body) implements Term {
    public Abstraction {
        requireNonNull(hint);
        requireNonNull(body);
    }

    /** Abstracts every occurrence of a closed expression from a term. */
    public static Abstraction over(String hint, Term part, Term whole) {
        return new Abstraction(hint, Substitution.hollow(whole.lift(1), part, 0));
    }

    @Override
    public Shape shape() {
        Shape inner = body.shape();
        return new Shape(inner.sort(), inner.arity() + 1);
    }

    @Override
    public int reach() {
        return Math.max(0, body.reach() - 1);
    }

    @Override
    public Term map(UnaryOperator<Term> change) {
        Term changed = change.apply(body);
        return changed == body ? this : new Abstraction(hint, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Abstraction that && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return ~body.hashCode();
    }

    @Override
    public String toString() {
        return "λ" + body;
    }
}
