package secco.ui;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import secco.kernel.Rule;
import secco.tactics.draft.Part;
import secco.tactics.draft.Steps;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** Times steps in a proof of 1,000 lines. It reports, and runs only when it is asked for. */
@EnabledIfEnvironmentVariable(named = "SECCO_BENCHMARK", matches = ".+")
class StepBenchmark {
    private static final int BOXES = 200;
    private static final int WARM_UP = 10;
    private static final int STEPS = 20;

    private final Map<String, List<Long>> times = new LinkedHashMap<>();
    private final Map<Predicate<Editor>, Runnable> awaited = new LinkedHashMap<>();
    private Stage stage;
    private Workspace workspace;

    /** Each box has five numbered lines: three of its own, its conclusion, and the line that cites it. One calls a tactic. */
    private static String theory() {
        StringBuilder text =
                new StringBuilder("theory Long extends VDM\nrule long for P, Q, n from P ∨ P, n : ℕ infer ");
        text.append("Q ∧ ".repeat(WARM_UP + STEPS)).append("P\nproof\n");
        String last = "h1";
        for (int i = 1; i < 2 * BOXES; i += 2) {
            text.append("""
                    # from P
                    #.1 P ∧ P by and-I(#.h1, #.h1)
                    #.2 P by and-E-left(#.1)
                    #.3 n + # : ℕ by tactic typing
                    infer P ∨ P by or-I-left(#.2)
                    """.replace("#", Integer.toString(i)));
            text.append("%d P ∨ P by or-E(%s, %d, %d)\n".formatted(i + 1, last, i, i));
            last = Integer.toString(i + 1);
        }
        return text.append("qed by ?\n").toString();
    }

    @Test
    void stepsInALongProof(@TempDir Path store) throws Exception {
        Files.writeString(store.resolve("Long.theory"), theory());
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            stage = new Stage();
            MainWindow window = new MainWindow(stage);
            window.open(store);
            workspace = window.workspace();
            workspace.watch(this::notice);
        });
        rest();
        FxToolkit.setupFixture(
                () -> editor().focus().fold(editor().focus().folding().togglingTyping()));
        for (int i = 0; i < WARM_UP + STEPS; i++) {
            rest();
            FxToolkit.setupFixture(this::step);
        }
        rest();
        System.out.printf("heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        times.forEach((name, all) -> {
            List<Long> warm = new ArrayList<>(all.subList(WARM_UP, all.size()));
            Collections.sort(warm);
            System.out.printf(
                    "%s: first %d ms, median %d ms, worst %d ms%n",
                    name, all.get(0), warm.get(STEPS / 2), warm.get(STEPS - 1));
        });
        FxToolkit.setupFixture(workspace::close);
        FxToolkit.cleanupStages();
    }

    /** Until the last step has been saved, and all else is done. */
    private void rest() throws Exception {
        WaitForAsyncUtils.waitFor(
                5,
                TimeUnit.MINUTES,
                () -> WaitForAsyncUtils.asyncFx(
                                () -> workspace.background().jobs().isEmpty()
                                        && workspace.unsaved().isEmpty())
                        .get());
    }

    private Editor editor() {
        return requireNonNull(workspace.editor());
    }

    private void step() {
        Editor editor = editor();
        Rule rule = editor.entry().file().vocabulary().rule("and-I", 0);
        List<Part.Assertion> goals = editor.draft().goals();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long work = threads.getCurrentThreadCpuTime();
        editor.take(
                Steps.apply(editor.draft(), rule, goals.get(goals.size() - 1).id(), List.of())
                        .drafts()
                        .get(0));
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        record("laid out, wall", System.nanoTime() - start);
        record("laid out, window thread's CPU", threads.getCurrentThreadCpuTime() - work);
        // The toolkit paints on a thread of its own, and a snapshot waits for it.
        stage.getScene().snapshot(null);
        record("painted, wall", System.nanoTime() - start);
        awaited.put(
                now -> now.scrutiny().elaboration() != null, () -> record("checked, wall", System.nanoTime() - start));
        awaited.put(
                now -> now.focus().offers() != null,
                () -> record("next steps listed, wall", System.nanoTime() - start));
    }

    private void record(String name, long nanos) {
        times.computeIfAbsent(name, absent -> new ArrayList<>()).add(nanos / 1_000_000);
    }

    private void notice() {
        for (Predicate<Editor> condition : List.copyOf(awaited.keySet())) {
            if (condition.test(editor())) {
                awaited.remove(condition).run();
            }
        }
    }
}
