package secco.stores.notation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.stores.text.Characters;
import secco.stores.text.Mistake;
import secco.stores.text.Typography;

/** The fixed part of the lexical syntax: blanks, names, keywords and escapes. */
public final class Words {
    /** In front of a name, it says that the name is no keyword and starts no notation. */
    public static final char QUOTE = '`';

    /** The keywords that start the heading or an item. */
    public static final Set<String> ITEM_KEYWORDS = Set.of(
            "theory",
            "constant",
            "type",
            "binder",
            "define",
            "recursive",
            "abbreviation",
            "axiom",
            "rule",
            "morphism",
            "tactic");

    public static final Set<String> KEYWORDS = Stream.concat(
                    ITEM_KEYWORDS.stream(),
                    Stream.of("extends", "notation", "meets", "for", "from", "infer", "proof", "qed", "by"))
            .collect(Collectors.toUnmodifiableSet());

    static final Map<String, String> ASCII = Map.of("≜", "==", "·", "&", "↦", "|->");
    static final List<String> PUNCTUATION =
            List.of("(", ")", "[", "]", ",", ":", ".", "?", "≜", "==", "·", "&", "↦", "|->");

    private Words() {}

    public static boolean isBlank(char c) {
        return c <= ' '
                ? Character.isWhitespace(c)
                : c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    public static boolean startsName(int c) {
        return c < 128 ? (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') : Character.isLetter(c);
    }

    public static boolean continuesName(int c) {
        return c < 128
                ? (c >= 'a' && c <= 'z')
                        || (c >= 'A' && c <= 'Z')
                        || (c >= '0' && c <= '9')
                        || c == '_'
                        || c == '\''
                        || c == QUOTE
                : Character.isLetterOrDigit(c) || (c >= '₀' && c <= '₉');
    }

    public static boolean isName(String text) {
        return !text.isEmpty() && startsName(text.codePointAt(0)) && endOfName(text, 0) == text.length();
    }

    public static int endOfName(String text, int start) {
        int end = start;
        while (end < text.length()) {
            int c = text.charAt(end);
            c = c < 128 ? c : text.codePointAt(end);
            if (!continuesName(c)) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    /** A label is names joined by hyphens, and may be qualified. */
    public static int endOfLabel(String text, int start) {
        int end = endOfName(text, start);
        while (end + 1 < text.length()
                && (text.charAt(end) == '-' || text.charAt(end) == '.')
                && continuesName(text.codePointAt(end + 1))) {
            end = endOfName(text, end + 1);
        }
        return end;
    }

    public static int endOfLine(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** Where the string or character that starts here ends; -1 if it does not end on its line. */
    public static int endOfQuoted(String text, int start) {
        char quote = text.charAt(start);
        for (int i = start + 1; i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '\r'; i++) {
            if (text.charAt(i) == quote) {
                return i + 1;
            }
            i += text.charAt(i) == '\\' ? 1 : 0;
        }
        return -1;
    }

    public static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** Whether it is {@code h} with digits, which names a hypothesis. */
    public static boolean isHypothesis(String word) {
        if (word.length() < 2 || word.charAt(0) != 'h') {
            return false;
        }
        int end = 1;
        while (isDigit(word, end)) {
            end++;
        }
        return end == word.length();
    }

    static String canonical(String symbol) {
        return switch (symbol) {
            case "==" -> "≜";
            case "&" -> "·";
            case "|->" -> "↦";
            default -> symbol;
        };
    }

    /** Text between quotation marks, with escapes for whatever could not be read back or seen. */
    public static String quoted(String text, char quote) {
        StringBuilder result = new StringBuilder().append(quote);
        boolean misleads = !Typography.plain(text).equals(text);
        text.codePoints().forEach(c -> {
            int escape = "\n\t\r\\".indexOf(c);
            boolean hidden = misleads && Typography.isElusive(c);
            if (escape >= 0 || c == quote) {
                result.append('\\').append(escape < 0 ? quote : "ntr\\".charAt(escape));
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || hidden) {
                result.append(Characters.escape(c));
            } else {
                result.appendCodePoint(c);
            }
        });
        return result.append(quote).toString();
    }

    static String unquoted(String text, int start, int end) {
        StringBuilder result = new StringBuilder();
        for (int i = start + 1; i < end - 1; i++) {
            char c = text.charAt(i);
            if (c != '\\') {
                result.append(c);
            } else if (text.charAt(++i) == 'u'
                    && i + 5 < end
                    && text.substring(i + 1, i + 5).matches("\\p{XDigit}+")) {
                result.append((char) Integer.parseInt(text.substring(i + 1, i + 5), 16));
                i += 4;
            } else {
                int escape = "ntr\\\"'".indexOf(text.charAt(i));
                if (escape < 0) {
                    throw new Mistake(i - 1, "unknown escape \\" + text.charAt(i));
                }
                result.append("\n\t\r\\\"'".charAt(escape));
            }
        }
        return result.toString();
    }
}
