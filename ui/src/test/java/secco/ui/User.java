package secco.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/**
 * Works the window with mouse and keyboard, and reads what it shows. Each action waits for the work that it starts. This
 * user never pauses between steps, so that they are saved only when it {@link #rest rests} or asks.
 */
final class User implements AutoCloseable {
    static {
        // Painting takes most of a test's time, and no test looks at the pixels.
        System.setProperty("javafx.animation.pulse", "8");
    }

    private static final KeyCode SHORTCUT =
            System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;

    private final FxRobot robot = new FxRobot();
    private final BaseRobot hands = robot.robotContext().getBaseRobot();
    private final Stage stage;
    private final MainWindow window;

    User(@Nullable Path store) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        assumeTrue(System.getenv("CI") != null || ask(User::canSetText), "on Linux, JavaFX needs Pango to set text");
        stage = ask(Stage::new);
        window = ask(() -> {
            MainWindow opened = new MainWindow(stage);
            stage.setX(0);
            stage.setY(0);
            opened.open(store);
            return opened;
        });
        settle();
        ask(() -> pauseFor(Duration.INDEFINITE));
    }

    /** Pauses until the steps so far have been saved. */
    User rest() throws TimeoutException {
        ask(() -> pauseFor(Duration.ONE));
        WaitForAsyncUtils.waitFor(
                2,
                TimeUnit.MINUTES,
                () -> ask(() -> window.workspace().unsaved().isEmpty()));
        return ask(() -> pauseFor(Duration.INDEFINITE)).settle();
    }

    private User pauseFor(Duration delay) {
        ((ProofPane) stage.getScene().lookup(".proof-pane")).autosave().waitFor(delay);
        return this;
    }

    private static boolean canSetText() {
        try {
            return new Text("x").getLayoutBounds().getWidth() > 0;
        } catch (LinkageError missing) {
            return false;
        }
    }

    User hover(String query) {
        moveTo(query);
        return settle();
    }

    private void moveTo(String query) {
        // The robot's own clickOn glides there, which takes most of a test's time.
        hands.moveMouse(
                ask(() -> robot.point(robot.lookup(query).match(User::isShown).<Node>query())
                        .query()));
    }

    User click(String query) {
        moveTo(query);
        hands.pressMouse(MouseButton.PRIMARY);
        hands.releaseMouse(MouseButton.PRIMARY);
        return settle();
    }

    User open(String rule) {
        return click("#entry-" + rule);
    }

    /** Selects lines by their labels. */
    User select(String first, String... more) {
        click("#line-" + first.replace('.', '-'));
        for (String label : more) {
            hands.pressKeyboard(SHORTCUT);
            click("#line-" + label.replace('.', '-'));
            hands.releaseKeyboard(SHORTCUT);
        }
        return this;
    }

    User press(KeyCode... keys) {
        List<KeyCode> chord = Stream.of(keys)
                .map(key -> key == KeyCode.SHORTCUT ? SHORTCUT : key)
                .toList();
        chord.forEach(hands::pressKeyboard);
        for (int i = chord.size() - 1; i >= 0; i--) {
            hands.releaseKeyboard(chord.get(i));
        }
        return settle();
    }

    /** Pastes into a field, since the robot's own typing pauses after each letter. */
    User type(String field, String text) {
        return ask(() -> {
                    TextField typed = robot.lookup(field).query();
                    typed.requestFocus();
                    typed.setText(text);
                    return this;
                })
                .settle();
    }

    /** Adds to a field a character at a time, as typing does. */
    User spell(String field, String text) {
        robot.interact(() -> {
            TextField typed = robot.lookup(field).query();
            text.chars().forEach(c -> typed.appendText(Character.toString(c)));
        });
        return settle();
    }

    String text(String field) {
        return ask(() -> robot.lookup(field).<TextField>query().getText());
    }

    /** The labels of the proof's rows that are in some state. */
    List<String> labels(String state) {
        return ask(() -> robot.lookup("#proof .list-cell").<IndexedCell<?>>queryAll().stream()
                .filter(cell ->
                        isShown(cell) && cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .sorted(Comparator.comparingInt(IndexedCell::getIndex))
                .map(cell -> words(cell.lookup(".number")))
                .toList());
    }

    /** Moves the pointer to the first place where a line's formula has some symbol. */
    User point(String line, String symbol) {
        hands.moveMouse(ask(() -> {
            Formula formula = robot.lookup(line + " .formula").query();
            int index = formula.text().indexOf(symbol);
            Bounds glyph = new javafx.scene.shape.Path(formula.rangeShape(index, index + 1)).getLayoutBounds();
            return formula.localToScreen(glyph.getCenterX(), glyph.getCenterY());
        }));
        return settle();
    }

    /** Clicks, with the middle button, where the pointer is. */
    User follow() {
        hands.pressMouse(MouseButton.MIDDLE);
        hands.releaseMouse(MouseButton.MIDDLE);
        return settle();
    }

    User drag(String line, String from, String to) {
        point(line, from);
        hands.pressMouse(MouseButton.PRIMARY);
        settle().point(line, to);
        hands.releaseMouse(MouseButton.PRIMARY);
        return settle();
    }

    /** Waits for a tooltip. */
    String hint() throws TimeoutException {
        Callable<Optional<String>> shown = () -> Window.getWindows().stream()
                .filter(Tooltip.class::isInstance)
                .map(tip -> ((Tooltip) tip).getText())
                .findFirst();
        WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> ask(shown).isPresent());
        return ask(shown).orElseThrow();
    }

    User choose(String step) {
        return type("#search", step);
    }

    User apply(String step) {
        return choose(step).press(KeyCode.ENTER);
    }

    User run(String tactic) {
        return type("#tactic", tactic).press(KeyCode.ENTER);
    }

    User save() {
        return press(KeyCode.SHORTCUT, KeyCode.S);
    }

    User closeWindow() {
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        return settle();
    }

    boolean hasWindow() {
        return ask(stage::isShowing);
    }

    boolean sees(String query) {
        return ask(() -> robot.lookup(query).queryAll().stream().anyMatch(User::isShown));
    }

    boolean canPress(String query) {
        return sees(query) && ask(() -> !robot.lookup(query).query().isDisabled());
    }

    /** The words, formulas and signs within a node, in order, with a bar between them. */
    String read(String query) {
        return ask(() -> words(robot.lookup(query).match(User::isShown).query()));
    }

    /** The same for each cell in sight of a list or tree. */
    List<String> rows(String query) {
        return ask(() -> robot.lookup(query + " .indexed-cell").<IndexedCell<?>>queryAll().stream()
                .filter(cell -> isShown(cell) && !cell.isEmpty())
                .sorted(Comparator.comparingInt(IndexedCell::getIndex))
                .map(User::words)
                .toList());
    }

    @Override
    public void close() throws TimeoutException {
        robot.interact(window.workspace()::close);
        FxToolkit.cleanupStages();
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable thrown) {
            throw new AssertionError("the window's thread threw", thrown);
        }
    }

    private static String words(Node node) {
        if (node.getAccessibleText() != null) {
            return node.getAccessibleText();
        }
        if (node instanceof Text text) {
            return text.getText();
        }
        if (node instanceof Labeled labeled
                && labeled.getText() != null
                && !labeled.getText().isEmpty()) {
            return labeled.getText();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .filter(Node::isVisible)
                        .map(User::words)
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(" | "))
                : "";
    }

    private static boolean isShown(Node node) {
        return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
    }

    private User settle() {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        // An event may put off its work to a later one, and that one to a third.
        for (int idle = 0; idle < 4; ) {
            if (ask(() -> isIdle(window.workspace()))) {
                idle++;
            } else {
                idle = 0;
                assertTrue(System.nanoTime() < deadline, "the background work does not end");
                LockSupport.parkNanos(2_000_000);
            }
        }
        return ask(() -> {
            for (Window shown : Window.getWindows()) {
                shown.getScene().getRoot().applyCss();
                shown.getScene().getRoot().layout();
            }
            return this;
        });
    }

    private static boolean isIdle(Workspace workspace) {
        Editor editor = workspace.editor();
        int waiting = editor != null
                        && (editor.searches().asking() != null
                                || editor.searches().paused() != null)
                ? 1
                : 0;
        return workspace.background().jobs().size() == waiting;
    }

    private static <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }
}
