package secco.stores;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import secco.stores.text.BadInput;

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
        return map(items, item -> List.of(), work, settings, activity);
    }

    /** The same, but no item is begun until those of its prerequisites that are earlier items are done. */
    static <T, R> List<R> map(
            List<T> items,
            Function<T, List<T>> prerequisites,
            Function<T, R> work,
            Settings settings,
            String activity) {
        ExecutorService pool = Executors.newFixedThreadPool(settings.jobs(), Workers::thread);
        AtomicInteger done = new AtomicInteger();
        CompletableFuture<Boolean> over =
                items.isEmpty() ? CompletableFuture.completedFuture(true) : new CompletableFuture<>();
        Function<T, R> counted = item -> {
            boolean last = true;
            try {
                R result = work.apply(item);
                int count = done.incrementAndGet();
                settings.progress().report(activity, count, items.size());
                last = count == items.size();
                return result;
            } finally {
                if (last) {
                    over.complete(true);
                }
            }
        };
        try {
            List<CompletableFuture<R>> futures = new ArrayList<>();
            Map<T, CompletableFuture<R>> earlier = new HashMap<>();
            for (T item : items) {
                List<CompletableFuture<R>> awaited = new ArrayList<>();
                for (T prerequisite : prerequisites.apply(item)) {
                    if (earlier.containsKey(prerequisite)) {
                        awaited.add(earlier.get(prerequisite));
                    }
                }
                CompletableFuture<R> future = CompletableFuture.allOf(awaited.toArray(new CompletableFuture<?>[0]))
                        .thenApplyAsync(ready -> counted.apply(item), pool);
                futures.add(future);
                earlier.put(item, future);
            }
            // It is over at the last item or the first failure. Awaiting each in turn would wake this thread for each.
            await(over);
            return futures.stream().map(Workers::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Does some work, or stops it and gives nothing once its time is up. Time spent queueing for a core does not count. */
    public static <R> Optional<R> within(Duration limit, Callable<Optional<R>> work) {
        return new Allowance(limit).spend(1, work);
    }

    static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            throw unchecked(failed);
        }
    }

    /** Waits for some reading that is under way. An interrupt is kept for later, as it is by one's own reading. */
    static <R> R finished(Future<R> reading) throws BadInput {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return reading.get();
                } catch (InterruptedException later) {
                    interrupted = true;
                } catch (ExecutionException failed) {
                    if (failed.getCause() instanceof BadInput bad) {
                        throw bad;
                    }
                    throw unchecked(failed);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static RuntimeException unchecked(ExecutionException failed) {
        if (failed.getCause() instanceof Error error) {
            throw error;
        }
        return failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
    }
}
