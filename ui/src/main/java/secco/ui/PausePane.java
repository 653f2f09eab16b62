package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.ui.model.Conversation;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** Where a tactic that is being stepped through has got to. It is there only while one has paused. */
final class PausePane extends VBox {
    private static final int ROWS = 4;

    private final Workspace workspace;
    private final Label place = Look.label("", "pane-title");
    private final Label call = Look.label("", "mathematics");
    private final Label goal = Look.label("", "mathematics");
    private final ListView<String> lines = Look.formulas();
    private final Button next = Look.styled(new Button("Next call"), Styles.ACCENT, Styles.SMALL);
    private Conversation.@Nullable Pause drawn;

    PausePane(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("question");
        setId("pause");
        call.setGraphic(Look.label("About to call", "hint"));
        goal.setGraphic(Look.label("The goal is", "hint"));
        lines.setId("pause-lines");
        next.setId("next-call");
        next.setOnAction(event -> resume(true));
        Button finish = Look.styled(new Button("Run to the end"), Styles.SMALL);
        finish.setId("finish");
        finish.setOnAction(event -> resume(false));
        getChildren().addAll(place, call, goal, lines, Look.styled(new HBox(next, finish), "title-row"));
        workspace.watch(this::refresh);
    }

    @SuppressWarnings("ReferenceEquality") // A tactic may pause twice in the same state.
    private void refresh() {
        Editor editor = workspace.editor();
        Conversation.Pause pause = editor == null ? null : editor.searches().paused();
        Look.showIf(this, pause != null);
        if (pause != null && pause != drawn) {
            place.setText("Paused in " + pause.place());
            call.setText(pause.call());
            goal.setText(pause.goal());
            Look.fill(lines, pause.lines(), ROWS);
            Look.showIf(lines, !pause.lines().isEmpty());
            next.requestFocus();
        }
        drawn = pause;
    }

    private void resume(boolean stepping) {
        requireNonNull(requireNonNull(workspace.editor()).searches().conversation())
                .resume(requireNonNull(drawn), stepping);
    }
}
