package secco.stores.notation;

import java.util.stream.Stream;
import secco.stores.text.Characters;
import secco.stores.text.Suggestion;

/** What a token that is out of place was probably meant to be, as the end of a message. */
final class Slips {
    private Slips() {}

    /** For a word that may be a misspelt keyword, or a letter that looks like an operator. */
    static String ofWord(String word, Grammar grammar) {
        return Words.KEYWORDS.contains(word) || words(grammar).anyMatch(word::equals)
                ? ""
                : Suggestion.of(word, Stream.concat(Words.KEYWORDS.stream(), words(grammar)));
    }

    /** For a character that no notation uses. */
    static String ofCharacter(int c, Grammar grammar) {
        String typed = Character.toString(c);
        String shape = Characters.shape(typed);
        return Stream.concat(words(grammar), Stream.of(shape).filter(plain -> plain.matches("[!-~]+")))
                .filter(word -> !word.equals(typed) && Characters.shape(word).equals(shape))
                .findFirst()
                // A word processor makes one dash of two hyphens.
                .map(word -> "; did you mean '" + word + (c == '–' || c == '—' ? "', or '--' for a comment?" : "'?"))
                .orElse("");
    }

    static Stream<String> words(Grammar grammar) {
        Stream<String> declared = grammar.notations().stream()
                .flatMap(notation -> notation.pieces().stream())
                .flatMap(piece -> piece instanceof Notation.Word word ? Stream.of(word.text()) : Stream.empty());
        return Stream.concat(Words.PUNCTUATION.stream(), declared).distinct();
    }
}
