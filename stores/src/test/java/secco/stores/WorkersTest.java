package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class WorkersTest {
    private static final Duration BRIEF = Duration.ofMillis(50);

    @Test
    void workThatRunsOutOfTimeHasEndedWhenNothingIsGiven() {
        AtomicBoolean ended = new AtomicBoolean();
        assertEquals(Optional.empty(), Workers.within(BRIEF, () -> {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            ended.set(true);
            return Optional.of("too late");
        }));
        assertTrue(ended.get());
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_19)
    void workThatIgnoresInterruptionIsStopped() throws InterruptedException {
        CountDownLatch ended = new CountDownLatch(1);
        assertEquals(Optional.empty(), Workers.within(BRIEF, () -> {
            try {
                while (ended.getCount() > 0) {
                    Thread.interrupted();
                    LockSupport.parkNanos(BRIEF.toNanos());
                }
                return Optional.of("never");
            } finally {
                ended.countDown();
            }
        }));
        assertTrue(ended.await(5, TimeUnit.MINUTES));
    }

    /** With two jobs, the first item can end only if the third runs while the second waits for it. */
    @Test
    void anItemThatWaitsForAnotherHoldsNoJob() {
        CompletableFuture<Integer> third = new CompletableFuture<>();
        AtomicInteger first = new AtomicInteger();
        List<Integer> results = Workers.map(
                List.of(1, 2, 3),
                item -> item == 2 ? List.of(1) : List.of(),
                item -> switch (item) {
                    case 1 ->
                        first.addAndGet(third.orTimeout(5, TimeUnit.MINUTES).join());
                    case 2 -> first.get();
                    default -> third.complete(7) ? 3 : 0;
                },
                new Settings(2, true, Progress.NONE),
                "");
        assertEquals(List.of(7, 7, 3), results);
    }
}
