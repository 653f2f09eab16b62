package secco.bench;

import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.scene.control.skin.VirtualFlow;
import picocli.CommandLine.Command;
import secco.stores.Ledger;
import secco.ui.TimedWindow;
import secco.ui.model.Editor;
import secco.ui.model.Example;
import secco.ui.model.Workspace;

/** Each store is opened by a new process, with a heap of 1 GB and an archive of classes such as the launcher makes. */
@Command(name = "window", description = "Start the window, and edit and scroll a store of 5,000 obligations.")
final class StoreBenchmark implements Callable<Integer> {
    private static final int OBLIGATIONS = 5000;
    private static final int FRAMES = 300;
    private static final String LEMMA = "rule lemma for n from n : ℕ infer double(n) : ℕ proof by tactic auto\n";

    @Override
    public Integer call() throws Exception {
        try (Scratch scratch = Scratch.create()) {
            measure(scratch.folder());
        }
        return 0;
    }

    private static void measure(Path folder) throws Exception {
        Path tour = Example.TOUR.copyInto(folder.resolve("tour"));
        String path = jars();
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
    private static String jars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(place -> place.matches(".*/(secco-|javafx|atlantafx|openjfx)[^/]*jar"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void launch(Path store, String jars, String archiving) throws Exception {
        List<String> options =
                new ArrayList<>(List.of(archiving, "-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=128m"));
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
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the window's process exited with " + process.exitValue());
        }
    }

    /** The process that is timed. Its arguments are a store, and when it was started. */
    static final class Run {
        private final TimedWindow window;
        private final Workspace workspace;
        private final Path store;

        private Run(Path store) throws Exception {
            this.store = store;
            this.window = TimedWindow.open(store);
            this.workspace = window.workspace();
        }

        public static void main(String[] arguments) {
            int status = 1;
            try {
                new Run(Path.of(arguments[0])).measure(Long.parseLong(arguments[1]));
                status = 0;
            } catch (Exception failure) {
                System.getLogger("secco").log(System.Logger.Level.ERROR, "the benchmark failed", failure);
            }
            Runtime.getRuntime().halt(status);
        }

        private void measure(long started) throws Exception {
            System.out.println(store.getFileName() + ":");
            window.await(() -> workspace.checks().store() != null);
            report("rules listed", started, 0);
            window.await(() -> {
                Editor editor = workspace.editor();
                return editor != null && workspace.background().jobs().isEmpty();
            });
            report("checked, with a proof open and its steps listed", started, 0);
            if (requireNonNull(workspace.ledger()).store().obligations().isEmpty()) {
                return;
            }
            Platform.runLater(() -> {
                TabPane tabs = (TabPane) window.scene().lookup(".tab-pane");
                tabs.getSelectionModel()
                        .select(tabs.getTabs()
                                .filtered(tab -> tab.getText().equals("Obligations"))
                                .get(0));
            });
            window.await(() -> window.scene().lookup("#obligations .virtual-flow") != null);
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
            window.await(() -> workspace.ledger() != before);
            report(
                    what + ", and "
                            + requireNonNull(workspace.ledger()).rechecked().size() + " are rechecked",
                    started,
                    work);
            window.await(() -> workspace.background().jobs().isEmpty());
        }

        private void scroll(String how, double pixels) throws Exception {
            List<Double> frames = new ArrayList<>();
            List<Double> work = new ArrayList<>();
            long[] last = {0, 0};
            window.await(() -> {
                long now = System.nanoTime();
                long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                if (last[0] != 0) {
                    frames.add((now - last[0]) / 1e6);
                    work.add((used - last[1]) / 1e6);
                }
                last[0] = now;
                last[1] = used;
                ((VirtualFlow<?>) window.scene().lookup("#obligations .virtual-flow")).scrollPixels(pixels);
                return frames.size() == FRAMES;
            });
            System.out.printf(
                    "  scrolling %s: frames %s; the window's thread, in CPU time, %s%n",
                    how, Spread.of(frames).millis(), Spread.of(work).millis());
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
