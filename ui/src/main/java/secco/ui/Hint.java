package secco.ui;

import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/** One tooltip for all the rows of a proof, whose text is worked out only when the pointer comes to something. */
final class Hint {
    /** Without a compositor, a popup's shadow is drawn as a white frame. */
    static final String FLAT = "-fx-effect: null;";

    private final Node owner;
    private final Tooltip tooltip = new Tooltip();
    private final PauseTransition delay = new PauseTransition(Duration.millis(350));

    Hint(Node owner) {
        this.owner = owner;
        tooltip.setId("hint");
        tooltip.setStyle("-fx-font-family: 'STIXGeneral'; -fx-font-size: 16px;" + FLAT);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(560);
        tooltip.setConsumeAutoHidingEvents(false);
        owner.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
    }

    void show(String text, MouseEvent pointer) {
        hide();
        delay.setOnFinished(event -> {
            if (owner.getScene().getWindow().isShowing()) {
                tooltip.setText(text);
                tooltip.show(owner.getScene().getWindow(), pointer.getScreenX() + 8, pointer.getScreenY() + 18);
            }
        });
        delay.playFromStart();
    }

    void hide() {
        delay.stop();
        tooltip.hide();
    }
}
