package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Symbol;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** The meanings of the symbols of {@code VDMSets}, {@code VDMSequences} and {@code VDMMaps}. */
final class CollectionOperators {
    private CollectionOperators() {}

    static void sets(Logic logic) {
        logic.give("set", o -> new Type.SetOf(o.type(0)));
        logic.constant("empty_set", FiniteSet.of(List.of()));
        logic.strict("add", Value.class, FiniteSet.class, (a, s) -> FiniteSet.of(joined(List.of(a), s.parts())));
        logic.strict("card", FiniteSet.class, s -> Rational.of(s.parts().size()));
        logic.strict("range", Rational.class, Rational.class, (a, b) -> setOf(a.upTo(b, Extents.MOST)));
        logic.strict("power", FiniteSet.class, s -> setOf(Listing.subsets(List.copyOf(s.parts()))));
        logic.strict("dunion", FiniteSet.class, s -> all(s, FiniteSet.class, sets -> FiniteSet.of(flattened(sets))));
        logic.strict("dinter", FiniteSet.class, s -> all(s, FiniteSet.class, CollectionOperators::intersection));
        Symbol range = logic.symbol("range");
        logic.give("member", o -> member(o, range));
        logic.give("exists_in", CollectionOperators::existsIn);
        logic.give("collect", o -> collect(o, FiniteSet.class, FiniteSet::of));
        logic.give("collect_type", o -> {
            Outcome chosen = o.evaluator().extents().satisfying(o.type(0), o.function(1));
            return chosen instanceof FiniteSet set ? images(o, set.parts(), FiniteSet::of) : chosen;
        });
    }

    /** Over what is known to be no set, it is left to its definition. */
    private static @Nullable Outcome existsIn(Operands o) {
        Outcome collection = o.outcome(0);
        if (collection instanceof FiniteSet set) {
            return Outcome.some(set.parts(), o.function(1));
        }
        return collection instanceof Probe || collection.isDoubtful() ? Gap.UNKNOWN : null;
    }

    /** A range may be too large to build. */
    private static Outcome member(Operands o, Symbol range) {
        Outcome element = o.outcome(0);
        if (o.use().argument(1) instanceof Application written && written.head() == range) {
            List<Outcome> ends = new Operands(o.evaluator(), written, o.scope()).outcomes();
            if (!(element instanceof Gap) && ends.stream().allMatch(Rational.class::isInstance)) {
                return o.evaluator()
                        .extents()
                        .has(Type.Basic.INTEGERS, element)
                        .and(() -> DataOperators.less(element, ends.get(0)).not())
                        .and(() -> DataOperators.less(ends.get(1), element).not());
            }
        }
        Outcome collection = o.outcome(1);
        if (!(collection instanceof FiniteSet set) || element instanceof Gap) {
            return collection instanceof Value && !(collection instanceof FiniteSet)
                    ? Gap.UNDEFINED
                    : Gap.of(List.of(element, collection));
        }
        return element instanceof Probe probe
                ? probe.among(set.parts())
                : Bool.of(element instanceof Value && set.parts().contains(element));
    }

    private static Outcome intersection(List<FiniteSet> sets) {
        if (sets.isEmpty()) {
            return Gap.UNDEFINED;
        }
        NavigableSet<Value> common = new TreeSet<>(sets.get(0).parts());
        sets.forEach(set -> common.retainAll(set.parts()));
        return new FiniteSet(common);
    }

    static void sequences(Logic logic) {
        logic.give("seq", o -> new Type.SequenceOf(o.type(0)));
        logic.constant("empty_seq", new Sequence(List.of()));
        logic.strict("cons", Value.class, Sequence.class, (a, s) -> new Sequence(joined(List.of(a), s.parts())));
        logic.strict("concat", Sequence.class, Sequence.class, (s, t) -> new Sequence(joined(s.parts(), t.parts())));
        logic.strict("conc", Sequence.class, s -> all(s, Sequence.class, parts -> new Sequence(flattened(parts))));
        logic.strict("len", Sequence.class, s -> Rational.of(s.parts().size()));
        logic.strict("elems", Sequence.class, s -> FiniteSet.of(s.parts()));
        logic.strict("hd", Sequence.class, s -> apply(s, Rational.ONE));
        logic.strict("tl", Sequence.class, s -> s.parts().isEmpty() ? Gap.UNDEFINED : those(s, i -> i > 1));
        logic.strict("reverse", Sequence.class, s -> {
            List<Value> elements = new ArrayList<>(s.parts());
            Collections.reverse(elements);
            return new Sequence(elements);
        });
        logic.strict(
                "subsequence",
                List.of(Sequence.class, Rational.class, Rational.class),
                values -> those(
                        (Sequence) values.get(0),
                        i -> values.get(1).compareTo(Rational.of(i)) <= 0
                                && Rational.of(i).compareTo(values.get(2)) <= 0));
        logic.give("seq_map", o -> collect(o, Sequence.class, Sequence::new));
        logic.give("seq_collect", o -> {
            // Only numbers have an order that the logic knows of.
            boolean ordered = !(o.outcome(0) instanceof FiniteSet set)
                    || set.parts().stream().allMatch(Rational.class::isInstance);
            return ordered ? collect(o, FiniteSet.class, Sequence::new) : Gap.UNKNOWN;
        });
    }

    private static Sequence those(Sequence sequence, IntPredicate wanted) {
        return new Sequence(IntStream.rangeClosed(1, sequence.parts().size())
                .filter(wanted)
                .mapToObj(i -> sequence.parts().get(i - 1))
                .toList());
    }

