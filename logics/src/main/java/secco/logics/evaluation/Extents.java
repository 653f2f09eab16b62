package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Literal;
import secco.logics.evaluation.Value.Atom;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** What belongs to a type, and what a formula makes of all that does. */
final class Extents {
    /** The most values that are ever listed. */
    static final int MOST = 4_096;

    private static final int STEPS_TO_LIST = 50_000;
    private static final int STEPS_WORTH_KEEPING = 40;

    /**
     * What a formula makes of a type.
     *
     * @param singled the values that must be looked at one by one; some may not be of the type
     * @param rest whether it is true of some other value of the type
     */
    record Survey(Collection<? extends Outcome> singled, Outcome rest) {}

    private final Fuel fuel;
    private final LongSupplier choices;
    private final Map<Type.Fixed, Optional<List<Value>>> listed = new HashMap<>();
    private final IdentityHashMap<Outcome, Type.Fixed> typed = new IdentityHashMap<>();
    private int probes;

    /** @param choices how often evaluation has rested on a loose choice, which the next trial may make otherwise */
    Extents(Fuel fuel, LongSupplier choices) {
        this.fuel = fuel;
        this.choices = choices;
    }

    /** How many probes are in use. */
    int probes() {
        return probes;
    }

    /** Strict typing. */
    Outcome has(Type type, Outcome subject) {
        if (subject instanceof Gap gap) {
            return Gap.of(List.of(gap));
        }
        if (type == Type.Basic.ANY) {
            return Bool.TRUE;
        }
        if (type == Type.Basic.UNKNOWN || !fuel.spend(1)) {
            return Gap.UNKNOWN;
        }
        if (type instanceof Type.Fixed fixed) {
            return hasFixed(fixed, subject);
        }
        if (type instanceof Type.Functions functions) {
            return functions.test().apply(subject);
        }
        if (type instanceof Type.Union union) {
            return has(union.left(), subject).or(() -> has(union.right(), subject));
        }
        if (type instanceof Type.Subtype subtype) {
            return has(subtype.base(), subject).and(() -> subtype.predicate().isTrueOf(subject));
        }
        if (subject instanceof Probe probe) {
            return probed(type, probe);
        }
        return subject instanceof Value value ? holds(type, value) : Bool.FALSE;
    }

    /** A large value is passed from call to call, and each tests its type. */
    private Outcome hasFixed(Type.Fixed type, Outcome subject) {
        if (typed.get(subject) == type) {
            return Bool.TRUE;
        }
        long before = choices.getAsLong();
        long start = fuel.spent();
        Outcome found = fuel.deeper(() -> has(type.body(), subject), Gap.UNKNOWN);
        if (found == Bool.TRUE
                && fuel.spent() > start + STEPS_WORTH_KEEPING
                && subject instanceof Value value
                && before == choices.getAsLong()) {
            if (typed.size() == MOST) {
                typed.clear();
            }
            typed.put(value, type);
        }
        return found;
    }

    private Outcome holds(Type type, Value value) {
        if (type instanceof Type.SetOf sets && value instanceof FiniteSet) {
            return all(sets.element(), value.parts());
        }
        if (type instanceof Type.SequenceOf sequences && value instanceof Sequence) {
            return all(sequences.element(), value.parts());
        }
        if (type instanceof Type.MapOf maps && value instanceof FiniteMap map) {
            return all(maps.key(), map.maplets().keySet())
                    .and(() -> all(maps.value(), map.maplets().values()));
        }
        if (type instanceof Type.Constructed records
                && value instanceof Compound record
                && record.constructor() == records.constructor()) {
            return Outcome.allBelow(
                    record.parts().size(),
                    i -> has(records.fields().get(i), record.parts().get(i)));
        }
        if (type instanceof Type.Listed few) {
            return Bool.of(few.values().contains(value));
        }
        if (value instanceof Rational number) {
            return Bool.of(type == Type.Basic.NUMBERS || (type == Type.Basic.INTEGERS && number.isInteger()));
        }
        return Bool.of(value instanceof Atom atom
                && type == (atom.literal() instanceof Literal.Char ? Type.Basic.CHARACTERS : Type.Basic.QUOTES));
    }

