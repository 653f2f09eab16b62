package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import secco.kernel.Symbol;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** How {@link Repair} gives a value to a number, a record or a collection. Where it knows no way, it varies an operand. */
final class DataInverses {
    private static final int LARGEST = 300;

    private DataInverses() {}

    static void numbers(Logic logic) {
        invert(logic, "negate", Rational.class, (w, n) -> w.put(0, n.negate()));
        invert(logic, "floor", Rational.class, (w, n) -> w.put(0, n));
        arithmetic(logic, "plus", (n, b) -> n.plus(b.negate()), (n, a) -> n.plus(a.negate()));
        arithmetic(logic, "times", Rational::over, Rational::over);
        arithmetic(logic, "divide", Rational::times, (n, a) -> a.over(n));
        arithmetic(logic, "raise", DataInverses::root, (n, a) -> Gap.UNKNOWN);
    }

    private static <V> void invert(Logic logic, String name, Class<V> kind, BiPredicate<Wish, V> inverse) {
        logic.invert(name, w -> (kind.isInstance(w.wanted()) && inverse.test(w, kind.cast(w.wanted()))) || w.vary());
    }

    /** Each function gives one operand from the result and the other operand. */
    private static void arithmetic(
            Logic logic,
            String name,
            BiFunction<Rational, Rational, Outcome> left,
            BiFunction<Rational, Rational, Outcome> right) {
        invert(
                logic,
                name,
                Rational.class,
                (w, n) -> w.operand(0) instanceof Rational a
                        && w.operand(1) instanceof Rational b
                        && w.either(
                                () -> left.apply(n, b) instanceof Value x && w.put(0, x),
                                () -> right.apply(n, a) instanceof Value y && w.put(1, y)));
    }

    private static Outcome root(Rational power, Rational exponent) {
        return exponent.equals(Rational.of(2)) && power.sign() >= 0
                ? new Rational(power.top().sqrt(), power.bottom().sqrt())
                : Gap.UNKNOWN;
    }

    static boolean construct(Wish w) {
        boolean changed = false;
        if (w.wanted() instanceof Compound whole
                && whole.constructor() == w.operands().use().head()) {
            for (int i = 0; i < whole.parts().size(); i++) {
                changed |= w.put(i, whole.parts().get(i));
            }
            return changed;
        }
        return Edits.isHole(w.wanted()) && w.vary();
    }

    static boolean select(Wish w, Map<Symbol, Integer> positions) {
        Value whole = w.operand(0) instanceof Compound now && positions.containsKey(now.constructor())
                ? now
                : blank(w.any(positions.keySet()));
        return putPart(w, whole, requireNonNull(positions.get(((Compound) whole).constructor())));
    }

    private static Value blank(Symbol constructor) {
        return new Compound(
                constructor, Collections.nCopies(constructor.parameters().size(), Edits.HOLE));
    }

    /** Makes what is wanted a part of the first operand. */
    private static boolean putPart(Wish w, Value whole, int position) {
        Value part = Edits.isHole(w.wanted())
                ? Edits.varied(Edits.part(whole, position), w.repair().random())
                : w.wanted();
        return w.put(0, Edits.replaced(whole, position, part));
    }

