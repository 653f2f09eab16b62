package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** Draws values of a type. The first choice is always the simplest value, and one that meets the type's invariants. */
class Generator {
    private static final int TRIALS = 100;
    private static final int STEPS_FOR_A_STOCK = 60_000;
    private static final int RETRIES = 8;
    private static final int TALLEST = 4;

    /** @param whole whether drawing could give no other */
    record Stock(List<Value> values, boolean whole) {}

    private final Extents extents;
    private final Scalars scalars;
    private final Fuel fuel;
    private final Map<Type.Fixed, Stock> stocks = new HashMap<>();
    private final Map<Type.Fixed, List<Type>> alternatives = new HashMap<>();

    Generator(Extents extents, Scalars scalars, Fuel fuel) {
        this.extents = extents;
        this.scalars = scalars;
        this.fuel = fuel;
    }

    /** Some small values of the type, smallest first. */
    List<Value> samples(Type type) {
        return (type instanceof Type.Fixed fixed ? stock(fixed) : gather(type, TRIALS / 4)).values;
    }

    Stock stock(Type.Fixed type) {
        // A type that leads back to itself finds the empty stock.
        if (stocks.putIfAbsent(type, new Stock(List.of(), false)) == null) {
            stocks.put(type, fuel.allow(STEPS_FOR_A_STOCK, () -> gather(type, TRIALS)));
        }
        return requireNonNull(stocks.get(type));
    }

    private Stock gather(Type type, int trials) {
        List<Value> members = extents.members(type);
        if (members != null && members.size() <= trials) {
            return new Stock(members.stream().sorted(Scalars.SMALLEST_FIRST).toList(), true);
        }
        Set<Value> found = new LinkedHashSet<>();
        Enumeration enumeration = new Enumeration();
        Random random = new Random(0);
        for (int i = 0; (i < trials || (i < 4 * trials && found.size() < 8)) && fuel.spend(4); i++) {
            Choices choices = i < trials ? enumeration.next() : new Choices(List.of(), random);
            if (choices == null) {
                return new Stock(List.copyOf(found), true);
            }
            try {
                found.add(type instanceof Type.Fixed fixed ? afresh(fixed, choices) : draw(type, choices));
            } catch (Choices.Rejection rejected) {
                // The next choices may do better.
            }
        }
        return new Stock(List.copyOf(found), false);
    }

    Value draw(Type type, Choices choices) {
        Optional<Value> drawn = fuel.deeper(() -> Optional.of(build(type, choices)), Optional.empty());
        return drawn.orElseThrow(Choices.Rejection::new);
    }

    private Value build(Type type, Choices choices) {
        if (type instanceof Type.Fixed fixed) {
            Stock stock = fixed.body() instanceof Type.Subtype ? stock(fixed) : new Stock(List.of(), false);
            return stock.whole || (!stock.values.isEmpty() && choices.pick(2) == 0)
                    ? choices.pick(stock.values)
                    : afresh(fixed, choices);
        }
        if (type instanceof Type.Subtype subtype) {
            return satisfying(subtype, choices);
        }
        if (type instanceof Type.Functions functions) {
            return draw(functions.tables(), choices);
        }
        if (type instanceof Type.Union union) {
            return draw(choices.pick(List.of(union.left(), union.right())), choices);
        }
        if (type instanceof Type.Constructed records) {
            return new Compound(records.constructor(), drawEach(records.fields(), choices));
        }
        if (type instanceof Type.SequenceOf sequences) {
            return new Sequence(
                    drawEach(Collections.nCopies(choices.pick(scalars.lengths()), sequences.element()), choices));
        }
        if (type instanceof Type.SetOf sets) {
            return new FiniteSet(distinct(sets.element(), choices));
        }
        if (type instanceof Type.MapOf maps) {
            NavigableMap<Value, Value> maplets = new TreeMap<>();
            distinct(maps.key(), choices).forEach(key -> maplets.put(key, draw(maps.value(), choices)));
            return new FiniteMap(maplets);
        }
        return choices.pick(type instanceof Type.Listed few ? few.values() : scalars((Type.Basic) type));
    }

    private List<Value> scalars(Type.Basic type) {
        return switch (type) {
            case ANY -> scalars.anything();
            case INTEGERS -> scalars.integers();
            case NUMBERS -> scalars.numbers();
            case CHARACTERS -> scalars.characters();
            case QUOTES -> scalars.quotes();
            case UNKNOWN -> List.of();
        };
    }

    private List<Value> drawEach(List<Type> types, Choices choices) {
        return types.stream().map(type -> draw(type, choices)).toList();
    }

    Value afresh(Type.Fixed type, Choices choices) {
        if (!(type.body() instanceof Type.Union)) {
            return draw(type.body(), choices);
        }
        List<Type> known = alternatives.get(type);
        if (known == null) {
            known = alternatives(type, new HashSet<>())
                    .sorted(Comparator.comparingInt(Generator::height))
                    .toList();
            alternatives.put(type, known);
        }
        return draw(choices.pick(known), choices);
    }

    Value satisfying(Type.Subtype type, Choices choices) {
        List<Value> members =
                type.base() instanceof Type.Fixed base && base.body() == Type.Basic.ANY ? extents.members(type) : null;
        if (members != null) {
            return choices.pick(members);
        }
        int start = choices.picks().size();
        for (int tries = 1; ; tries++) {
            Value value = draw(type.base(), choices);
            if (type.predicate().isTrueOf(value) == Bool.TRUE) {
                return value;
            }
            if (tries == RETRIES || !choices.retract(start)) {
                throw new Choices.Rejection();
            }
        }
    }

    /** An element that is there already gives way to the smallest that is not, if one is at hand. */
    private NavigableSet<Value> distinct(Type type, Choices choices) {
        NavigableSet<Value> elements = new TreeSet<>();
        for (int left = choices.pick(scalars.lengths()); left > 0; left--) {
            if (!elements.add(draw(type, choices)) && (type instanceof Type.Fixed || type instanceof Type.Listed)) {
                elements.add(samples(type).stream()
                        .filter(value -> !elements.contains(value))
                        .findFirst()
                        .orElse(elements.first()));
            }
        }
        return elements;
    }

    private static Stream<Type> alternatives(Type type, Set<Type.Fixed> seen) {
        if (type instanceof Type.Fixed fixed && fixed.body() instanceof Type.Union) {
            return seen.add(fixed) ? alternatives(fixed.body(), seen) : Stream.empty();
        }
        return type instanceof Type.Union union
                ? Stream.concat(alternatives(union.left(), seen), alternatives(union.right(), seen))
                : Stream.of(type);
    }

    /** How deeply records nest in the type's simplest value. */
    private static int height(Type type) {
        return IntStream.range(0, TALLEST)
                .filter(height -> fits(type, height, new HashSet<>()))
                .findFirst()
                .orElse(TALLEST);
    }

    private static boolean fits(Type type, int height, Set<Type.Fixed> seen) {
        if (type instanceof Type.Fixed fixed) {
            return seen.add(fixed) && fits(fixed.body(), height, seen);
        }
        if (type instanceof Type.Union union) {
            return fits(union.left(), height, seen) || fits(union.right(), height, seen);
        }
        if (type instanceof Type.Subtype subtype) {
            return fits(subtype.base(), height, seen);
        }
        return !(type instanceof Type.Constructed records)
                || (height > 0 && records.fields().stream().allMatch(f -> fits(f, height - 1, new HashSet<>())));
    }
}