    private Outcome all(Type type, Collection<Value> values) {
        return Outcome.<Value>all(values, value -> has(type, value));
    }

    private Outcome probed(Type type, Probe probe) {
        List<Value> members = members(type);
        if (members != null) {
            return probe.among(members);
        }
        if (probe.isInteger()) {
            return holds(type, Rational.ZERO);
        }
        return probe.isNoInteger() && type == Type.Basic.INTEGERS ? Bool.FALSE : Gap.UNKNOWN;
    }

    /** All the values of a type, each once, if they are known and few. */
    @Nullable
    List<Value> members(Type type) {
        if (type instanceof Type.Fixed fixed) {
            // A type that leads back to itself finds the empty entry.
            if (listed.putIfAbsent(fixed, Optional.empty()) == null) {
                long before = choices.getAsLong();
                List<Value> members = fuel.allow(STEPS_TO_LIST, () -> members(fixed.body()));
                listed.put(fixed, Optional.ofNullable(members).filter(found -> before == choices.getAsLong()));
            }
            return requireNonNull(listed.get(fixed)).orElse(null);
        }
        if (type instanceof Type.Subtype subtype) {
            Outcome members = satisfying(subtype.base(), subtype.predicate()::isTrueOf);
            return members instanceof FiniteSet set ? List.copyOf(set.parts()) : null;
        }
        List<Value> members = Listing.of(type, this::members);
        return members != null && fuel.spend(members.size()) ? members : null;
    }

    /** The set of the values of which a formula is true. It is undefined unless the formula is false of the others. */
    Outcome satisfying(Type type, UnaryOperator<Outcome> formula) {
        Survey survey = survey(type, formula);
        if (survey.rest != Bool.FALSE) {
            return Gap.of(List.of(survey.rest));
        }
        List<Value> found = new ArrayList<>();
        for (Outcome candidate : survey.singled) {
            Outcome fits = fits(type, formula, candidate);
            if (fits == Bool.TRUE && candidate instanceof Value value) {
                found.add(value);
            } else if (fits != Bool.FALSE) {
                return Gap.of(List.of(fits));
            }
        }
        return FiniteSet.of(found);
    }

    /** The existential quantifier. Where it cannot see the whole type, it can still find a witness among some samples. */
    Outcome exists(Type type, UnaryOperator<Outcome> formula, Supplier<Outcome> amongSamples) {
        Survey survey = survey(type, formula);
        Outcome found = survey.rest.or(() -> Outcome.<Outcome>some(survey.singled, x -> fits(type, formula, x)));
        return survey.rest.isDoubtful() && survey.rest.most() > 0 ? found.or(amongSamples) : found;
    }

    Outcome fits(Type type, UnaryOperator<Outcome> formula, Outcome candidate) {
        return has(type, candidate).and(() -> formula.apply(candidate));
    }

    private Survey survey(Type type, UnaryOperator<Outcome> formula) {
        List<Value> members = members(type);
        if (members != null) {
            return new Survey(members, Bool.FALSE);
        }
        Set<Outcome> singled = new LinkedHashSet<>(List.of(Bool.FALSE, Bool.TRUE));
        NavigableSet<Value> bounds = new TreeSet<>();
        Function<Probe.Kind, Outcome> probe = kind -> {
            try {
                return fits(type, formula, new Probe(kind, ++probes, singled, bounds));
            } finally {
                probes--;
            }
        };
        Outcome whole = probe.apply(Probe.Kind.ANYTHING);
        if (!whole.isDoubtful()) {
            return new Survey(singled, whole);
        }
        Outcome others = probe.apply(Probe.Kind.NO_INTEGER);
        if (others.isDoubtful()) {
            return new Survey(singled, whole);
        }
        Outcome far = others.or(() -> probe.apply(Probe.Kind.HIGH)).or(() -> probe.apply(Probe.Kind.LOW));
        if (far == Bool.TRUE || bounds.isEmpty()) {
            return new Survey(singled, far);
        }
        List<Value> near = ((Rational) bounds.first()).upTo((Rational) bounds.last(), MOST);
        if (near == null || !fuel.spend(near.size())) {
            return new Survey(singled, far.or(() -> Gap.UNKNOWN));
        }
        singled.addAll(near);
        return new Survey(singled, far);
    }
}
