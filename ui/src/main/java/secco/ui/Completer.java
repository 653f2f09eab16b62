package secco.ui;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Completions;
import secco.stores.format.TheoryFile;

/** On Ctrl+Space, finishes the word before the caret, or lists the words that could. */
final class Completer {
    private static final int MOST = 12;
    private static final int CONTEXT = 80;

    private final CodeArea area;
    private final ContextMenu menu = new ContextMenu();
    private final Supplier<@Nullable TheoryFile> theories;

    Completer(CodeArea area, Supplier<@Nullable TheoryFile> theories) {
        this.theories = theories;
        this.area = area;
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isControlDown() && event.getCode() == KeyCode.SPACE && area.isEditable()) {
                event.consume();
                complete();
            }
        });
        area.caretPositionProperty().addListener((property, was, now) -> menu.hide());
    }

    private void complete() {
        TheoryFile theory = theories.get();
        int end = area.getCaretPosition();
        int start = Completions.start(area.getText(), end);
        List<String> words = theory == null
                ? List.of()
                : new Completions(theory)
                        .of(area.getText(Math.max(0, start - CONTEXT), start), area.getText(start, end));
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
