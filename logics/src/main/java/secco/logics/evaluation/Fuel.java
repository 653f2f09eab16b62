package secco.logics.evaluation;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the steps of evaluation. Whatever runs out of them, or recurs too deeply, is unknown. */
final class Fuel {
    private static final int DEEPEST = 1_000;

    private long spent;
    private long left;
    private int depth;

    /** All the steps so far. */
    long spent() {
        return spent;
    }

    /** Whether there were that many steps left. */
    boolean spend(long steps) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        spent += Math.min(steps, Math.max(1, left));
        left -= steps;
        return left >= 0;
    }

    /** Does some work on steps of its own, whatever is left of the current ones. */
    <T extends @Nullable Object> T allow(long steps, Supplier<T> work) {
        long outer = left;
        left = steps;
        try {
            return work.get();
        } finally {
            left = outer;
        }
    }

    /** Does some work on at most that many of the current steps. */
    <T> T share(long steps, Supplier<T> work) {
        long start = spent;
        try {
            return allow(Math.min(steps, left), work);
        } finally {
            left -= spent - start;
        }
    }

    /** Does some work that may lead back here. If that has happened too often, all the steps are gone. */
    <T> T deeper(Supplier<T> work, T otherwise) {
        if (!spend(depth < DEEPEST ? 1 : Math.max(0, left) + 1)) {
            return otherwise;
        }
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }
}
