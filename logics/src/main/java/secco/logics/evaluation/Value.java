package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import secco.kernel.Literal;
import secco.kernel.Symbol;
import secco.kernel.Theory;

/** What an expression may denote. Values of different kinds differ, and all are in one order. */
sealed interface Value extends Outcome, Comparable<Value>
        permits Rational, Value.Bool, Value.Atom, Value.Compound, Value.FiniteSet, Value.Sequence, Value.FiniteMap {

    /** Not an enum, which would have an order of its own. There are just two. */
    final class Bool implements Value {
        static final Bool FALSE = new Bool(-1);
        static final Bool TRUE = new Bool(1);

        private final int truth;

        private Bool(int truth) {
            this.truth = truth;
        }

        static Bool of(boolean holds) {
            return holds ? TRUE : FALSE;
        }

        @Override
        public int least() {
            return truth;
        }
    }

    /** A character or a quote. */
    record Atom(Literal literal) implements Value {
        private String spelling() {
            return literal instanceof Literal.Quote quote
                    ? "<" + quote.name()
                    : "'" + Character.toString(((Literal.Char) literal).codePoint());
        }
    }

    /** A record, tuple or token, or nil. */
    record Compound(Symbol constructor, List<Value> parts) implements Value {}

    record FiniteSet(NavigableSet<Value> parts) implements Value {
        static FiniteSet of(Collection<? extends Value> elements) {
            return new FiniteSet(new TreeSet<>(elements));
        }
    }

    record Sequence(List<Value> parts) implements Value {}

    record FiniteMap(NavigableMap<Value, Value> maplets) implements Value {
        /** Keys and their values, by turns. */
        @Override
        public List<Value> parts() {
            List<Value> parts = new ArrayList<>();
            maplets.forEach((key, value) -> Collections.addAll(parts, key, value));
            return parts;
        }
    }

    static Value of(Literal literal) {
        return literal instanceof Literal.Numeral numeral ? Rational.of(numeral.value()) : new Atom(literal);
    }

    default Collection<Value> parts() {
        return List.of();
    }

    /** Roughly the work of building it. */
    default long size() {
        long size = 1;
        for (Value part : parts()) {
            size += part.size();
        }
        return size;
    }

    @Override
    default int compareTo(Value other) {
        if (getClass() != other.getClass()) {
            return getClass().getName().compareTo(other.getClass().getName());
        }
        int order = compareTops(this, other);
        Iterator<Value> left = parts().iterator();
        Iterator<Value> right = other.parts().iterator();
        while (order == 0 && left.hasNext() && right.hasNext()) {
            order = left.next().compareTo(right.next());
        }
        return order != 0 ? order : Boolean.compare(left.hasNext(), right.hasNext());
    }

    private static int compareTops(Value left, Value right) {
        if (left instanceof Rational a && right instanceof Rational b) {
            return a.compare(b);
        }
        if (left instanceof Atom a && right instanceof Atom b) {
            return a.spelling().compareTo(b.spelling());
        }
        if (left instanceof Compound a && right instanceof Compound b && a.constructor != b.constructor) {
            Theory home = a.constructor.theory();
            Theory other = b.constructor.theory();
            int order = a.constructor.name().compareTo(b.constructor.name());
            order = order != 0 ? order : home.name().compareTo(other.name());
            // Only a theory that hides a shipped ancestor shares its name.
            return order != 0 ? order : home.inherits(other) ? 1 : -1;
        }
        return Integer.compare(left.least(), right.least());
    }
}