    static void collections(Logic logic) {
        logic.invert("mk_token", DataInverses::construct);
        logic.invert("apply", DataInverses::apply);
        logic.invert(
                "hd",
                w -> (w.operand(0) instanceof Sequence s && !s.parts().isEmpty())
                        ? putPart(w, s, 0)
                        : w.put(0, new Sequence(List.of(w.wanted()))));
        invert(
                logic,
                "tl",
                Sequence.class,
                (w, s) -> w.put(
                        0,
                        Edits.spliced(
                                s,
                                0,
                                0,
                                List.of(
                                        w.operand(0) instanceof Sequence now
                                                        && !now.parts().isEmpty()
                                                ? now.parts().get(0)
                                                : Edits.HOLE))));
        invert(logic, "len", Rational.class, (w, n) -> w.operand(0) instanceof Sequence s && resize(w, s, n));
        invert(logic, "card", Rational.class, (w, n) -> w.operand(0) instanceof FiniteSet s && resize(w, s, n));
        invert(logic, "dom", FiniteSet.class, (w, s) -> w.operand(0) instanceof FiniteMap m && w.put(0, rekeyed(m, s)));
        invert(
                logic,
                "elems",
                FiniteSet.class,
                (w, s) -> w.operand(0) instanceof Sequence now && w.put(0, refilled(now, s)));
        invert(
                logic,
                "range",
                FiniteSet.class,
                (w, s) -> w.now() instanceof FiniteSet now
                        && w.operand(1) instanceof Rational last
                        && w.put(
                                1,
                                last.plus(Rational.of(
                                        s.parts().size() - now.parts().size()))));
        invert(logic, "add", FiniteSet.class, DataInverses::add);
        invert(
                logic,
                "cons",
                Sequence.class,
                (w, s) -> !s.parts().isEmpty() && w.both(s.parts().get(0), Edits.dropped(s, 0)));
        invert(logic, "concat", Sequence.class, DataInverses::concat);
        invert(logic, "subsequence", Sequence.class, DataInverses::subsequence);
        invert(logic, "dunion", FiniteSet.class, DataInverses::union);
        invert(logic, "override", FiniteMap.class, DataInverses::override);
        invert(logic, "munion", FiniteMap.class, DataInverses::override);
        invert(logic, "dom_to", FiniteMap.class, (w, m) -> restrict(w, 1, m));
        invert(logic, "rng_to", FiniteMap.class, (w, m) -> restrict(w, 0, m));
    }

    private static boolean apply(Wish w) {
        if (!(w.operand(0) instanceof Value function && w.operand(1) instanceof Value argument)) {
            return w.vary();
        }
        if (function instanceof FiniteMap map) {
            NavigableSet<Value> keys = map.maplets().navigableKeySet();
            BooleanSupplier rekey = () -> !keys.isEmpty() && w.put(1, w.any(keys));
            return keys.contains(argument)
                    ? w.rather(() -> putPart(w, map, 2 * keys.headSet(argument).size() + 1), rekey)
                    : w.either(() -> w.put(0, Edits.with(map, argument, w.wanted())), rekey);
        }
        if (!(function instanceof Sequence sequence && argument instanceof Rational index)) {
            return w.vary();
        }
        int length = sequence.parts().size();
        BooleanSupplier reindex = () -> w.put(1, Rational.of(1 + w.below(Math.max(1, length))));
        return index.isIntegerIn(1, length)
                ? w.rather(() -> putPart(w, sequence, index.top().intValue() - 1), reindex)
                : w.either(() -> index.sign() > 0 && resize(w, sequence, index), reindex);
    }

    private static boolean resize(Wish w, Value collection, Rational size) {
        if (!size.isIntegerIn(0, LARGEST)) {
            return false;
        }
        List<Value> parts = new ArrayList<>(collection.parts());
        while (parts.size() > size.top().intValue()) {
            parts.remove(w.below(parts.size()));
        }
        while (parts.size() < size.top().intValue()) {
            parts.add(Edits.hole(parts.size()));
        }
        return w.put(0, Edits.rebuilt(collection, parts));
    }

    /** A new key takes over the value of one that goes. */
    private static Value rekeyed(FiniteMap map, FiniteSet keys) {
        Iterator<Value> spare = map.maplets().entrySet().stream()
                .filter(maplet -> !keys.parts().contains(maplet.getKey()))
                .map(Map.Entry::getValue)
                .iterator();
        NavigableMap<Value, Value> maplets = new TreeMap<>();
        for (Value key : keys.parts()) {
            Value value = map.maplets().get(key);
            maplets.put(key, value != null ? value : spare.hasNext() ? spare.next() : Edits.HOLE);
        }
        return new FiniteMap(maplets);
    }

