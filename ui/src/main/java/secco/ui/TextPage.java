package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import secco.stores.Library;
import secco.stores.format.TheoryFile;
import secco.stores.text.Diagnostic;
import secco.stores.text.Difference;
import secco.ui.model.Manuscript;
import secco.ui.model.Place;
import secco.ui.model.Workspace;

/** The text of the theory in view. It is saved and checked whenever the typing pauses. */
final class TextPage implements Views.Page {
    private final Workspace workspace;
    private final CodeArea area = Look.code("text");
    private final Label title = Look.label("", "pane-title");
    private final Label state = Look.label("", "hint");
    private final Label mistake = Look.paragraph("", "notice");
    private final PauseTransition pause = new PauseTransition(Duration.millis(500));
    private final Highlighter highlighter = new Highlighter(area);
    private final CheckBox symbols = new CheckBox("Turn ASCII into symbols");
    private final Label advice = Look.label("Ctrl+Space completes a name", "hint");
    private final Node conflict;
    private final VBox node;
    private @Nullable Manuscript manuscript;
    private @Nullable Place visited;
    private List<Diagnostic> mistakes = List.of();
    private boolean loading;

    TextPage(Workspace workspace) {
        this.workspace = workspace;
        conflict = Look.banner(
                "Another program has changed this file. The version that you do not choose is kept beside it.",
                Look.button(
                        "keep-mine",
                        "Keep mine",
                        () -> requireNonNull(manuscript).resolve(true)),
                Look.button(
                        "take-theirs",
                        "Take theirs",
                        () -> requireNonNull(manuscript).resolve(false)));
        state.setId("text-state");
        mistake.setId("text-mistake");
        mistake.setMaxWidth(Double.MAX_VALUE);
        mistake.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        symbols.setId("text-symbols");
        symbols.setSelected(true);
        symbols.setFocusTraversable(false);
        Supplier<@Nullable TheoryFile> theory = () -> manuscript == null ? null : manuscript.theory();
        new Completer(area, theory);
        new Speller(theory).serve(area, symbols::isSelected);
        pause.setOnFinished(event -> workspace.manuscripts().save(() -> {}));
        area.textProperty().addListener((property, was, text) -> {
            if (!loading && manuscript != null) {
                manuscript.type(text);
                state.setText("Saving…");
                pause.playFromStart();
            }
        });
        area.currentParagraphProperty().addListener((property, was, line) -> explain());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (KeyCombination.valueOf("Shortcut+S").match(event)) {
                event.consume();
                workspace.manuscripts().save(() -> {});
            }
        });
        VirtualizedScrollPane<CodeArea> scroller = new VirtualizedScrollPane<>(area);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        node = new VBox(
                Look.styled(new HBox(title, state, Look.spring(), advice, symbols), "pane-top", "title-row"),
                conflict,
                scroller,
                mistake);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        Place place = workspace.place();
        Manuscript next = place == null ? null : workspace.manuscripts().of(place.theory());
        String text = next == null ? "" : next.text();
        manuscript = next;
        if (!text.equals(area.getText())) {
            load(text);
        }
        area.setEditable(next != null && !next.isReadOnly());
        List.of(advice, symbols).forEach(help -> Look.showIf(help, area.isEditable()));
        Look.showIf(conflict, next != null && next.hasConflict());
        title.setText(
                next == null
                        ? "Choose a theory on the left, or make one with Store > New theory."
                        : next.theory().name());
        state.setText(next == null ? "" : state(next));
        mistakes = next == null ? List.of() : next.mistakes();
        highlighter.underline(mistakes);
        if (place != null && place != visited) {
            visited = place;
            int line = Math.min(place.line(), area.getParagraphs().size()) - 1;
            area.moveTo(line, 0);
            area.showParagraphAtTop(Math.max(0, line - 3));
        }
        explain();
    }

    @Override
    public void focus() {
        area.requestFocus();
    }

    private static String state(Manuscript text) {
        if (text.isReadOnly()) {
            return Library.holds(text.theory())
                    ? "Shipped: it can be read, but not changed"
                    : "Generated: change the model instead";
        }
        return !text.isModified() ? "Saved" : text.isStuck() ? "Not saved" : "Saving…";
    }

    /** Only what differs is replaced, so that the caret and the view stay where they are. */
    private void load(String text) {
        loading = true;
        Difference change = Difference.between(area.getText(), text);
        int caret = area.getCaretPosition();
        int moved = caret <= change.span().start()
                ? caret
                : caret >= change.span().end()
                        ? caret + text.length() - area.getLength()
                        : Math.min(caret, text.length());
        area.replaceText(change.span().start(), change.span().end(), change.replacement());
        area.getUndoManager().forgetHistory();
        area.moveTo(moved);
        loading = false;
    }

    /** Tells of the mistake on the caret's line. */
    private void explain() {
        mistake.setText(mistakes.stream()
                .filter(wrong -> wrong.line() == area.getCurrentParagraph() + 1)
                .map(Diagnostic::message)
                .collect(Collectors.joining("\n")));
        Look.showIf(mistake, !mistake.getText().isEmpty());
    }
}
