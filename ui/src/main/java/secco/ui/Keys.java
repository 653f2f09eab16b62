package secco.ui;

import javafx.event.Event;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys that a field beside the proof leaves to the proof. */
final class Keys {
    private Keys() {}

    /** Escape goes to the proof's lines. While the field is empty, Undo and Redo are the proof's. */
    static void share(TextField field) {
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.clear();
                field.getScene().lookup("#proof").requestFocus();
                event.consume();
            } else if (event.getCode() == KeyCode.Z && event.isShortcutDown() && field.getLength() == 0) {
                Event.fireEvent(field.getParent(), event);
                event.consume();
            }
        });
    }
}
