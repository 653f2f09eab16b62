package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.text.Mistake;
import secco.ui.model.Address;
import secco.ui.model.Composition;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** Where a line, a box or a justification is typed. It is there only while one is, and a mistake leaves the text in it. */
final class LineBar extends VBox {
    private final Workspace workspace;
    private final Label title = Look.label("", "pane-title");
    private final TextField text;
    private final Label hint = Look.paragraph("", "hint");
    private final Label mistake = Look.paragraph("", Styles.DANGER);
    /** What was being typed in the proofs that have gone out of view. */
    private final Map<Address, String> unfinished = new HashMap<>();

    private @Nullable Editor owner;
    private @Nullable Composition drawn;

    LineBar(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("question");
        text = new SymbolField(workspace);
        text.setId("line-text");
        text.setOnAction(event -> enter());
        text.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                cancel();
            }
        });
        text.textProperty().addListener(typed -> object(null));
        HBox.setHgrow(text, Priority.ALWAYS);
        title.setId("line-title");
        mistake.setId("line-mistake");
        Button enter = Look.rigid(Look.styled(new Button("Enter"), Styles.ACCENT));
        enter.setOnAction(event -> enter());
        Button cancel = Look.rigid(new Button("Cancel"));
        cancel.setOnAction(event -> cancel());
        getChildren().addAll(title, Look.styled(new HBox(text, enter, cancel), "title-row"), hint, mistake);
        workspace.watch(this::refresh);
    }

    @SuppressWarnings("ReferenceEquality") // Asking again for the same edit starts it afresh.
    private void refresh() {
        Editor editor = workspace.editor();
        Composition composition = editor == null ? null : editor.handwork().composition();
        if (editor != owner && owner != null && drawn != null) {
            unfinished.put(Address.of(owner.entry()), text.getText());
        }
        Look.showIf(this, composition != null);
        if (editor != null && composition != null) {
            title.setText(composition.title(editor.draft()));
            if (composition != drawn) {
                begin(editor, composition);
            }
        }
        owner = editor;
        drawn = composition;
    }

    private void begin(Editor editor, Composition composition) {
        String kept = unfinished.remove(Address.of(editor.entry()));
        text.setText(
                kept != null
                        ? kept
                        : composition.start(
                                editor.draft(), editor.entry().file().vocabulary()));
        hint.setText(
                switch (composition.kind()) {
                    case NEW_LINE, REPLACEMENT ->
                        "A line: P and Q by and-I(1, 2). A box: from P infer Q. Without “by”, it is a goal.";
                    case LEMMA -> "It assumes the selected known lines or, with none, every hypothesis in sight.";
                    case NEW_BOX ->
                        "Assumptions and a conclusion: from P, Q infer R. Start with “for x” for a new variable.";
                    case JUSTIFICATION ->
                        "A rule and its lines, and-I(1, 2); a line that says the same, 3; or tactic auto.";
                });
        object(null);
        text.requestFocus();
        text.positionCaret(composition.kind() == Composition.Kind.NEW_BOX ? "from ".length() : text.getLength());
    }

    private void enter() {
        try {
            requireNonNull(owner).handwork().enter(requireNonNull(drawn), text.getText());
            getScene().lookup("#proof").requestFocus();
        } catch (Mistake wrong) {
            text.requestFocus();
            text.positionCaret(wrong.offset());
            object(wrong.problem());
        }
    }

    private void cancel() {
        requireNonNull(owner).handwork().compose(null);
        getScene().lookup("#proof").requestFocus();
    }

    private void object(@Nullable String problem) {
        mistake.setText(problem);
        Look.showIf(mistake, problem != null);
        Look.showIf(hint, problem == null);
    }
}
