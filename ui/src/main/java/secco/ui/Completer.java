package secco.ui;

import java.util.List;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Completions;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Grammar;
import secco.stores.notation.Keystrokes;

/** On Ctrl+Space, finishes the word before the caret, or lists the words that could. It also turns {@code \and} into its symbol. */
final class Completer {
    private static final int MOST = 12;

    private final CodeArea area;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable TheoryFile theory;
    private Keystrokes keystrokes = new Keystrokes(Grammar.CORE);

    Completer(CodeArea area) {
        this.area = area;
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isControlDown() && event.getCode() == KeyCode.SPACE && area.isEditable()) {
                event.consume();
                complete();
            }
        });
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> spell(event.getCharacter()));
        area.caretPositionProperty().addListener((property, was, now) -> menu.hide());
    }

    void setTheory(TheoryFile theory) {
        this.theory = theory;
        keystrokes = new Keystrokes(theory.vocabulary().grammar());
    }

    /** ASCII spellings are left as they are typed: a file may keep to them, and its comments are prose. */
    private void spell(String typed) {
        if (area.isEditable()
                && typed.length() == 1
                && typed.charAt(0) >= ' '
                && area.getSelection().getLength() == 0) {
            int caret = area.getCaretPosition();
            String line = area.getText(caret - area.getCaretColumn(), caret);
            keystrokes
                    .before(line, typed.charAt(0))
                    .filter(found -> line.startsWith("\\", line.length() - found.length()))
                    .ifPresent(found -> area.replaceText(caret - found.length(), caret, found.symbol()));
        }
    }

    private void complete() {
        int end = area.getCaretPosition();
        int start = Completions.start(area.getText(), end);
        List<String> words = theory == null ? List.of() : new Completions(theory).of(area.getText(start, end));
        if (words.size() == 1) {
            area.replaceText(start, end, words.get(0));
            return;
        }
        menu.getItems()
                .setAll(words.stream()
                        .limit(MOST)
                        .map(word -> Look.item(word, "", () -> area.replaceText(start, end, word)))
                        .toList());
        area.getCaretBounds().ifPresent(caret -> menu.show(area, caret.getMinX(), caret.getMaxY()));
    }
}
