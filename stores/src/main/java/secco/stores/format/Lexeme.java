package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import secco.stores.notation.Words;
import secco.stores.text.Span;

/** A word, comment or literal of a theory's text. They are found without parsing, so the text may have any mistake. */
public record Lexeme(Kind kind, Span span) {
    public enum Kind {
        COMMENT,
        STRING,
        KEYWORD,
        /** The name that an item declares. */
        DECLARED,
        /** What follows {@code by}. */
        CITED,
        NUMERAL,
        WORD
    }

    public static List<Lexeme> of(String text) {
        List<Lexeme> found = new ArrayList<>();
        String previous = "";
        for (int at = 0, end; at < text.length(); at = end) {
            int c = text.codePointAt(at);
            end = at + Character.charCount(c);
            int closed = c == '"' || c == '\'' ? Words.endOfQuoted(text, at) : -1;
            if (text.startsWith("--", at)) {
                end = Words.endOfLine(text, at);
                found.add(new Lexeme(Kind.COMMENT, new Span(at, end)));
            } else if (closed >= 0 && (c == '"' || closed <= at + 8)) {
                end = closed;
                found.add(new Lexeme(Kind.STRING, new Span(at, end)));
            } else if (Words.continuesName(c)) {
                end = Words.endOfLabel(text, at);
                String word = text.substring(at, end);
                Kind kind = kindOf(word, previous);
                found.add(new Lexeme(kind, new Span(at, end)));
                previous = kind == Kind.KEYWORD && !previous.equals("by") ? word : "";
            } else if (!Words.isBlank(text.charAt(at))) {
                previous = "";
            }
        }
        return found;
    }

    private static Kind kindOf(String word, String previous) {
        if (Words.KEYWORDS.contains(word)) {
            return Kind.KEYWORD;
        }
        if (Words.isDigit(word, 0) || Words.isHypothesis(word)) {
            return Kind.NUMERAL;
        }
        return Words.ITEM_KEYWORDS.contains(previous) ? Kind.DECLARED : previous.equals("by") ? Kind.CITED : Kind.WORD;
    }
}
