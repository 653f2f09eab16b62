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
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.Diagnostic;
import secco.stores.text.Difference;
import secco.ui.model.Address;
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
    private final Label start = Look.paragraph(
            "This theory has no rules yet. Type one here, such as “rule same for P from P infer P”, or choose Store > New conjecture.",
            "advice");
    private final Node conflict;
    private final VBox node;
    private @Nullable Manuscript manuscript;
    private @Nullable Place visited;
    private List<Diagnostic> mistakes = List.of();
    private boolean loading;
    /** Whether the caret has moved in text that is yet to be checked. */
    private boolean wandered;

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
        area.setWrapText(true);
        conflict.visibleProperty().addListener(shown -> area.requestFollowCaret());
        state.setId("text-state");
        mistake.setId("text-mistake");
        start.setMaxWidth(Double.MAX_VALUE);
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
                wandered = true;
                pause.playFromStart();
            }
        });
        area.currentParagraphProperty().addListener((property, was, line) -> {
            explain();
            followCaret();
        });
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
                start,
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
            wandered = false;
            int line = Math.min(place.line(), area.getParagraphs().size()) - 1;
            loading = true;
            area.moveTo(line, 0);
            loading = false;
            area.showParagraphAtTop(Math.max(0, line - 3));
        }
        Look.showIf(
                start,
                area.isEditable() && next != null && next.theory().rules().isEmpty());
        explain();
        if (wandered) {
            followCaret();
        }
    }

    /** The rule that the user has moved the caret into is the one that the other tabs show, once it has been checked. */
    private void followCaret() {
        if (loading || manuscript == null) {
            return;
        }
        TheoryFile theory = manuscript.theory();
        Ledger ledger = workspace.ledger();
        wandered = manuscript.isModified()
                || !(Library.holds(theory)
                        || (ledger != null && ledger.store().theories().contains(theory)));
        RuleEntry shown = workspace.shown();
        if (!wandered) {
            theory.ruleOn(area.getCurrentParagraph() + 1)
                    .filter(entry -> shown == null || !Address.of(entry).equals(Address.of(shown)))
                    .ifPresent(workspace::showInPlace);
        }
    }

    @Override
    public void focus() {
        area.requestFocus();
    }

    private static String state(Manuscript text) {
        if (text.isReadOnly()) {
            return Library.holds(text.theory())
                    ? "Shipped: it can be read, but not changed"
                    : text.isNewer()
                            ? "In a newer format: it needs a newer Secco"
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
