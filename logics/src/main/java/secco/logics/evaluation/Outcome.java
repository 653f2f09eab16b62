package secco.logics.evaluation;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import secco.logics.evaluation.Value.Bool;

/**
 * What came of evaluating an expression. As a formula it lies in an interval of the order false, undefined, true, in which
 * disjunction is the maximum. So the connectives are exact even where an operand is only partly known.
 */
sealed interface Outcome extends Denotation permits Value, Gap, Probe, Instance {
    /** The least truth that it may have: -1 for false, 0 for undefined, 1 for true. */
    default int least() {
        return 0;
    }

    default int most() {
        return least();
    }

    private static Outcome between(int least, int most) {
        if (least == most) {
            return least == 0 ? Gap.UNDEFINED : Bool.of(least > 0);
        }
        return least == 0 ? Gap.NOT_FALSE : most == 0 ? Gap.NOT_TRUE : Gap.UNKNOWN;
    }

    default Outcome not() {
        return between(-most(), -least());
    }

    default Outcome or(Supplier<Outcome> second) {
        Outcome other = least() > 0 ? this : second.get();
        return between(Math.max(least(), other.least()), Math.max(most(), other.most()));
    }

    default Outcome and(Supplier<Outcome> second) {
        Outcome other = most() < 0 ? this : second.get();
        return between(Math.min(least(), other.least()), Math.min(most(), other.most()));
    }

    /** Whether it is true, which is never undefined. */
    default Outcome isTrue() {
        return least() > 0 ? Bool.TRUE : most() > 0 ? Gap.UNKNOWN : Bool.FALSE;
    }

    default boolean isDoubtful() {
        return least() < most();
    }

    /** Strict equality. */
    default Outcome equalTo(Outcome other) {
        if (this instanceof Gap || other instanceof Gap) {
            return Gap.of(List.of(this, other));
        }
        if (this instanceof Instance || other instanceof Instance) {
            return this instanceof Value || other instanceof Value ? Bool.FALSE : Gap.UNKNOWN;
        }
        if (this instanceof Probe probe && probe.isYoungerThan(other)) {
            return probe.among(List.of(other));
        }
        return other instanceof Probe probe && probe.isYoungerThan(this)
                ? probe.among(List.of(this))
                : Bool.of(equals(other));
    }

    static <T> Outcome some(Iterable<? extends T> items, Function<T, Outcome> formula) {
        Outcome result = Bool.FALSE;
        for (Iterator<? extends T> rest = items.iterator(); rest.hasNext() && result != Bool.TRUE; ) {
            result = formula.apply(rest.next()).or(result::itself);
        }
        return result;
    }

    static <T> Outcome all(Iterable<? extends T> items, Function<T, Outcome> formula) {
        return Outcome.<T>some(items, item -> formula.apply(item).not()).not();
    }

    static Outcome allBelow(int count, IntFunction<Outcome> formula) {
        Outcome result = Bool.TRUE;
        for (int i = 0; i < count && result != Bool.FALSE; i++) {
            result = formula.apply(i).and(result::itself);
        }
        return result;
    }

    private Outcome itself() {
        return this;
    }
}
