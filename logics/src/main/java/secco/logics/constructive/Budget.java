package secco.logics.constructive;

import java.util.concurrent.CancellationException;

/** The steps that a search has left. One step is about one visit to a clause. */
final class Budget {
    /** What it costs to match, hash or build a term. */
    static final int TERM = 10;

    static final class Exhausted extends RuntimeException {
        Exhausted() {
            super(null, null, false, false);
        }
    }

    private long left;

    Budget(long steps) {
        this.left = steps;
    }

    void spend(long steps) {
        heedInterruption();
        left -= steps;
        if (left < 0) {
            throw new Exhausted();
        }
    }

    static void heedInterruption() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
