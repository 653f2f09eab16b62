package secco.ui.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import secco.stores.format.Plugins;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.tactics.draft.Part;

/** What a text on the command line asks for. */
public enum Instruction {
    /** A call: {@code induction(on n)}. */
    TACTIC,
    /** The name of a step for the selection: {@code and-I}, {@code unfold twice}. */
    STEP,
    /** One with the lines that it cites: {@code and-I(1, 2)}. */
    JUSTIFICATION,
    /** A new line or box. */
    LINE;

    private static final Pattern CALL = Pattern.compile("(tactic\\s+)?([^\\s(]+)\\s*(\\(.*\\))?(\\s*choosing.*)?");
    private static final Pattern NAMED =
            Pattern.compile("computation|(fold|unfold|sequent|same as|rewrite by) [^\\s(]+");
    private static final Pattern CITING = Pattern.compile("by\\s.*|(fold|unfold|sequent|oracle)\\s.*");

    /** Or throws a mistake, if the selection is not one that it can act on. */
    public static Instruction of(String typed, Editor editor) {
        String text = typed.strip();
        Vocabulary vocabulary = editor.entry().file().vocabulary();
        Matcher call = CALL.matcher(text);
        String name = call.matches() ? call.group(2) : "";
        if (text.startsWith("tactic ") || Plugins.tactic(name).isPresent() || vocabulary.hasScript(name)) {
            return given(editor.selection().goal() != null, "select a goal for the tactic to work on", TACTIC);
        }
        if (vocabulary.hasRule(text) || NAMED.matcher(text).matches()) {
            return given(!editor.selection().parts().isEmpty(), "select a goal or a known line first", STEP);
        }
        if (vocabulary.hasRule(name) || CITING.matcher(text).matches()) {
            return given(
                    editor.single() instanceof Part.Assertion, "select the one line that it justifies", JUSTIFICATION);
        }
        if (name.matches("\\p{L}{2,}(-\\p{L}+)+")) {
            throw new Mistake(0, "there is no rule or tactic named " + name);
        }
        return LINE;
    }

    private static Instruction given(boolean possible, String otherwise, Instruction instruction) {
        if (!possible) {
            throw new Mistake(0, otherwise);
        }
        return instruction;
    }
}
