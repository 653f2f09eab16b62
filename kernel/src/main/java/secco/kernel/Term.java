package secco.kernel;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An expression or a type. Terms are immutable and well sorted by construction. Bound variables are nameless, so {@code
 * equals} is equality up to their names. Hash codes depend on names alone, and so are the same in every run.
 */
public sealed interface Term permits Application, Abstraction, Bound, Literal {
    Shape shape();

    /** How many enclosing abstractions this term refers to; 0 if it is closed. */
    int reach();

    /** This term with each immediate part replaced. It is this very object if no part changes. */
    default Term map(UnaryOperator<Term> change) {
        return this;
    }

    /** This term as seen from under {@code distance} more abstractions. */
    default Term lift(int distance) {
        return distance == 0 ? this : Substitution.lift(this, distance, 0);
    }

    /** The body of an abstraction over as many variables as there are arguments, with those in their place. */
    default Term at(List<Term> arguments) {
        return Substitution.apply(this, arguments);
    }
}
