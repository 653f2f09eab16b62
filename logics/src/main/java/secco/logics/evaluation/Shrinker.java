package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.logics.evaluation.Value.Atom;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;

/** Makes a counterexample smaller, for as long as it stays one. */
final class Shrinker {
    private final List<Head> variables;
    private final Predicate<Map<Head, Table>> breaks;
    private final BooleanSupplier exhausted;
    private Map<Head, Table> best;

    /** @param variables those that it may change */
    Shrinker(
            Map<Head, Table> found,
            List<Head> variables,
            Predicate<Map<Head, Table>> breaks,
            BooleanSupplier exhausted) {
        this.best = found;
        this.variables = variables;
        this.breaks = breaks;
        this.exhausted = exhausted;
    }

    void run() {
        for (boolean smaller = true; smaller && !exhausted.getAsBoolean(); ) {
            Map<Head, Table> before = best;
            for (Head variable : variables) {
                shrink(() -> value(variable), part -> attempt(other -> other == variable ? part : value(other)), false);
            }
            // Equal parts of several variables often have to stay equal.
            Set<Value> scalars = new TreeSet<>();
            variables.forEach(variable -> gather(value(variable), scalars));
            for (Value scalar : scalars) {
                for (Value simpler : simpler(scalar)) {
                    if (attempt(variable -> substituted(value(variable), scalar, simpler))) {
                        break;
                    }
                }
            }
            smaller = !before.equals(best);
        }
    }

    private Value value(Head variable) {
        return (Value) requireNonNull(best.get(variable)).otherwise();
    }

    private boolean attempt(Function<Head, Value> values) {
        Map<Head, Table> tables = new HashMap<>(best);
        variables.forEach(variable -> tables.put(variable, new Table(Map.of(), values.apply(variable))));
        if (exhausted.getAsBoolean() || !breaks.test(tables)) {
            return false;
        }
        best = tables;
        return true;
    }

    /**
     * Tries simpler values for one part, and then for its parts.
     *
     * @param sorted whether it lies within a set or map, where one change may move or merge parts and so must be the last
     */
    private boolean shrink(Supplier<Value> part, Predicate<Value> replace, boolean sorted) {
        Value value = part.get();
        if (exhausted.getAsBoolean()) {
            return false;
        }
        if (simpler(value).stream().anyMatch(replace)) {
            return true;
        }
        boolean within = sorted || value instanceof FiniteSet || value instanceof FiniteMap;
        int count = value.parts().size();
        boolean changed = false;
        for (int i = 0; i < count && !(changed && within); i++) {
            int at = i;
            changed |= shrink(
                    () -> Edits.part(part.get(), at), x -> replace.test(Edits.replaced(part.get(), at, x)), within);
        }
        return changed;
    }

    private static List<Value> simpler(Value value) {
        List<Value> simpler = new ArrayList<>();
        if (value instanceof Rational n) {
            Rational half = n.times(Rational.of(2).inverse()).floor();
            Collections.addAll(
                    simpler,
                    Rational.ZERO,
                    Rational.ONE,
                    Rational.of(2),
                    n.floor(),
                    n.abs(),
                    half,
                    n.plus(Rational.of(-n.sign())));
            simpler.removeIf(other -> Scalars.SMALLEST_FIRST.compare(other, value) >= 0);
        } else if (value == Bool.TRUE) {
            simpler.add(Bool.FALSE);
        } else if (value instanceof Atom atom
                && atom.literal() instanceof Literal.Char letter
                && letter.codePoint() != 'a') {
            simpler.add(new Atom(new Literal.Char('a')));
        } else if (value instanceof Compound) {
            value.parts().stream().filter(Compound.class::isInstance).forEach(simpler::add);
        } else if (Edits.width(value) > 0) {
            int count = value.parts().size();
            if (count > Edits.width(value)) {
                simpler.add(Edits.rebuilt(value, List.of()));
            }
            for (int i = 0; i < count; i += Edits.width(value)) {
                simpler.add(Edits.dropped(value, i));
            }
        }
        return simpler.stream().distinct().toList();
    }

    private static void gather(Value value, Set<Value> scalars) {
        if (value instanceof Rational || value instanceof Atom) {
            scalars.add(value);
        }
        value.parts().forEach(part -> gather(part, scalars));
    }

    private static Value substituted(Value value, Value old, Value other) {
        return value.equals(old)
                ? other
                : Edits.rebuilt(
                        value,
                        value.parts().stream()
                                .map(part -> substituted(part, old, other))
                                .toList());
    }
}
