package secco.logics.evaluation;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Symbol;
import secco.kernel.Term;

/** A collection of values, by its structure. {@link Extents} says what belongs to one. */
sealed interface Type extends Denotation {
    enum Basic implements Type {
        ANY,
        INTEGERS,
        /** The rationals or the reals. Every number that evaluation can name is in both. */
        NUMBERS,
        CHARACTERS,
        QUOTES,
        UNKNOWN
    }

    record Listed(List<Value> values) implements Type {}

    record Union(Type left, Type right) implements Type {}

    /** The values of the base of which the predicate is true. */
    record Subtype(Type base, Argument predicate) implements Type {}

    record Constructed(Symbol constructor, List<Type> fields) implements Type {}

    record SetOf(Type element) implements Type {}

    record SequenceOf(Type element) implements Type {}

    record MapOf(Type key, Type value) implements Type {}

    /**
     * A type of function values.
     *
     * @param tables those of its functions that can be drawn
     * @param test whether it has a value or a probe
     */
    record Functions(Type tables, UnaryOperator<Outcome> test) implements Type {}

    /** A type that depends on no variable. There is one for each term, so what is learnt of it can be kept. It may recur. */
    final class Fixed implements Type {
        private final Term term;
        private final Supplier<Type> definition;
        private @Nullable Type body;

        Fixed(Term term, Supplier<Type> definition) {
            this.term = term;
            this.definition = definition;
        }

        Term term() {
            return term;
        }

        Type body() {
            if (body == null) {
                body = definition.get();
            }
            return body;
        }
    }
}
