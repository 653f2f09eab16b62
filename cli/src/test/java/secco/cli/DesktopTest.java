package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import secco.ui.Desktop;

/** The whole path: a model is imported, a person proves an obligation in the window, and a new process replays it. */
class DesktopTest {
    private static final String OBLIGATION = "Deposit-map-apply";

    private final FxRobot robot = new FxRobot();

    @TempDir
    private Path folder;

    private record Check(String status, String diagnostics) {}

    private static boolean canSetText() {
        try {
            return new Text("x").getLayoutBounds().getWidth() > 0;
        } catch (LinkageError missing) {
            return false;
        }
    }

    @BeforeEach
    void startTheToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    void closeTheWindow() throws TimeoutException {
        FxToolkit.cleanupStages();
    }

    @Test
    void aProofMadeInTheWindowIsReplayedByAnotherProcess() throws Exception {
        Path store = folder.resolve("lockers");
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        assertEquals(
                0,
                Secco.run(out, out, "import", "../examples/lockers/lockers.vdmsl", "--into", store.toString()),
                said::toString);

        assumeTrue(System.getenv("CI") != null || canSetText(), "on Linux, JavaFX needs Pango to set text");
        robot.interact(() -> Desktop.show(new Stage(), store));
        click("#entry-" + OBLIGATION);
        await("#rule-name", OBLIGATION);
        await("#rule-status", "open");
        click("#line-h4");
        apply("Forward steps", "unfold IsFree");
        await("#progress", "1 goal left.");
        click("#line-qed");
        apply("Backward steps", "and-E-right");
        await("#rule-status", "proved");

        assertEquals(new Check("proved", ""), check(store));

        Path file = store.resolve("LockersObligations.theory");
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        int step = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).endsWith("by unfold IsFree(h4)"))
                .findFirst()
                .orElseThrow();
        assertEquals("qed by and-E-right(1)", lines.get(step + 1));
        lines.set(step, lines.get(step).replace("∉", "∈"));
        Files.write(file, lines);

        Check altered = check(store);
        assertEquals("broken", altered.status);
        assertTrue(altered.diagnostics.startsWith(file + ":" + (step + 1) + ":"), altered.diagnostics);
        assertTrue(altered.diagnostics.contains(OBLIGATION + ": line 1 does not follow"), altered.diagnostics);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItNamesTheCommandsThatNeedNone() throws Exception {
        ProcessBuilder builder = secco().redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(Secco.BAD_INPUT, process.waitFor(), said);
        assertTrue(said.contains("secco: cannot open the desktop: "), said);
        assertTrue(said.contains("need no display: secco check, secco import, secco prove, secco export"), said);
    }

    private static ProcessBuilder secco(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Secco.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    private void apply(String direction, String step) throws TimeoutException {
        await("#direction", direction);
        robot.clickOn("#search").write(step, 0);
        await("#apply", "Apply " + step);
        click("#apply");
    }

    private void click(String query) throws TimeoutException {
        await(() -> robot.lookup(query).match(Node::isVisible).tryQuery().isPresent());
        robot.clickOn(query);
    }

    private void await(String label, String text) throws TimeoutException {
        await(() -> robot.lookup(label).queryLabeled().getText().equals(text));
    }

    private static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                2, TimeUnit.MINUTES, () -> WaitForAsyncUtils.asyncFx(condition).get());
        WaitForAsyncUtils.waitForFxEvents();
    }

    private Check check(Path store) throws IOException, InterruptedException {
        Path report = Files.createTempFile(folder, "report", ".json");
        Process process = secco("check", store.toString(), "--json", report.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        // The JVM announces options that it takes from the environment.
        String diagnostics = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                .replaceAll("(?m)^(NOTE: )?Picked up .*\\R", "");
        assertEquals(Secco.UNSETTLED, process.waitFor(), "the other obligations are open; " + diagnostics);
        Matcher status = Pattern.compile("\"name\" *: *\"" + OBLIGATION + "\",\\s*\"status\" *: *\"(\\w+)\"")
                .matcher(Files.readString(report));
        assertTrue(status.find(), "the report lists the obligation");
        return new Check(status.group(1), diagnostics);
    }
}
