package secco.stores;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Threads for reading and proving. Terms and searches are recursive, so these have far deeper stacks than usual. */
public final class Workers {
    private static final long STACK_BYTES = 256L << 20;

    private Workers() {}

    /** A daemon thread that has not been started. */
    public static Thread thread(Runnable work) {
        Thread thread = new Thread(null, work, "secco-worker", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Applies a function to every item, in parallel, and gives the results in order. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work, Settings settings, String activity) {
        ExecutorService pool = Executors.newFixedThreadPool(settings.jobs(), Workers::thread);
        AtomicInteger done = new AtomicInteger();
        try {
            List<Future<R>> futures = new ArrayList<>();
            for (T item : items) {
                futures.add(pool.submit(() -> {
                    R result = work.apply(item);
                    settings.progress().report(activity, done.incrementAndGet(), items.size());
                    return result;
                }));
            }
            return futures.stream()
                    .map(future -> await(future, null).orElseThrow())
                    .toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Does some work, or interrupts it and gives nothing once its time is up. */
    public static <R> Optional<R> within(Duration limit, Callable<Optional<R>> work) {
        FutureTask<Optional<R>> task = new FutureTask<>(work);
        thread(task).start();
        try {
            return await(task, limit).flatMap(result -> result);
        } finally {
            task.cancel(true);
        }
    }

    private static <R> Optional<R> await(Future<R> future, @Nullable Duration limit) {
        try {
            return Optional.of(limit == null ? future.get() : future.get(limit.toNanos(), TimeUnit.NANOSECONDS));
        } catch (java.util.concurrent.TimeoutException late) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }
}
