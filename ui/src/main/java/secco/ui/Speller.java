package secco.ui;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Completions;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Keystrokes;

/** Turns spellings into the symbols of some theory, in text that is typed outside a proof. */
final class Speller {
    private final Supplier<@Nullable TheoryFile> theories;
    private @Nullable TheoryFile theory;
    private @Nullable Keystrokes keystrokes;

    Speller(Supplier<@Nullable TheoryFile> theories) {
        this.theories = theories;
    }

    TextField serve(TextField field) {
        field.getStyleClass().add("spelt");
        field.addEventFilter(KeyEvent.ANY, event -> {
            int caret = field.getCaretPosition();
            if (field.getSelection().getLength() == 0) {
                ending(field.getText(0, caret), event)
                        .ifPresent(found -> field.replaceText(caret - found.length(), caret, found.symbol()));
            }
        });
        return field;
    }

    /** A backslash works anywhere. An ASCII spelling is left alone outside formulas, and if the user keeps to ASCII. */
    void serve(CodeArea area, Supplier<Boolean> convertsAscii) {
        area.addEventFilter(KeyEvent.ANY, event -> {
            int caret = area.getCaretPosition();
            if (area.isEditable() && area.getSelection().getLength() == 0) {
                String line = area.getText(caret - area.getCaretColumn(), caret);
                ending(line, event)
                        .filter(found -> line.startsWith("\\", line.length() - found.length())
                                || (convertsAscii.get() && Completions.endsInFormula(area.getText(0, caret))))
                        .ifPresent(found -> area.replaceText(caret - found.length(), caret, found.symbol()));
            }
        });
    }

    private Optional<Keystrokes.Replacement> ending(String text, KeyEvent event) {
        String typed = event.getEventType() == KeyEvent.KEY_PRESSED && event.getCode() == KeyCode.ENTER
                ? " "
                : event.getEventType() == KeyEvent.KEY_TYPED && (!event.isShortcutDown() || event.isAltDown())
                        ? event.getCharacter()
                        : "";
        if (typed.length() != 1 || typed.charAt(0) < ' ' || typed.charAt(0) > '~') {
            return Optional.empty();
        }
        TheoryFile now = theories.get();
        // While a heading is mistyped, the theory has no notation.
        if (now != null && now != theory && now.isReadable()) {
            theory = now;
            keystrokes = new Keystrokes(now.vocabulary().grammar());
        }
        return Optional.ofNullable(keystrokes).flatMap(known -> known.before(text, typed.charAt(0)));
    }
}