    static void maps(Logic logic) {
        logic.give("map", o -> new Type.MapOf(o.type(0), o.type(1)));
        logic.constant("empty_map", new FiniteMap(new TreeMap<>()));
        logic.strict(
                "maplet",
                List.of(Value.class, Value.class, FiniteMap.class),
                values -> override(values.get(2), new FiniteMap(new TreeMap<>(Map.of(values.get(0), values.get(1))))));
        logic.strict("dom", FiniteMap.class, m -> new FiniteSet(m.maplets().navigableKeySet()));
        logic.strict("apply", Value.class, Value.class, CollectionOperators::apply);
        logic.strict("override", Value.class, FiniteMap.class, CollectionOperators::override);
        logic.strict("munion", FiniteMap.class, FiniteMap.class, (m, n) -> mapOf(joined(m.parts(), n.parts())));
        logic.strict("merge", FiniteSet.class, s -> all(s, FiniteMap.class, maps -> mapOf(flattened(maps))));
        logic.strict("dom_to", FiniteSet.class, FiniteMap.class, (s, m) -> restricted(m, Map.Entry::getKey, s));
        logic.strict("rng_to", FiniteMap.class, FiniteSet.class, (m, s) -> restricted(m, Map.Entry::getValue, s));
        logic.strict("inverse", FiniteMap.class, m -> {
            List<Value> parts = m.parts();
            Collections.reverse(parts);
            return mapOf(parts);
        });
        logic.strict("compose", FiniteMap.class, FiniteMap.class, (m, n) -> {
            List<Outcome> parts = new ArrayList<>();
            n.maplets().forEach((key, value) -> Collections.addAll(parts, key, apply(m, value)));
            return Operands.strictly(parts, CollectionOperators::mapOf);
        });
        logic.give("map_collect", o -> collect(o, FiniteSet.class, CollectionOperators::mapOf));
    }

    private static Outcome apply(Value function, Value argument) {
        if (function instanceof Sequence sequence && argument instanceof Rational index) {
            return index.isIntegerIn(1, sequence.parts().size())
                    ? sequence.parts().get(index.top().intValue() - 1)
                    : Gap.UNDEFINED;
        }
        Value image = function instanceof FiniteMap map ? map.maplets().get(argument) : null;
        return image == null ? Gap.UNDEFINED : image;
    }

    private static Outcome override(Value function, FiniteMap changes) {
        if (function instanceof FiniteMap map) {
            NavigableMap<Value, Value> maplets = new TreeMap<>(map.maplets());
            maplets.putAll(changes.maplets());
            return new FiniteMap(maplets);
        }
        if (!(function instanceof Sequence sequence)
                || changes.maplets().keySet().stream().anyMatch(key -> apply(sequence, key) == Gap.UNDEFINED)) {
            return Gap.UNDEFINED;
        }
        List<Value> elements = new ArrayList<>(sequence.parts());
        changes.maplets()
                .forEach((key, value) -> elements.set(((Rational) key).top().intValue() - 1, value));
        return new Sequence(elements);
    }

    private static FiniteMap restricted(FiniteMap map, Function<Map.Entry<Value, Value>, Value> side, FiniteSet set) {
        NavigableMap<Value, Value> maplets = new TreeMap<>(map.maplets());
        maplets.entrySet().removeIf(maplet -> !set.parts().contains(side.apply(maplet)));
        return new FiniteMap(maplets);
    }

    /** From keys and their values, by turns. It is undefined if they disagree. */
    private static Outcome mapOf(List<Value> parts) {
        NavigableMap<Value, Value> maplets = new TreeMap<>();
        for (int i = 0; i < parts.size(); i += 2) {
            Value earlier = maplets.put(parts.get(i), parts.get(i + 1));
            if (earlier != null && !earlier.equals(parts.get(i + 1))) {
                return Gap.UNDEFINED;
            }
        }
        return new FiniteMap(maplets);
    }

    /** A comprehension, whose operands are a collection, a filter that must be defined throughout, and the images. */
    private static Outcome collect(Operands o, Class<? extends Value> kind, Function<List<Value>, Outcome> make) {
        Outcome source = o.outcome(0);
        if (!kind.isInstance(source)) {
            return Operands.strictly(List.of(source), values -> Gap.UNDEFINED);
        }
        List<Value> chosen = new ArrayList<>();
        for (Value element : kind.cast(source).parts()) {
            Outcome wanted = o.function(1).apply(element);
            if (!(wanted instanceof Bool)) {
                return wanted.isDoubtful() ? Gap.UNKNOWN : Gap.UNDEFINED;
            }
            if (wanted == Bool.TRUE) {
                chosen.add(element);
            }
        }
        return images(o, chosen, make);
    }

    private static Outcome images(Operands o, Collection<Value> chosen, Function<List<Value>, Outcome> make) {
        List<Outcome> images = new ArrayList<>();
        for (Value element : chosen) {
            for (int i = 2; i < o.use().arguments().size(); i++) {
                images.add(o.paid(o.function(i).apply(element)));
            }
        }
        return Operands.strictly(images, make);
    }

    /** Applies an operator to the parts of a collection, if they are all of one kind. */
    private static <T> Outcome all(Value collection, Class<T> kind, Function<List<T>, Outcome> operator) {
        return collection.parts().stream().allMatch(kind::isInstance)
                ? operator.apply(collection.parts().stream().map(kind::cast).toList())
                : Gap.UNDEFINED;
    }

    private static Outcome setOf(@Nullable List<Value> elements) {
        return elements == null ? Gap.UNKNOWN : FiniteSet.of(elements);
    }

    private static List<Value> joined(Collection<Value> first, Collection<Value> second) {
        List<Value> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private static List<Value> flattened(List<? extends Value> collections) {
        return collections.stream().flatMap(part -> part.parts().stream()).toList();
    }
}
