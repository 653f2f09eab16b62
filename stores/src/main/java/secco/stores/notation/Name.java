package secco.stores.notation;

import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Variable;

/** A name in a term. It remembers what it last stood for, since a proof uses the same few names again and again. */
final class Name {
    final String text;

    /** What it means unless a variable hides it. */
    final @Nullable Symbol symbol;

    private @Nullable Names scope;
    private @Nullable Variable variable;
    private @Nullable Application alone;

    Name(String text, Vocabulary vocabulary) {
        this.text = text;
        this.symbol = vocabulary.findSymbol(text);
    }

    /** The variable that it names, which has the given shape if this is its first use. */
    @Nullable
    Variable variable(Names names, Shape shape) {
        if (names != scope) {
            scope = names;
            variable = names.use(text, shape);
        }
        return variable;
    }

    /** Its head without arguments, as one term for all such uses. */
    Application alone(Head head) {
        if (alone == null || alone.head() != head) {
            alone = head.of();
        }
        return alone;
    }

    @Override
    public String toString() {
        return text;
    }
}
