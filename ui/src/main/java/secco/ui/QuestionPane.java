package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.text.Mistake;
import secco.ui.model.Conversation;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** The question that a tactic is waiting on. It is there only while there is one. */
final class QuestionPane extends VBox {
    private static final int ROWS = 6;

    private final Workspace workspace;
    private final Label prompt = Look.paragraph("", "pane-title");
    private final Label goal = Look.label("", "mathematics");
    private final ListView<String> options = Look.formulas();
    private final TextField term;
    private final Label mistake = Look.paragraph("", Styles.DANGER);
    private Conversation.@Nullable Asking drawn;

    QuestionPane(Workspace workspace) {
        this.workspace = workspace;
        term = new SymbolField(workspace);
        getStyleClass().add("question");
        prompt.setId("question");
        goal.setGraphic(Look.label("The goal is", "hint"));
        options.setId("options");
        options.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                answer();
            }
        });
        options.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                answer();
            }
        });
        term.setId("answer-term");
        term.setPromptText("a term, in ASCII or in symbols");
        term.setOnAction(event -> answer());
        mistake.setId("answer-mistake");
        Button answer = Look.styled(new Button("Answer"), Styles.ACCENT, Styles.SMALL);
        answer.setId("answer");
        answer.setOnAction(event -> answer());
        Button decline = Look.styled(new Button("Decline"), Styles.SMALL);
        decline.setId("decline");
        decline.setOnAction(event -> conversation().decline(requireNonNull(drawn)));
        getChildren().addAll(prompt, goal, options, term, mistake, Look.styled(new HBox(answer, decline), "title-row"));
        workspace.watch(this::refresh);
    }

    @SuppressWarnings("ReferenceEquality") // A tactic may ask the same thing twice.
    private void refresh() {
        Editor editor = workspace.editor();
        Conversation.Asking asking = editor == null ? null : editor.searches().asking();
        Look.showIf(this, asking != null);
        if (asking != null && asking != drawn) {
            boolean typed = asking.options().isEmpty();
            prompt.setText(asking.question().prompt());
            goal.setText(asking.goal());
            Look.fill(options, asking.options(), ROWS);
            options.getSelectionModel().selectFirst();
            term.clear();
            Look.showIf(options, !typed);
            Look.showIf(term, typed);
            Look.showIf(mistake, false);
            (typed ? term : options).requestFocus();
        }
        drawn = asking;
    }

    private void answer() {
        Conversation.Asking asking = requireNonNull(drawn);
        try {
            if (asking.options().isEmpty()) {
                conversation().type(asking, term.getText());
            } else if (!options.getSelectionModel().isEmpty()) {
                conversation().choose(asking, options.getSelectionModel().getSelectedIndex());
            }
        } catch (Mistake wrong) {
            term.positionCaret(wrong.offset());
            mistake.setText(wrong.problem());
            Look.showIf(mistake, true);
        }
    }

    private Conversation conversation() {
        return requireNonNull(requireNonNull(workspace.editor()).searches().conversation());
    }
}
