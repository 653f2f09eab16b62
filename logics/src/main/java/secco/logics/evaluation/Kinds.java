package secco.logics.evaluation;

import secco.kernel.Head;
import secco.kernel.Literal;
import secco.logics.evaluation.Value.Atom;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** The meaning of {@code kind_of}. */
final class Kinds {
    private Kinds() {}

    static void give(Logic logic) {
        logic.strict("kind_of", Value.class, value -> new Atom(of(value)));
    }

    /** The kind of what a constructor makes. */
    static Literal madeBy(Head constructor) {
        return new Literal.Quote(constructor.name());
    }

    private static Literal of(Value value) {
        if (value instanceof Compound made) {
            return madeBy(made.constructor());
        }
        if (value instanceof Atom atom) {
            return new Literal.Quote(atom.literal() instanceof Literal.Quote ? "quotation" : "character");
        }
        if (value instanceof Rational || value instanceof Bool) {
            return new Literal.Quote(value instanceof Bool ? "boolean" : "number");
        }
        return new Literal.Quote(
                value instanceof FiniteSet ? "finite_set" : value instanceof Sequence ? "sequence" : "finite_map");
    }
}
