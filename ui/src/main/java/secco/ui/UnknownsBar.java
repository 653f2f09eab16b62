package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Filling;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** Where a term is typed for an unknown. It is there only while the draft has one. */
final class UnknownsBar extends VBox {
    private final Workspace workspace;
    private final ComboBox<String> names = Look.rigid(new ComboBox<>());
    private final TextField term;
    private final Label mistake = Look.paragraph("", Styles.DANGER);
    private List<Filling> fillings = List.of();
    private @Nullable Draft drawn;

    UnknownsBar(Workspace workspace) {
        this.workspace = workspace;
        term = new SymbolField(workspace);
        getStyleClass().add("unknowns");
        names.setId("unknown");
        term.setId("unknown-term");
        Keys.share(term);
        term.setPromptText("a term, in ASCII or in symbols");
        term.setOnAction(event -> fill());
        term.textProperty().addListener(text -> Look.showIf(mistake, false));
        mistake.setId("unknown-mistake");
        HBox.setHgrow(term, Priority.ALWAYS);
        Button fill = Look.rigid(new Button("Fill in"));
        fill.setOnAction(event -> fill());
        getChildren()
                .addAll(
                        Look.styled(
                                new HBox(
                                        Look.rigid(new Label("Unknown")),
                                        names,
                                        Look.rigid(new Label("is")),
                                        term,
                                        fill),
                                "title-row"),
                        mistake);
        workspace.watch(this::refresh);
    }

    @SuppressWarnings("ReferenceEquality") // Each edit makes a new draft, and comparing drafts is slow.
    private void refresh() {
        Editor editor = workspace.editor();
        if (editor == null || editor.isReadOnly()) {
            drawn = null;
            fillings = List.of();
        } else if (editor.draft() != drawn) {
            drawn = editor.draft();
            fillings = editor.scrutiny().unknowns().stream()
                    .map(unknown -> new Filling(
                            editor.draft(), unknown, editor.entry().file().vocabulary()))
                    .toList();
            names.getItems().setAll(fillings.stream().map(Filling::heading).toList());
            names.getSelectionModel().selectFirst();
            term.clear();
            Look.showIf(mistake, false);
        }
        Look.showIf(this, !fillings.isEmpty());
    }

    private void fill() {
        try {
            Filling filling = fillings.get(Math.max(0, names.getSelectionModel().getSelectedIndex()));
            requireNonNull(workspace.editor()).take(filling.with(term.getText()));
            (isVisible() ? term : getScene().lookup("#proof")).requestFocus();
        } catch (Mistake wrong) {
            term.positionCaret(wrong.offset());
            mistake.setText(wrong.problem());
            Look.showIf(mistake, true);
        }
    }
}
