package secco.stores.format;

import java.util.List;
import java.util.Optional;
import secco.kernel.Definition;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;

/** Finds a file's {@code recursive} definitions. They are assumptions, as axioms are, though no rule stands for them. */
public final class Recursions {
    private Recursions() {}

    public static List<Definition> in(TheoryFile file) {
        String text = file.source().text();
        return Item.split(text).stream()
                .filter(item -> item.keyword().equals("recursive"))
                .flatMap(item -> definition(text, item, file.vocabulary()).stream())
                .filter(Definition::isRecursive)
                .distinct()
                .toList();
    }

    private static Optional<Definition> definition(String text, Item item, Vocabulary vocabulary) {
        try {
            Cursor in = new Cursor(text, item.head(), Grammar.CORE);
            in.take();
            in.accept("type");
            return vocabulary.theory().definition(vocabulary.symbol(in.name(), 0));
        } catch (Mistake reported) {
            return Optional.empty();
        }
    }
}
