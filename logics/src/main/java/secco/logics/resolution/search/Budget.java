package secco.logics.resolution.search;

import java.util.concurrent.CancellationException;

/** The steps that some work may still take. A step is about the work of visiting one symbol. */
public final class Budget {
    /** Thrown when the steps have run out. */
    public static final class Exhausted extends RuntimeException {
        Exhausted() {
            super(null, null, false, false);
        }
    }

    private long steps;

    public Budget(long steps) {
        this.steps = steps;
    }

    public long left() {
        return steps;
    }

    /** Counts steps in an inner loop, which is left to finish. */
    void count(int cost) {
        steps -= cost;
    }

    public void spend(long cost) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        steps -= cost;
        if (steps < 0) {
            throw new Exhausted();
        }
    }
}
