package secco.stores.format;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import secco.stores.notation.Words;

/** The words that can finish one that is being typed in a theory. */
public final class Completions {
    private final Set<String> words = new TreeSet<>(Words.KEYWORDS);

    /** It knows the keywords, and all that the theory and its ancestors declare. */
    public Completions(TheoryFile theory) {
        for (TheoryFile file : theory.lineage()) {
            String text = file.source().text();
            Lexeme.of(text).stream()
                    .filter(lexeme -> lexeme.kind() == Lexeme.Kind.DECLARED)
                    .forEach(lexeme -> words.add(lexeme.span().of(text)));
        }
    }

    /** Where the word starts that ends at an offset. */
    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && (Words.continuesName(text.charAt(start - 1)) || text.charAt(start - 1) == '-')) {
            start--;
        }
        return start;
    }

    /** Those that start with it come first, and then those that hold it; of each, the shortest first. */
    public List<String> of(String typed) {
        return words.stream()
                .filter(word -> word.contains(typed) && !word.equals(typed))
                .sorted(Comparator.comparing((String word) -> !word.startsWith(typed))
                        .thenComparingInt(String::length))
                .toList();
    }
}
