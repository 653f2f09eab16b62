package secco.logics.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import secco.logics.Trial;
import secco.stores.format.Explanation;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Reason;

/** Whatever befalls Z3 costs one question. */
class SolversTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);
    private static final Optional<List<Integer>> SECOND = Optional.of(List.of(1));

    /** Z3 counts hardly any resources while it squares a number again and again. */
    private static final String ENDLESS = "(define-fun n0 () Int 3)"
            + IntStream.range(0, 40)
                    .mapToObj(i -> "(define-fun n%d () Int (* n%d n%d))".formatted(i + 1, i, i))
                    .collect(Collectors.joining())
            + "(assert (< n40 0))";

    /** Each definition is twice the size of the last, with nothing to share. */
    private static final String HUGE = "(declare-fun g (Int Int) Int) (define-fun f0 ((x Int)) Int (g x x))"
            + IntStream.range(0, 40)
                    .mapToObj(i ->
                            "(define-fun f%d ((x Int)) Int (g (f%d (g x 0)) (f%d (g x 1))))".formatted(i + 1, i, i))
                    .collect(Collectors.joining());

    private final List<ProcessHandle> others =
            ProcessHandle.current().children().toList();

    /** A question that is being answered, and what comes of it. */
    private record Pending(Thread thread, CompletableFuture<Throwable> failure) {}

    /** A parent to be killed while its child is busy. */
    static final class Parent {
        private Parent() {}

        public static void main(String[] arguments) throws InterruptedException {
            Solvers.SHARED.refute(easy(0), 2);
            Pending pending = pending(Solvers.SHARED);
            System.out.println("busy");
            pending.thread.join();
        }
    }

    private static String easy(int variant) {
        return "(declare-const premise0 Bool) (declare-const premise1 Bool) (assert (=> premise1 (< %d 0)))"
                .formatted(variant);
    }

    private static Solvers solvers(int megabytes, Duration patience, String... options) {
        return new Solvers(new Solvers.Limits(megabytes, patience, List.of(options)));
    }

    private static Pending pending(Solvers solvers) throws InterruptedException {
        CompletableFuture<Throwable> failure = new CompletableFuture<>();
        Thread thread = new Thread(() -> {
            try {
                failure.complete(new AssertionError(solvers.refute(ENDLESS, 0)));
            } catch (RuntimeException thrown) {
                failure.complete(thrown);
            }
        });
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(5);
        }
        return new Pending(thread, failure);
    }

    private List<ProcessHandle> children() {
        return ProcessHandle.current()
                .children()
                .filter(child -> !others.contains(child))
                .toList();
    }

    /** Has a new question answered, and gives the one process that there then is. */
    private ProcessHandle answer(Solvers solvers, int variant) {
        assertEquals(SECOND, solvers.refute(easy(variant), 2));
        assertEquals(1, children().size());
        return children().get(0);
    }

    @AfterEach
    void endTheChildren() {
        children().forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void aProcessIsUsedAgainAndAnAnswerIsRemembered() {
        Solvers solvers = solvers(512, AMPLE);
        ProcessHandle child = answer(solvers, 0);
        assertEquals(child, answer(solvers, 1));
        child.destroyForcibly();
        child.onExit().join();
        assertEquals(SECOND, solvers.refute(easy(0), 2));
        assertEquals(List.of(), children());
    }

    @Test
    void anInterruptionOrACrashEndsOneQuestion() throws InterruptedException {
        Solvers solvers = solvers(512, AMPLE);
        ProcessHandle first = answer(solvers, 0);
        Pending interrupted = pending(solvers);
        interrupted.thread.interrupt();
        assertInstanceOf(CancellationException.class, interrupted.failure.join());
        first.onExit().join();

        ProcessHandle second = answer(solvers, 1);
        Pending crashed = pending(solvers);
        second.destroyForcibly();
        assertEquals("Z3 failed: its process ended", crashed.failure.join().getMessage());
        second.onExit().join();
        answer(solvers, 2);
    }

    @Test
    void theAnswerToAnAbandonedQuestionIsNotTakenForTheNext() {
        Solvers solvers = solvers(512, AMPLE);
        answer(solvers, 0);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> solvers.refute("(assert false)", 0));
        assertTrue(Thread.interrupted());
        assertEquals(Optional.empty(), solvers.refute("(assert true)", 0));
    }

    @Test
    void aSearchThatOutlastsPatienceIsKilled() {
        NoAnswer failure =
                assertThrows(NoAnswer.class, () -> solvers(512, Duration.ZERO).refute(ENDLESS, 0));
        assertEquals("Z3 failed: it took more than 0 s", failure.getMessage());
        children().forEach(child -> child.onExit().join());
    }

    @Test
    void theStepWhoseQuestionIsAbandonedSaysWhy() {
        // The call is given up before Z3 can have read a claim of this size.
        String cases = IntStream.range(0, 100).mapToObj(i -> "P[" + i + "]").collect(Collectors.joining(" ∨ "));
        RuleEntry entry = Trial.store("Classical", "rule r for P infer ¬P[0] ∨ " + cases)
                .rules()
                .get(0);
        Draft start = Draft.start(entry.rule().orElseThrow());
        Reason impatient = new Reason.ByOracle(new Z3(solvers(512, Duration.ZERO)), List.of());
        Objection objection = Elaboration.of(
                        start.justify(start.root().conclusion().id(), impatient), entry.rulebook())
                .objection();
        String message = Explanation.of(objection, entry.file().vocabulary().printer());
        assertTrue(message.endsWith("Z3 failed: it took more than 0 s"), message);
    }

    @Test
    void memoryIsCapped() {
        Solvers solvers = solvers(64, AMPLE);
        ProcessHandle child = answer(solvers, 0);
        assertThrows(NoAnswer.class, () -> solvers.refute(HUGE, 0));
        child.onExit().join();
        answer(solvers, 1);
    }

    @Test
    void aMissingNativeLibraryIsReported() {
        NoAnswer failure = assertThrows(
                NoAnswer.class, () -> solvers(512, AMPLE, "-Dos.arch=none").refute(easy(0), 2));
        assertTrue(failure.getMessage().matches("Z3 cannot be started: .*none.*"), failure::getMessage);
    }

    @Test
    void aScriptWithAnErrorIsNeverBelieved() {
        assertThrows(NoAnswer.class, () -> solvers(512, AMPLE).refute("(assert false) (assert (nonsense))", 0));
    }

    @Test
    void aBusyProcessDiesWithItsParent() throws IOException, InterruptedException {
        Process parent = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Parent.class.getName())
                .start();
        assertEquals("busy", parent.inputReader(StandardCharsets.UTF_8).readLine());
        ProcessHandle child = parent.children().findFirst().orElseThrow();
        parent.destroyForcibly().waitFor();
        // An orphan that nothing reaps still counts as alive, but it has no command.
        for (int i = 0; i < 3000 && child.info().command().isPresent(); i++) {
            Thread.sleep(10);
        }
        boolean survived = child.info().command().isPresent();
        child.destroyForcibly();
        assertFalse(survived);
    }
}
