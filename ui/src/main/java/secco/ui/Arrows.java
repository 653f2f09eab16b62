package secco.ui;

import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Lets Up and Down choose in a list while the keyboard stays in the field that searches it. */
final class Arrows {
    private Arrows() {}

    static void steer(TextField search, ListView<?> list) {
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                int next = list.getSelectionModel().getSelectedIndex() + (event.getCode() == KeyCode.UP ? -1 : 1);
                list.getSelectionModel()
                        .select(Math.max(0, Math.min(next, list.getItems().size() - 1)));
                list.scrollTo(Math.max(0, next - 2));
                event.consume();
            }
        });
    }
}
