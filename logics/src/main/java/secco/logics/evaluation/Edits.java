package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import secco.kernel.Literal;
import secco.logics.evaluation.Value.Atom;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** Makes values from others by small changes. A hole marks a part that is yet to be drawn. */
final class Edits {
    /** No theory can spell it. */
    static final Value HOLE = hole(0);

    private Edits() {}

    static Value hole(int serial) {
        return new Atom(new Literal.Quote("?" + serial));
    }

    static boolean isHole(Outcome outcome) {
        return outcome instanceof Atom atom
                && atom.literal() instanceof Literal.Quote quote
                && quote.name().startsWith("?");
    }

    static boolean hasHole(Value value) {
        return isHole(value) || value.parts().stream().anyMatch(Edits::hasHole);
    }

    /** A value of the same kind with other parts. */
    static Value rebuilt(Value value, List<Value> parts) {
        if (value instanceof Compound compound) {
            return new Compound(compound.constructor(), parts);
        }
        if (value instanceof FiniteMap) {
            NavigableMap<Value, Value> maplets = new TreeMap<>();
            for (int i = 0; i < parts.size(); i += 2) {
                maplets.put(parts.get(i), parts.get(i + 1));
            }
            return new FiniteMap(maplets);
        }
        return value instanceof FiniteSet
                ? FiniteSet.of(parts)
                : value instanceof Sequence ? new Sequence(parts) : value;
    }

    static Value part(Value value, int position) {
        return List.copyOf(value.parts()).get(position);
    }

    static Value replaced(Value value, int position, Value part) {
        return spliced(value, position, position + 1, List.of(part));
    }

    /** With others in place of the parts from one position up to another. */
    static Value spliced(Value value, int from, int to, Collection<Value> others) {
        List<Value> parts = new ArrayList<>(value.parts());
        parts.subList(from, to).clear();
        parts.addAll(from, others);
        return rebuilt(value, parts);
    }

    static Value with(Value collection, Value... parts) {
        int end = collection.parts().size();
        return spliced(collection, end, end, List.of(parts));
    }

    static FiniteSet without(Value collection, Collection<Value> unwanted) {
        NavigableSet<Value> rest = new TreeSet<>(collection.parts());
        unwanted.forEach(rest::remove);
        return new FiniteSet(rest);
    }

    /** How many parts make one element of a collection; 0 for any other value. */
    static int width(Value value) {
        return value instanceof FiniteMap ? 2 : value instanceof FiniteSet || value instanceof Sequence ? 1 : 0;
    }

    /** A collection without the element that a part belongs to. */
    static Value dropped(Value collection, int position) {
        int start = position - position % width(collection);
        return spliced(collection, start, start + width(collection), List.of());
    }

    /** Some other value, most often a near one. */
    static Value varied(Value value, Random random) {
        int count = value.parts().size();
        int way = random.nextInt(8);
        if (value instanceof Bool truth) {
            return way == 0 ? HOLE : Bool.of(truth == Bool.FALSE);
        }
        if (value instanceof Rational number && way < 4) {
            return number.plus(Rational.of(way == 0 ? -1 : way == 1 ? 2 : 1));
        }
        if (width(value) > 0 && (way == 1 || way == 2 || count == 0)) {
            return spliced(value, count, count, Collections.nCopies(width(value), HOLE));
        }
        if (way == 0 || count == 0) {
            return HOLE;
        }
        int position = random.nextInt(count);
        return way == 3 && width(value) > 0
                ? dropped(value, position)
                : replaced(value, position, varied(part(value, position), random));
    }
}
