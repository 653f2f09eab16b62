package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** The values of a finite type, from those of its parts. Null stands for too many, or for not known. */
final class Listing {
    private Listing() {}

    static @Nullable List<Value> of(Type type, Function<Type, @Nullable List<Value>> members) {
        if (type instanceof Type.Listed few) {
            return few.values();
        }
        if (type instanceof Type.Union union) {
            List<Value> left = members.apply(union.left());
            List<Value> right = left == null ? null : members.apply(union.right());
            return left == null || right == null
                    ? null
                    : Stream.concat(left.stream(), right.stream()).distinct().toList();
        }
        if (type instanceof Type.Constructed records) {
            List<List<Value>> fields = new ArrayList<>();
            for (Type field : records.fields()) {
                List<Value> values = members.apply(field);
                if (values == null) {
                    return null;
                }
                fields.add(values);
            }
            return product(fields, parts -> new Compound(records.constructor(), parts));
        }
        if (type instanceof Type.SetOf sets) {
            List<Value> elements = members.apply(sets.element());
            return elements == null ? null : subsets(elements);
        }
        if (type instanceof Type.MapOf maps) {
            List<Value> keys = members.apply(maps.key());
            List<Value> values = keys == null ? null : members.apply(maps.value());
            return keys == null || values == null ? null : maps(keys, values, FiniteMap::new);
        }
        return type instanceof Type.SequenceOf sequences && List.of().equals(members.apply(sequences.element()))
                ? List.of(new Sequence(List.of()))
                : null;
    }

    static @Nullable List<Value> subsets(List<Value> elements) {
        return maps(elements, List.of(Bool.TRUE), chosen -> new FiniteSet(chosen.navigableKeySet()));
    }

    private static @Nullable List<Value> maps(
            List<Value> keys, List<Value> values, Function<NavigableMap<Value, Value>, Value> make) {
        List<Optional<Value>> images = Stream.concat(
                        Stream.of(Optional.<Value>empty()), values.stream().map(Optional::of))
                .toList();
        return product(Collections.nCopies(keys.size(), images), chosen -> {
            NavigableMap<Value, Value> maplets = new TreeMap<>();
            for (int i = 0; i < keys.size(); i++) {
                Value key = keys.get(i);
                chosen.get(i).ifPresent(value -> maplets.put(key, value));
            }
            return make.apply(maplets);
        });
    }

    private static <T> @Nullable List<Value> product(List<List<T>> factors, Function<List<T>, Value> make) {
        long count = 1;
        for (List<T> factor : factors) {
            count = Math.min(count * factor.size(), Extents.MOST + 1);
        }
        if (count > Extents.MOST) {
            return null;
        }
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<T> chosen = new ArrayList<>();
            int digits = i;
            for (List<T> factor : factors) {
                chosen.add(factor.get(digits % factor.size()));
                digits /= factor.size();
            }
            values.add(make.apply(chosen));
        }
        return values;
    }
}
