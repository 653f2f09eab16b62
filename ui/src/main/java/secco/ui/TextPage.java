package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;
import secco.stores.Library;
import secco.stores.format.Lexeme;
import secco.stores.format.TheoryFile;
import secco.stores.text.Diagnostic;
import secco.stores.text.Span;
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
    private final Completer completer = new Completer(area);
    private final Node conflict;
    private final VBox node;
    private @Nullable Manuscript manuscript;
    private @Nullable Place visited;
    private @Nullable TheoryFile read;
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
        pause.setOnFinished(event -> workspace.manuscripts().save(() -> {}));
        area.textProperty().addListener((property, was, text) -> {
            if (!loading && manuscript != null) {
                manuscript.type(text);
                state.setText("Not saved yet");
                pause.playFromStart();
                Platform.runLater(this::paint);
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
                Look.styled(new HBox(title, Look.spring(), state), "pane-top", "item"), conflict, scroller, mistake);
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
        boolean stale = next != manuscript || !text.equals(area.getText());
        manuscript = next;
        if (stale) {
            load(text);
        }
        area.setEditable(next != null && !next.isReadOnly());
        Look.showIf(conflict, next != null && next.hasConflict());
        title.setText(
                next == null
                        ? "Choose a theory on the left, or make one with Store > New theory."
                        : next.theory().name());
        state.setText(next == null ? "" : state(next));
        if (next != null && next.theory() != read) {
            read = next.theory();
            completer.setTheory(read);
        }
        List<Diagnostic> found = next == null ? List.of() : next.mistakes();
        if (stale || !found.equals(mistakes)) {
            mistakes = found;
            paint();
        }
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
        return text.isModified() ? "Not saved yet" : "Saved";
    }

    private void load(String text) {
        loading = true;
        int caret = area.getCaretPosition();
        area.replaceText(text);
        area.getUndoManager().forgetHistory();
        area.moveTo(Math.min(caret, area.getLength()));
        area.requestFollowCaret();
        loading = false;
    }

    private void paint() {
        String text = area.getText();
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int done = 0;
        for (Lexeme lexeme : Lexeme.of(text)) {
            if (lexeme.kind() != Lexeme.Kind.WORD) {
                spans.add(List.of(), lexeme.span().start() - done);
                done = lexeme.span().end();
                spans.add(
                        List.of(lexeme.kind().name().toLowerCase(Locale.ROOT)),
                        done - lexeme.span().start());
            }
        }
        area.setStyleSpans(0, spans.add(List.of(), text.length() - done).create());
        for (Diagnostic wrong : mistakes) {
            if (wrong.line() <= area.getParagraphs().size()) {
                Span word = Look.wordAt(area.getText(wrong.line() - 1), wrong.column() - 1);
                area.setStyle(wrong.line() - 1, word.start(), word.end(), List.of("mistaken"));
            }
        }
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
