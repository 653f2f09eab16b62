package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** A generator for the search. Where a value that it draws by chance breaks an invariant, it repairs the value. */
final class Builder extends Generator {
    private static final int REPAIRS = 40;
    private static final int REDRAWS = 4;

    private final Evaluator evaluator;
    private final Pools.View pools;
    private final Random random;
    private final Repair repair;

    /** An edit leaves most parts of a value as they were. */
    private final IdentityHashMap<Value, Type.Fixed> mendedAs = new IdentityHashMap<>();

    Builder(Evaluator evaluator, Scalars scalars, Pools.View pools, Random random) {
        super(evaluator.extents(), scalars, evaluator.fuel());
        this.evaluator = evaluator;
        this.pools = pools;
        this.random = random;
        this.repair = new Repair(evaluator, this, random, (unknown, value) -> false);
    }

    @Override
    Stock stock(Type.Fixed type) {
        if (type.body() instanceof Type.Fixed named && named.body() instanceof Type.Subtype) {
            return stock(named);
        }
        return (type.body() instanceof Type.Subtype ? pools.of(type.term()) : Optional.<Stock>empty())
                .orElseGet(() -> super.stock(type));
    }

    /** What the type alone yields, with no pool of its own. */
    Stock ownStock(Type.Fixed type) {
        return super.stock(type);
    }

    /** A value that was hard to come by is better repaired than drawn anew. */
    @Override
    Value afresh(Type.Fixed type, Choices choices) {
        Stock pool = choices.isRandom() && type.body() instanceof Type.Subtype
                ? pools.of(type.term()).orElse(null)
                : null;
        return pool != null
                        && pool.values().size() < Pools.SIZE
                        && pool.values().stream()
                                .anyMatch(value -> !value.parts().isEmpty())
                ? pool.values().get(random.nextInt(pool.values().size()))
                : super.afresh(type, choices);
    }

    @Override
    Value satisfying(Type.Subtype type, Choices choices) {
        boolean listed = type.base() instanceof Type.Fixed base && base.body() == Type.Basic.ANY;
        if (!choices.isRandom() || listed) {
            return super.satisfying(type, choices);
        }
        // The simplest value has the least to repair.
        return repaired(type, draw(type.base(), random.nextInt(4) == 0 ? new Choices(List.of(), null) : choices));
    }

    Value draw(Type type) {
        return draw(type, new Choices(List.of(), random));
    }

    /** A value of the type that is as like the given one as it can readily make it. Holes are filled. */
    Value mended(Type type, Value value) {
        Optional<Value> mended = evaluator.fuel().deeper(() -> Optional.of(mend(type, value)), Optional.empty());
        return mended.orElseThrow(Choices.Rejection::new);
    }

    private Value mend(Type type, Value value) {
        if (Edits.isHole(value)) {
            return draw(type);
        }
        if (type instanceof Type.Fixed fixed) {
            if (mendedAs.get(value) == fixed) {
                return value;
            }
            Value mended = mended(fixed.body(), value);
            if (mendedAs.size() == Extents.MOST) {
                mendedAs.clear();
            }
            mendedAs.put(mended, fixed);
            return mended;
        }
        if (type instanceof Type.Functions functions) {
            return !Edits.hasHole(value) && functions.test().apply(value) == Bool.TRUE
                    ? value
                    : mended(functions.tables(), value);
        }
        if (!fits(type, value, new HashSet<>())) {
            return draw(type);
        }
        if (type instanceof Type.Subtype subtype) {
            return repaired(subtype, mended(subtype.base(), value));
        }
        if (type instanceof Type.Union union) {
            if (evaluator.extents().has(union, value) == Bool.TRUE && !Edits.hasHole(value)) {
                return value;
            }
            boolean left = fits(union.left(), value, new HashSet<>())
                    && (random.nextBoolean() || !fits(union.right(), value, new HashSet<>()));
            return mended(left ? union.left() : union.right(), value);
        }
        List<Type> types = partTypes(type, value);
        return types == null ? value : mendedParts(types, value);
    }

    /** A part that is drawn for a set or a map's domain should be a new one. In a sequence it may repeat the last. */
    private Value mendedParts(List<Type> types, Value value) {
        List<Value> parts = new ArrayList<>(value.parts());
        boolean alike = value instanceof Sequence && random.nextInt(3) == 0;
        boolean changed = false;
        for (int i = 0; i < parts.size(); i++) {
            Value part = parts.get(i);
            Value next = alike && i > 0 && Edits.isHole(part) ? parts.get(i - 1) : mended(types.get(i), part);
            boolean distinct = value instanceof FiniteSet || (value instanceof FiniteMap && i % 2 == 0);
            for (int tries = 0; distinct && next != part && tries < REDRAWS && parts.contains(next); tries++) {
                next = mended(types.get(i), part);
            }
            parts.set(i, next);
            changed |= next != part;
        }
        return changed ? Edits.rebuilt(value, parts) : value;
    }

    private Value repaired(Type.Subtype type, Value start) {
        Value value = start;
        for (int i = 0; type.predicate().isTrueOf(value) != Bool.TRUE; i++) {
            if (i == REPAIRS || !evaluator.fuel().spend(1)) {
                throw new Choices.Rejection();
            }
            List<Value> edits = new ArrayList<>();
            repair.put(type.predicate().at(new Repair.Part(value, edits::add)), Bool.TRUE);
            Value edited = edits.isEmpty() ? Edits.varied(value, random) : edits.get(random.nextInt(edits.size()));
            try {
                value = mended(type.base(), edited);
            } catch (Choices.Rejection beyondRepair) {
                // Another edit may spare the invariants of the parts.
            }
        }
        return value;
    }

    /** Whether the value is of the right kind at its top, whatever its parts and invariants. */
    private boolean fits(Type type, Value value, Set<Type.Fixed> seen) {
        if (type instanceof Type.Fixed fixed) {
            return seen.add(fixed) && fits(fixed.body(), value, seen);
        }
        if (type instanceof Type.Union union) {
            return fits(union.left(), value, seen) || fits(union.right(), value, seen);
        }
        if (type instanceof Type.Subtype subtype
                && !(subtype.base() instanceof Type.Fixed base && base.body() == Type.Basic.ANY)) {
            return fits(subtype.base(), value, seen);
        }
        return partTypes(type, value) != null || evaluator.extents().has(type, value) == Bool.TRUE;
    }

    /** The type that each part of a value should have, if the type is one of records or collections like it. */
    static @Nullable List<Type> partTypes(Type type, Value value) {
        if (type instanceof Type.Constructed records) {
            return value instanceof Compound whole && whole.constructor() == records.constructor()
                    ? records.fields()
                    : null;
        }
        if (type instanceof Type.MapOf maps && value instanceof FiniteMap map) {
            return IntStream.range(0, 2 * map.maplets().size())
                    .mapToObj(i -> i % 2 == 0 ? maps.key() : maps.value())
                    .toList();
        }
        if (type instanceof Type.SetOf sets && value instanceof FiniteSet) {
            return Collections.nCopies(value.parts().size(), sets.element());
        }
        return type instanceof Type.SequenceOf sequences && value instanceof Sequence
                ? Collections.nCopies(value.parts().size(), sequences.element())
                : null;
    }
}
