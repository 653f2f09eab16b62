package secco.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Works the controls that a {@link User} cannot simply click. */
final class Controls {
    private static final FxRobot ROBOT = new FxRobot();

    private Controls() {}

    static User menu(User user, String name) {
        ROBOT.interact(() -> ROBOT.lookup(".menu-bar").<MenuBar>query().getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> name.equals(item.getText()) && !item.isDisable())
                .findFirst()
                .orElseThrow()
                .fire());
        return settle(user);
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
        });
    }

    static void replace(String old, String text) {
        ROBOT.interact(() -> {
            CodeArea area = ROBOT.lookup("#text").query();
            int start = area.getText().indexOf(old);
            area.replaceText(start, start + old.length(), text);
        });
    }

    static <T> T ask(String query, Function<CodeArea, T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(
                () -> question.apply(ROBOT.lookup(query).query())));
    }

    static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, condition);
    }

    static User settle(User user) {
        return user.press(KeyCode.SHIFT);
    }
}
