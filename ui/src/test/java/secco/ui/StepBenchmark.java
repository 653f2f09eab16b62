package secco.ui;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import javafx.application.Platform;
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

/** Times backward steps at the end of a proof of 1,000 lines. It reports, and runs only when it is asked for. */
@EnabledIfEnvironmentVariable(named = "SECCO_BENCHMARK", matches = ".+")
class StepBenchmark {
    private static final int BOXES = 200;
    private static final int WARM_UP = 5;
    private static final int STEPS = 15;

    private final Map<String, List<Long>> times = new LinkedHashMap<>();
    private final Map<Predicate<Editor>, CompletableFuture<Long>> awaited = new LinkedHashMap<>();

    /** Each box has five numbered lines: three of its own, its conclusion, and the line that cites it. */
    private static String theory() {
        StringBuilder text = new StringBuilder("theory Long extends VDM\nrule long for P, Q from P ∨ P infer ");
        text.append("Q ∧ ".repeat(WARM_UP + STEPS)).append("P\nproof\n");
        String last = "h1";
        for (int i = 1; i < 2 * BOXES; i += 2) {
            text.append("""
                    # from P
                    #.1 P ∧ P by and-I(#.h1, #.h1)
                    #.2 P by and-E-left(#.1)
                    #.3 P ∧ (P ∧ P) by and-I(#.2, #.1)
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
        Stage stage = WaitForAsyncUtils.asyncFx(() -> new Stage()).get();
        Workspace workspace = WaitForAsyncUtils.asyncFx(() -> {
                    MainWindow window = new MainWindow(stage);
                    window.open(store);
                    window.workspace().watch(() -> notice(window.workspace()));
                    return window.workspace();
                })
                .get();
        CompletableFuture<Long> ready = new CompletableFuture<>();
        Platform.runLater(() -> awaited.put(
                editor -> editor.focus().offers() != null && editor.scrutiny().elaboration() != null, ready));
        ready.get();
        for (int i = 0; i < WARM_UP + STEPS; i++) {
            CompletableFuture<Long> drawn = new CompletableFuture<>();
            CompletableFuture<Long> checked = new CompletableFuture<>();
            CompletableFuture<Long> offered = new CompletableFuture<>();
            long start = WaitForAsyncUtils.asyncFx(() -> {
                        Editor editor = requireNonNull(workspace.editor());
                        return step(editor, stage, drawn, checked, offered);
                    })
                    .get();
            for (Map.Entry<String, CompletableFuture<Long>> moment : List.of(
                    Map.entry("drawn", drawn),
                    Map.entry("checked", checked),
                    Map.entry("next steps listed", offered))) {
                record(moment.getKey(), moment.getValue().get() - start);
            }
            WaitForAsyncUtils.waitForFxEvents();
        }
        times.forEach((name, all) -> {
            List<Long> warm = new ArrayList<>(all.subList(WARM_UP, all.size()));
            Collections.sort(warm);
            System.out.printf(
                    "%s: first %d ms, median %d ms, worst %d ms%n",
                    name, all.get(0), warm.get(STEPS / 2), warm.get(STEPS - 1));
        });
        WaitForAsyncUtils.asyncFx(workspace::close).get();
        FxToolkit.cleanupStages();
    }

    private long step(
            Editor editor,
            Stage stage,
            CompletableFuture<Long> drawn,
            CompletableFuture<Long> checked,
            CompletableFuture<Long> offered) {
        Rule rule = editor.entry().file().vocabulary().rule("and-I", 0);
        List<Part.Assertion> goals = editor.draft().goals();
        long start = System.nanoTime();
        long work = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        editor.take(
                Steps.apply(editor.draft(), rule, goals.get(goals.size() - 1).id(), List.of())
                        .drafts()
                        .get(0));
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        record("drawn, in CPU time", ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - work);
        drawn.complete(System.nanoTime());
        awaited.put(now -> now.scrutiny().elaboration() != null, checked);
        awaited.put(now -> now.focus().offers() != null, offered);
        return start;
    }

    private void record(String name, long nanos) {
        times.computeIfAbsent(name, absent -> new ArrayList<>()).add(nanos / 1_000_000);
    }

    private void notice(Workspace workspace) {
        Editor editor = workspace.editor();
        awaited.entrySet()
                .removeIf(wait -> editor != null
                        && wait.getKey().test(editor)
                        && wait.getValue().complete(System.nanoTime()));
    }
}
