package secco.bench;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Scene;
import picocli.CommandLine.Command;
import secco.kernel.Rule;
import secco.tactics.draft.Part;
import secco.tactics.draft.Steps;
import secco.ui.TimedWindow;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

@Command(name = "step", description = "Take steps in a proof of 1,000 lines, in the window.")
final class StepBenchmark implements Callable<Integer> {
    private static final int BOXES = 200;
    private static final int WARM_UP = 10;
    private static final int STEPS = 20;

    private final Map<String, List<Long>> times = new LinkedHashMap<>();
    private final Map<Predicate<Editor>, Runnable> awaited = new LinkedHashMap<>();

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

    @Override
    public Integer call() throws Exception {
        try (Scratch store = Scratch.create()) {
            Files.writeString(store.file("Long.theory"), theory());
            TimedWindow window = TimedWindow.open(store.folder());
            Workspace workspace = window.workspace();
            atRest(window, () -> {
                workspace.watch(() -> notice(editor(workspace)));
                editor(workspace)
                        .focus()
                        .fold(editor(workspace).focus().folding().togglingTyping());
            });
            for (int i = 0; i < WARM_UP + STEPS; i++) {
                atRest(window, () -> step(editor(workspace), window.scene()));
            }
            atRest(window, workspace::close);
        }
        System.out.printf(
                "The last %d steps, in a heap of %d MB%n",
                STEPS, Runtime.getRuntime().maxMemory() >> 20);
        times.forEach((name, all) -> System.out.printf(
                "  %s: %s; the very first, %d ms%n",
                name, Spread.of(all.subList(WARM_UP, all.size())).millis(), all.get(0)));
        return 0;
    }

    /** Acts once the last step has been saved, and all else is done. */
    private static void atRest(TimedWindow window, Runnable action) throws Exception {
        Workspace workspace = window.workspace();
        window.await(() -> {
            boolean rests = workspace.editor() != null
                    && workspace.background().jobs().isEmpty()
                    && workspace.unsaved().isEmpty();
            if (rests) {
                Platform.runLater(action);
            }
            return rests;
        });
    }

    private static Editor editor(Workspace workspace) {
        return requireNonNull(workspace.editor());
    }

    private void step(Editor editor, Scene scene) {
        Rule rule = editor.entry().file().vocabulary().rule("and-I", 0);
        List<Part.Assertion> goals = editor.draft().goals();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long work = threads.getCurrentThreadCpuTime();
        editor.take(
                Steps.apply(editor.draft(), rule, goals.get(goals.size() - 1).id(), List.of())
                        .drafts()
                        .get(0));
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        record("laid out, wall", System.nanoTime() - start);
        record("laid out, window thread's CPU", threads.getCurrentThreadCpuTime() - work);
        // The toolkit paints on a thread of its own, and a snapshot waits for it.
        scene.snapshot(null);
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

    private void notice(Editor editor) {
        for (Predicate<Editor> condition : List.copyOf(awaited.keySet())) {
            if (condition.test(editor)) {
                requireNonNull(awaited.remove(condition)).run();
            }
        }
    }
}
