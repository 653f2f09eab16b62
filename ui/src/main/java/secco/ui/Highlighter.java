package secco.ui;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import secco.stores.format.Lexeme;
import secco.stores.text.Diagnostic;
import secco.stores.text.Span;

/** Colours a theory's text and underlines its mistakes. A file may have megabytes, so only the lines near the view are done. */
final class Highlighter {
    private static final int MARGIN = 80;
    /** The symbols that monospaced fonts lack or cramp, which are set in the bundled one. */
    private static final Pattern RARE = Pattern.compile("[↦⋂⋃\\x{27C0}-\\x{2AFF}\\x{1D400}-\\x{1D7FF}]+");

    private final CodeArea area;
    private List<Diagnostic> mistakes = List.of();
    private int firstPainted;
    private int lastPainted = -1;
    private boolean due;

    Highlighter(CodeArea area) {
        this.area = area;
        area.plainTextChanges().subscribe(change -> repaint());
        area.viewportDirtyEvents().subscribe(scrolled -> schedule());
    }

    void underline(List<Diagnostic> found) {
        if (!found.equals(mistakes)) {
            mistakes = found;
            repaint();
        }
    }

    private void repaint() {
        lastPainted = -1;
        schedule();
    }

    private void schedule() {
        if (!due) {
            due = true;
            Platform.runLater(this::paint);
        }
    }

    private void paint() {
        due = false;
        int shown = area.getVisibleParagraphs().size();
        int end = area.getParagraphs().size() - 1;
        int top = shown == 0 ? area.getCurrentParagraph() : area.firstVisibleParToAllParIndex();
        if (firstPainted <= top && Math.min(end, top + shown) <= lastPainted) {
            return;
        }
        firstPainted = Math.max(0, top - MARGIN);
        lastPainted = Math.min(end, top + shown + MARGIN);
        String text = area.getText(firstPainted, 0, lastPainted, area.getParagraphLength(lastPainted));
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
        area.setStyleSpans(
                firstPainted, 0, spans.add(List.of(), text.length() - done).create());
        int origin = area.getAbsolutePosition(firstPainted, 0);
        RARE.matcher(text)
                .results()
                .forEach(symbol -> area.setStyle(origin + symbol.start(), origin + symbol.end(), List.of("rare")));
        for (Diagnostic wrong : mistakes) {
            int line = wrong.line() - 1;
            if (firstPainted <= line && line <= lastPainted) {
                Span word = Look.wordAt(area.getText(line), wrong.column() - 1);
                area.setStyle(line, word.start(), word.end(), List.of("mistaken"));
            }
        }
    }
}
