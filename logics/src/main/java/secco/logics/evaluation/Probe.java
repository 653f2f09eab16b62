package secco.logics.evaluation;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.Set;
import secco.logics.evaluation.Value.Bool;

/**
 * Stands for infinitely many values at once: all those of its kind that it is never compared with. Each comparison
 * singles out the value that would have made a difference. So what a formula makes of a probe, it makes of every value of
 * the kind that was not singled out. An operator that knows nothing of probes gives {@link Gap#UNKNOWN}.
 */
final class Probe implements Outcome {
    enum Kind {
        ANYTHING,
        NO_INTEGER,
        /** An integer above all its bounds. */
        HIGH,
        /** An integer below all its bounds. */
        LOW
    }

    private final Kind kind;
    private final int depth;
    private final Set<Outcome> singled;
    private final NavigableSet<Value> bounds;

    /**
     * @param depth how many probes are in use around this one
     * @param singled gathers the values, and older probes, that it is compared with; the truth values must be there
     *     already, since connectives tell them apart unasked
     * @param bounds gathers the numbers that it is said to be above or below
     */
    Probe(Kind kind, int depth, Set<Outcome> singled, NavigableSet<Value> bounds) {
        this.kind = kind;
        this.depth = depth;
        this.singled = singled;
        this.bounds = bounds;
    }

    /** Of two probes, it is the inner one that avoids the other. */
    boolean isYoungerThan(Outcome other) {
        return !(other instanceof Probe probe) || probe.depth < depth;
    }

    boolean isInteger() {
        return kind == Kind.HIGH || kind == Kind.LOW;
    }

    boolean isNoInteger() {
        return kind == Kind.NO_INTEGER;
    }

    Outcome among(Collection<? extends Outcome> values) {
        singled.addAll(values);
        return Bool.FALSE;
    }

    /** If it is not above the bound, it is below. */
    Outcome isAbove(Rational bound) {
        bounds.add(bound);
        return isInteger() ? Bool.of(kind == Kind.HIGH) : Gap.UNKNOWN;
    }
}
