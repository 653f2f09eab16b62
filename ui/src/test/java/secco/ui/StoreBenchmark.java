package secco.ui;

import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.stage.Stage;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.Ledger;
import secco.ui.model.Editor;
import secco.ui.model.Example;
import secco.ui.model.Preferences;
import secco.ui.model.Workspace;

/**
 * Times starting, rechecking after edits, and scrolling 5,000 obligations. Each store is opened by a new process with a heap
 * of 1 GB, on the display if there is one. It reports, and runs only when it is asked for. The options are those of
 * the launcher.
 */
@EnabledIfEnvironmentVariable(named = "SECCO_BENCHMARK", matches = ".+")
class StoreBenchmark {
    private static final int OBLIGATIONS = 5000;
    private static final int FRAMES = 300;
    private static final String LEMMA = "rule lemma for n from n : ℕ infer double(n) : ℕ proof by tactic auto\n";

    @Test
    void startsRechecksAndScrolls(@TempDir Path folder) throws Exception {
        Path tour = Example.TOUR.copyInto(folder.resolve("tour"));
        String path = jars(folder);
        String classes = folder.resolve("classes").toString();
        String archive = "-XX:SharedArchiveFile=" + folder.resolve("desktop.jsa");
        System.out.print("The first start, with no archive of classes, on the ");
        launch(tour, path, "-XX:DumpLoadedClassList=" + classes);
        java(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive, "-cp", path));
        for (int i = 0; i < 3; i++) {
            launch(tour, path, archive);
        }
        Path large = Files.createDirectory(folder.resolve("large"));
        Files.writeString(
                large.resolve("Model.theory"), "theory Model extends VDM\ndefine double(n) ≜ n + n\n" + LEMMA);
        Files.writeString(large.resolve("Many.theory"), obligations());
        launch(large, path, archive);
    }

    /** One in five has a proof by {@code auto}, and ten cite the lemma. */
    private static String obligations() {
        StringBuilder text = new StringBuilder("theory Many extends Model\n");
        for (int i = 0; i < OBLIGATIONS; i++) {
            text.append("\nrule f%d-subtype [origin \"m.vdmsl\" %d 3, definition \"f%d\", kind \"subtype\"]\n"
                    .formatted(i, i + 1, i / 10));
            text.append(
                    i % 500 == 1
                            ? "  for n from n : ℕ infer double(n) : ℕ\nproof by lemma(h1)\n"
                            : "  for n, s from n : ℕ, s : set of ℕ infer card s + n + " + i + " : ℕ\n");
            text.append(i % 5 == 0 ? "proof by tactic auto\n" : "");
        }
        return text.toString();
    }

    /** Classes can be archived only from jars, and VDMJ's jar puts its folder on the path, so that comes after these. */
    private static String jars(Path folder) {
        List<String> jars = new ArrayList<>();
        for (String place : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (Files.isDirectory(Path.of(place))) {
                String jar = folder.resolve(jars.size() + ".jar").toString();
                ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "cf", jar, "-C", place, ".");
                jars.add(jar);
            } else if (place.matches(".*(javafx|atlantafx|monocle)[^/]*jar")) {
                jars.add(place);
            }
        }
        return String.join(File.pathSeparator, jars);
    }

    private static void launch(Path store, String jars, String archiving) throws Exception {
        List<String> options = new ArrayList<>(List.of(
                archiving,
                "-XX:Tier4InvocationThreshold=50000",
                "-XX:Tier4MinInvocationThreshold=6000",
                "-XX:Tier4CompileThreshold=150000"));
        if (System.getenv("DISPLAY") == null) {
            options.addAll(List.of("-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dprism.order=sw"));
        }
        options.addAll(List.of("-cp", jars + File.pathSeparator + System.getProperty("java.class.path")));
        options.addAll(List.of(Run.class.getName(), store.toString(), Long.toString(System.currentTimeMillis())));
        java(options);
    }

    private static void java(List<String> options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Xlog:disable",
                "-Dfile.encoding=UTF-8"));
        command.addAll(options);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.inputReader()
                .lines()
                .filter(line -> !line.matches(".*(PlatformImpl|Unsupported JavaFX).*"))
                .forEach(System.out::println);
        Assertions.assertEquals(0, process.waitFor());
    }

    /** The process that is timed. Its arguments are a store, and when it was started. */
    static final class Run {
        private final Stage stage = new Stage();
        private final Workspace workspace;
        private final Path store;

        private Run(Path store) {
            this.store = store;
            MainWindow window = new MainWindow(stage, new Preferences(null));
            window.open(store);
            workspace = window.workspace();
        }

        public static void main(String[] arguments) {
            int status = 1;
            try {
                CompletableFuture<Run> opened = new CompletableFuture<>();
                Desktop.start(() -> opened.complete(new Run(Path.of(arguments[0]))));
                opened.get().measure(Long.parseLong(arguments[1]));
                status = 0;
            } catch (Exception failure) {
                System.getLogger("secco").log(System.Logger.Level.ERROR, "the benchmark failed", failure);
            }
            Runtime.getRuntime().halt(status);
        }

        private void measure(long started) throws Exception {
            System.out.println(store.getFileName() + ":");
            await(() -> workspace.checks().store() != null);
            report("rules listed", started, 0);
            await(() -> {
                Editor editor = workspace.editor();
                return editor != null && workspace.background().jobs().isEmpty();
            });
            report("checked, with a proof open and its steps listed", started, 0);
            if (requireNonNull(workspace.ledger()).store().obligations().isEmpty()) {
                return;
            }
            Platform.runLater(() -> {
                TabPane tabs = (TabPane) stage.getScene().lookup(".tab-pane");
                tabs.getSelectionModel()
                        .select(tabs.getTabs()
                                .filtered(tab -> tab.getText().equals("Obligations"))
                                .get(0));
            });
            await(() -> stage.getScene().lookup("#obligations .virtual-flow") != null);
            for (int i = 2; i < 5; i++) {
                String end = "n + " + i + " : ℕ\n";
                edit("a proof is added", "Many", text -> text.replace(end, end + "proof by tactic auto\n"));
            }
            edit("a lemma's proof changes", "Model", text -> text.replace("by tactic auto", "by ?"));
            edit("a conjecture is added", "Many", text -> text + "\nrule extra infer 0 : ℕ\n");
            edit("a definition changes", "Model", text -> text.replace("n + n", "2 * n"));
            scroll("3 rows a frame", 84);
            scroll("a page a frame", 420);
            System.gc();
            System.out.printf(
                    "  heap in use: %d MB%n",
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        }

        private void edit(String what, String theory, UnaryOperator<String> change) throws Exception {
            Path file = store.resolve(theory + ".theory");
            Files.writeString(file, change.apply(Files.readString(file)));
            Ledger before = workspace.ledger();
            long started = System.currentTimeMillis();
            long work = cpuMillis();
            Platform.runLater(workspace::reload);
            await(() -> workspace.ledger() != before);
            report(
                    what + ", and "
                            + requireNonNull(workspace.ledger()).rechecked().size() + " are rechecked",
                    started,
                    work);
            await(() -> workspace.background().jobs().isEmpty());
        }

        private void scroll(String how, double pixels) throws Exception {
            List<Double> frames = new ArrayList<>();
            List<Double> work = new ArrayList<>();
            long[] last = {0, 0};
            await(() -> {
                long now = System.nanoTime();
                long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                if (last[0] != 0) {
                    frames.add((now - last[0]) / 1e6);
                    work.add((used - last[1]) / 1e6);
                }
                last[0] = now;
                last[1] = used;
                ((VirtualFlow<?>) stage.getScene().lookup("#obligations .virtual-flow")).scrollPixels(pixels);
                return frames.size() == FRAMES;
            });
            System.out.printf(
                    "  scrolling %s: frames %s; the window's thread, in CPU time, %s%n",
                    how, spread(frames), spread(work));
        }

        private static String spread(List<Double> times) {
            Collections.sort(times);
            return "median %.1f ms, 95th percentile %.1f, worst %.1f"
                    .formatted(times.get(FRAMES / 2), times.get(FRAMES * 95 / 100), times.get(FRAMES - 1));
        }

        /** Asks once a frame, and returns a frame after the answer is yes, when that has been laid out. */
        private static void await(BooleanSupplier condition) throws Exception {
            CompletableFuture<Boolean> drawn = new CompletableFuture<>();
            Platform.runLater(new AnimationTimer() {
                private boolean met;

                @Override
                public void handle(long now) {
                    if (met) {
                        stop();
                        drawn.complete(true);
                    } else {
                        met = condition.getAsBoolean();
                    }
                }
            }::start);
            drawn.get();
        }

        private static void report(String what, long started, long work) {
            System.out.printf(
                    "  %s: %d ms, CPU %d ms%n", what, System.currentTimeMillis() - started, cpuMillis() - work);
        }

        private static long cpuMillis() {
            return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                            .getProcessCpuTime()
                    / 1_000_000;
        }
    }
}