    /** A new element takes the place of one that goes. */
    private static Value refilled(Sequence sequence, FiniteSet elements) {
        Iterator<Value> added =
                Edits.without(elements, sequence.parts()).parts().iterator();
        List<Value> parts = new ArrayList<>();
        for (Value element : sequence.parts()) {
            if (elements.parts().contains(element) || added.hasNext()) {
                parts.add(elements.parts().contains(element) ? element : added.next());
            }
        }
        added.forEachRemaining(parts::add);
        return new Sequence(parts);
    }

    private static boolean add(Wish w, FiniteSet wanted) {
        if (!(w.operand(0) instanceof Value first && w.operand(1) instanceof FiniteSet rest)
                || wanted.parts().isEmpty()) {
            return false;
        }
        if (wanted.parts().contains(first)) {
            return w.put(
                    1,
                    rest.parts().isEmpty() || wanted.parts().size() > 1
                            ? Edits.without(wanted, List.of(first))
                            : wanted);
        }
        FiniteSet missing = Edits.without(wanted, rest.parts());
        return w.put(0, w.any((missing.parts().isEmpty() ? wanted : missing).parts()));
    }

    /** Keeps the length of one operand. */
    private static boolean concat(Wish w, Sequence wanted) {
        int length = wanted.parts().size();
        IntFunction<BooleanSupplier> split = at -> () -> 0 <= at
                && at <= length
                && w.both(Edits.spliced(wanted, at, length, List.of()), Edits.spliced(wanted, 0, at, List.of()));
        return w.operand(0) instanceof Sequence front
                && w.operand(1) instanceof Sequence back
                && w.either(
                        split.apply(front.parts().size()),
                        split.apply(length - back.parts().size()));
    }

    private static boolean subsequence(Wish w, Sequence wanted) {
        if (!(w.operand(0) instanceof Sequence whole
                        && w.operand(1) instanceof Rational first
                        && w.now() instanceof Sequence now)
                || !first.isIntegerIn(1, whole.parts().size() + 1L)) {
            return false;
        }
        int from = first.top().intValue() - 1;
        return w.put(0, Edits.spliced(whole, from, from + now.parts().size(), wanted.parts()));
    }

    private static boolean union(Wish w, FiniteSet wanted) {
        if (!(w.now() instanceof FiniteSet now && w.operand(0) instanceof FiniteSet sets)) {
            return false;
        }
        Collection<Value> removed = Edits.without(now, wanted.parts()).parts();
        List<Value> parts = new ArrayList<>();
        sets.parts().forEach(set -> parts.add(Edits.without(set, removed)));
        if (parts.isEmpty()) {
            parts.add(now);
        }
        int at = w.below(parts.size());
        parts.set(
                at,
                Edits.spliced(
                        parts.get(at), 0, 0, Edits.without(wanted, now.parts()).parts()));
        return w.put(0, FiniteSet.of(parts));
    }

    private static boolean override(Wish w, FiniteMap wanted) {
        if (!(w.operand(0) instanceof FiniteMap under && w.operand(1) instanceof FiniteMap over)) {
            return false;
        }
        NavigableMap<Value, Value> top = new TreeMap<>(wanted.maplets());
        top.keySet().retainAll(over.maplets().keySet());
        NavigableMap<Value, Value> bottom = new TreeMap<>(wanted.maplets());
        for (Value key : top.keySet()) {
            bottom.compute(key, (k, value) -> under.maplets().get(k));
        }
        return w.both(new FiniteMap(bottom), new FiniteMap(top));
    }

    private static boolean restrict(Wish w, int position, FiniteMap wanted) {
        if (!(w.now() instanceof FiniteMap now && w.operand(position) instanceof FiniteMap whole)) {
            return false;
        }
        NavigableMap<Value, Value> maplets = new TreeMap<>(whole.maplets());
        now.maplets().keySet().forEach(maplets::remove);
        maplets.putAll(wanted.maplets());
        return w.put(position, new FiniteMap(maplets));
    }
}
