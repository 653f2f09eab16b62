package secco.ui;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.Status;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Offer;
import secco.tactics.draft.Steps;
import secco.ui.model.Doubt;
import secco.ui.model.Editor;
import secco.ui.model.Notice;
import secco.ui.model.Selection;
import secco.ui.model.Workspace;

/** The right of the window: the steps that apply to the selection, and the details of the chosen one. */
final class StepsPane extends VBox {
    private final Workspace workspace;
    private final Label title = Look.label("", "pane-title");
    private final Label hint = Look.paragraph("", "hint");
    private final TextField search = new TextField();
    private final ListView<Offer> list = new ListView<>();
    private final Label nothing = Look.paragraph("", "hint");
    private final StepDetails details;
    private @Nullable List<Offer> drawn;
    /** The step that was asked for while the list was being made. */
    private @Nullable String awaited;

    StepsPane(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("side-pane");
        setId("steps-pane");
        setMinWidth(280);
        details = new StepDetails(workspace);
        title.setId("direction");
        search.setId("search");
        search.setPromptText("Search all rules by name");
        search.textProperty().addListener(text -> fill());
        search.setOnAction(event -> details.apply());
        Arrows.steer(search, list);
        Keys.share(search);
        list.setId("steps");
        list.setPlaceholder(nothing);
        list.setCellFactory(view -> new OfferCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, was, offer) -> details.show(offer));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                details.apply();
            }
        });
        SplitPane halves = new SplitPane(list, details);
        halves.setOrientation(Orientation.VERTICAL);
        halves.setDividerPositions(0.36);
        setVgrow(halves, Priority.ALWAYS);
        getChildren().addAll(Look.styled(new VBox(title, hint, search), "pane-top"), halves);
        workspace.watch(this::refresh);
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    /** Takes the step of that name if there is just one way to, or one that proves a goal. If not, it shows the ways, or why there is none. */
    void take(String name) {
        Editor editor = workspace.editor();
        if (editor == null) {
            return;
        }
        if (drawn == null) {
            awaited = name;
            return;
        }
        search.setText(name);
        Offer offer = list.getSelectionModel().getSelectedItem();
        if (offer == null || !Wording.name(offer, editor).equals(name)) {
            warn(name + " is no step for this selection.");
            return;
        }
        Steps.Outcome outcome = offer.outcome();
        if (outcome.objection() != null) {
            warn(name + " does not apply: " + editor.explain(outcome.objection()) + ".");
        } else if (outcome.drafts().size() == 1 || Wording.proves(offer, editor)) {
            editor.take(outcome.drafts().get(0));
        } else {
            warn(name + " applies in several ways. Choose one on the right, with the arrow keys and Enter.");
            details.focusWays();
        }
    }

    private void warn(String text) {
        workspace.tell(new Notice(Notice.Tone.WARNING, text));
    }

    @SuppressWarnings("ReferenceEquality") // Each selection gets a new list, and comparing offers is slow.
    private void refresh() {
        Editor editor = workspace.editor();
        List<Offer> offers = editor == null ? null : editor.focus().offers();
        search.setDisable(editor == null || editor.isReadOnly());
        if (editor == null || editor.isReadOnly()) {
            describe("Steps", "The steps that apply to a proof's selected lines appear here.");
        } else {
            describe(editor);
        }
        if (offers != drawn) {
            drawn = offers;
            if (offers == null) {
                search.clear();
            }
            fill();
            String name = awaited;
            awaited = null;
            if (name != null && offers != null) {
                Platform.runLater(() -> take(name));
            }
        }
        nothing.setText(vacancy());
    }

    /** Why the list is empty, if it is. */
    private String vacancy() {
        Editor editor = workspace.editor();
        if (editor == null || editor.isReadOnly()) {
            return "";
        }
        if (drawn == null) {
            return "Finding steps…";
        }
        if (editor.selection().subterm() != null) {
            return "No such equation or definition fits this subterm.";
        }
        if (!search.getText().isBlank()) {
            return "No rule has such a name.";
        }
        return editor.selection().parts().isEmpty() ? "" : "No step applies. Search for a rule to see why it does not.";
    }

    private void describe(Editor editor) {
        Selection selection = editor.selection();
        if (selection.subterm() != null) {
            describe(
                    "Steps on the subterm",
                    "What would rewrite, fold or unfold just there. Escape selects the whole line.");
        } else if (editor.handwork().canClear()
                && Optional.ofNullable(
                                editor.scrutiny().marks().get(selection.parts().get(0)))
                        .map(Mark::objection)
                        .isPresent()) {
            describe("A broken line", "Press Edit to correct it, or Clear to make it a goal again.");
        } else if (selection.parts().isEmpty()) {
            Elaboration checked = editor.scrutiny().elaboration();
            if (checked != null && checked.derivation() != null) {
                describe(
                        "Nothing is left to prove",
                        "Choose another rule on the left, or click a line to look into it.");
            } else if (checked != null && checked.objection() != null) {
                describe("Steps", "Click a line that has a cross, to mend it.");
            } else {
                describe("Steps", "Click a goal to work backward from it, or a known line to work forward.");
            }
        } else if (editor.searches().canExpand()) {
            describe("Forward steps", "What follows from this line. Expand shows how its tactic proved it.");
        } else if (selection.goal() == null) {
            describe("Forward steps", "What follows from the selection. Ctrl+click adds another line, or a goal.");
        } else if (selection.knowns().isEmpty()) {
            describe("Backward steps", "What would prove the goal. Ctrl+click adds a known line to use.");
        } else {
            describe("Mixed steps", "What would prove the goal from the other selected lines.");
        }
    }

    private void describe(String heading, String advice) {
        title.setText(heading);
        hint.setText(advice);
    }

    /** Rules that do not apply are listed only when searched for, so that the user can ask why. */
    private void fill() {
        Editor editor = workspace.editor();
        String wanted = search.getText().strip();
        String folded = wanted.toLowerCase(Locale.ROOT);
        List<Offer> found = editor == null || drawn == null
                ? List.of()
                : drawn.stream()
                        .filter(offer -> wanted.isEmpty()
                                ? offer.applies()
                                : Wording.name(offer, editor)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(folded))
                        .sorted(Comparator.comparing((Offer offer) ->
                                        !Wording.name(offer, editor).equals(wanted))
                                .thenComparing(offer ->
                                        !offer.applies() || doubt(offer, editor).isPresent()))
                        .toList();
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(found);
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        nothing.setText(vacancy());
    }

    /** The status of a rule that is not established. Such a rule proves too much too easily, so it is listed late. */
    private Optional<Status> doubt(Offer offer, Editor editor) {
        return offer.applies() && offer.move() instanceof Offer.Apply use
                ? Doubt.about(editor.entry().file().entry(use.rule()), workspace)
                        .map(Doubt::status)
                : Optional.empty();
    }

    private final class OfferCell extends ListCell<Offer> {
        OfferCell() {
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !isEmpty()) {
                    details.apply();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Offer offer, boolean empty) {
            super.updateItem(offer, empty);
            Editor editor = workspace.editor();
            if (offer == null || empty || editor == null) {
                setId(null);
                setGraphic(null);
                return;
            }
            String name = Wording.name(offer, editor);
            HBox line = Look.styled(
                    new HBox(
                            Look.rigid(Look.label(name, offer.applies() ? "step-name" : Styles.TEXT_SUBTLE)),
                            Look.spring(),
                            Look.label(Wording.effect(offer, editor), "aside")),
                    "item");
            doubt(offer, editor).ifPresent(status -> line.getChildren().add(1, Sign.of(status)));
            line.prefWidthProperty().bind(widthProperty().subtract(26));
            setId("step-" + name.replaceAll("[ .]", "-"));
            setGraphic(line);
        }
    }
}
