package secco.stores;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * Time to be shared among some attempts. An attempt is charged for the processor time of its thread, for its waiting, and
 * for garbage collection, but not for queueing for a core. So it gets as far on a busy machine as on an idle one.
 */
final class Allowance {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final List<GarbageCollectorMXBean> COLLECTORS = ManagementFactory.getGarbageCollectorMXBeans();
    private static final Duration TICK = Duration.ofMillis(20);
    private static final Duration GRACE = Duration.ofSeconds(3);

    private long left;

    Allowance(Duration limit) {
        this.left = limit.toNanos();
    }

    /** Does some work within a share of the time that is left. If that runs out, it stops the work and gives nothing. */
    <R> Optional<R> spend(double share, Callable<Optional<R>> work) {
        long limit = (long) (left * share);
        if (limit <= 0) {
            return Optional.empty();
        }
        FutureTask<Optional<R>> task = new FutureTask<>(work);
        Thread thread = Workers.thread(task);
        Meter meter = new Meter(thread);
        thread.start();
        try {
            boolean ended = meter.waitFor(limit);
            left -= Math.min(limit, meter.used);
            if (ended) {
                return Workers.await(task);
            }
            thread.interrupt();
            if (!meter.waitFor(meter.used + GRACE.toNanos())) {
                kill(thread);
            }
            return Optional.empty();
        } finally {
            thread.interrupt();
        }
    }

    /** A tactic may be anyone's code. One that ignores interruption would keep its core and its memory for ever. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void kill(Thread thread) {
        try {
            thread.stop();
        } catch (UnsupportedOperationException | NoSuchMethodError sinceJava20) {
            // It is left to run, as a daemon.
        }
    }

    private static final class Meter {
        private final Thread thread;
        private long used;
        private long clock = System.nanoTime();
        private long collecting = collecting();
        private long processor;

        Meter(Thread thread) {
            this.thread = thread;
        }

        /** Whether the thread ends before it has used that much. */
        boolean waitFor(long limit) {
            try {
                while (thread.isAlive() && used < limit) {
                    TimeUnit.NANOSECONDS.timedJoin(thread, Math.min(TICK.toNanos(), limit - used));
                    read();
                }
                return !thread.isAlive();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }

        private void read() {
            long now = System.nanoTime();
            long collected = collecting();
            long computed = THREADS.isThreadCpuTimeSupported() ? THREADS.getThreadCpuTime(thread.getId()) : -1;
            ThreadInfo info = THREADS.getThreadInfo(thread.getId());
            boolean computing = computed >= 0
                    && info != null
                    && info.getThreadState() == Thread.State.RUNNABLE
                    && !info.isInNative();
            used += computing ? Math.min(now - clock, computed - processor + collected - collecting) : now - clock;
            clock = now;
            collecting = collected;
            processor = computed;
        }

        private static long collecting() {
            return TimeUnit.MILLISECONDS.toNanos(COLLECTORS.stream()
                    .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                    .sum());
        }
    }
}
