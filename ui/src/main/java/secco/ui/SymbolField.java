package secco.ui;

import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import secco.stores.notation.Keystrokes;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** A field for formulas, where spellings turn into the symbols of the theory in view. It watches text, and not keys. */
final class SymbolField extends TextField {
    private final Workspace workspace;

    SymbolField(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("symbol-field");
        setTextFormatter(new TextFormatter<>(this::convert));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                int caret = getCaretPosition();
                ending(caret, '\n').ifPresent(found -> replaceText(caret - found.length(), caret, found.symbol()));
            }
        });
    }

    private TextFormatter.Change convert(TextFormatter.Change change) {
        String typed = change.getText();
        if (typed.length() == 1 && typed.charAt(0) <= '~') {
            ending(change.getRangeStart(), typed.charAt(0)).ifPresent(found -> {
                int start = change.getRangeStart() - found.length();
                int caret = start + found.symbol().length() + 1;
                change.setRange(start, change.getRangeEnd());
                change.setText(found.symbol() + typed);
                change.selectRange(caret, caret);
            });
        }
        return change;
    }

    private Optional<Keystrokes.Replacement> ending(int position, char next) {
        return Optional.ofNullable(workspace.editor())
                .map(Editor::keystrokes)
                .flatMap(keystrokes -> keystrokes.before(getText(0, position), next));
    }
}
