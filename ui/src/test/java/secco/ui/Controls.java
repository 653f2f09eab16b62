package secco.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;
import secco.ui.model.Lookout;
import secco.ui.model.Workspace;

/** Works the controls that a {@link User} cannot simply click. */
final class Controls {
    private static final FxRobot ROBOT = new FxRobot();

    private Controls() {}

    static User menu(User user, String name) {
        command(name);
        return settle(user);
    }

    /** The same, without waiting for the work that is under way. */
    static void command(String name) {
        ROBOT.interact(() -> ROBOT.lookup(".menu-bar").<MenuBar>query().getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> name.equals(item.getText()) && !item.isDisable())
                .findFirst()
                .orElseThrow()
                .fire());
    }

    static User pick(User user, String box, String option) {
        ROBOT.interact(() -> {
            ComboBox<String> options = ROBOT.lookup(box).query();
            assertTrue(options.getItems().contains(option), option);
            options.setValue(option);
        });
        return settle(user);
    }

    /** Types at the end of the theory's text. */
    static void append(String text) {
        ROBOT.interact(() -> {
            CodeArea area = ROBOT.lookup("#text").query();
            area.requestFocus();
            area.appendText(text);
            area.moveTo(area.getLength());
        });
    }

    /** Sends a control the events of typing. */
    static void key(String query, String text) {
        ROBOT.interact(() -> text.chars()
                .forEach(c -> ROBOT.lookup(query)
                        .query()
                        .fireEvent(new KeyEvent(
                                KeyEvent.KEY_TYPED,
                                Character.toString(c),
                                "",
                                KeyCode.UNDEFINED,
                                false,
                                false,
                                false,
                                false))));
    }

    /** Presses a button, without waiting for the work that is under way. */
    static void fire(String query) {
        ROBOT.interact(() -> ROBOT.lookup(query).<ButtonBase>query().fire());
    }

    static double height(String query) {
        return onWindow(
                () -> ROBOT.bounds(ROBOT.lookup(query).<Node>query()).query().getHeight());
    }

    static Workspace workspace() {
        return onWindow(
                () -> ROBOT.lookup("#start").<WelcomePage>query().window().workspace());
    }

    static Lookout lookOut() {
        Lookout lookout = new Lookout(workspace());
        ROBOT.interact(lookout::start);
        return lookout;
    }

    private static <T> T onWindow(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    static void replace(String old, String text) {
        ROBOT.interact(() -> {
            CodeArea area = ROBOT.lookup("#text").query();
            int start = area.getText().indexOf(old);
            area.replaceText(start, start + old.length(), text);
        });
    }

    static <T> T ask(String query, Function<CodeArea, T> question) {
        return onWindow(() -> question.apply(ROBOT.lookup(query).query()));
    }

    static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, condition);
    }

    static User settle(User user) {
        return user.press(KeyCode.SHIFT);
    }
}
