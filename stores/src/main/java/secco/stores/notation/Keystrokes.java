package secco.stores.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a theory's symbols are typed on any keyboard: by an ASCII spelling, such as {@code in set}, or by a backslash and
 * either that spelling or the symbol's name, such as {@code \inset} or {@code \member}.
 */
public final class Keystrokes {
    /** The last {@code length} characters give way to the symbol. */
    public record Replacement(int length, String symbol) {}

    private final Map<String, String> symbols = new LinkedHashMap<>();

    public Keystrokes(Grammar grammar) {
        Words.PUNCTUATION.stream()
                .filter(Words.ASCII::containsKey)
                .forEach(mark -> symbols.put(Words.ASCII.get(mark), mark));
        // A spelling that is also some notation's only one, as * is, must be left as it is typed.
        Set<String> printed = new HashSet<>();
        for (Notation notation : grammar.notations()) {
            List<String> typed = runs(notation);
            List<String> shown = runs(grammar.spelling(notation.symbol(), false).orElse(notation));
            printed.addAll(shown);
            for (int i = 0; i < shown.size() && shown.size() == typed.size(); i++) {
                if (isAscii(typed.get(i)) && !isAscii(shown.get(i))) {
                    symbols.putIfAbsent(typed.get(i), shown.get(i));
                    name(typed.get(i).replace(" ", ""), shown.get(i));
                }
            }
            shown.stream()
                    .filter(run -> !isAscii(run) && !Words.ASCII.containsKey(run))
                    .findFirst()
                    .ifPresent(run -> name(notation.symbol().name(), run));
        }
        symbols.keySet().removeAll(printed);
    }

    private void name(String name, String symbol) {
        if (Words.isName(name) && isAscii(name)) {
            symbols.putIfAbsent("\\" + name, symbol);
        }
    }

    /**
     * What to replace at the end of a text, as another character is typed after it. A blank ends any spelling; a name
     * after a backslash ends at whatever cannot continue it.
     */
    public Optional<Replacement> before(String text, char next) {
        if (Words.continuesName(next) || text.chars().filter(c -> c == '"').count() % 2 == 1) {
            return Optional.empty();
        }
        return symbols.entrySet().stream()
                .filter(way -> next == ' ' || way.getKey().startsWith("\\"))
                .flatMap(way -> forms(way.getKey()).stream()
                        .filter(form -> endsWithToken(text, form))
                        .map(form -> new Replacement(form.length(), way.getValue())))
                .max(Comparator.comparingInt(Replacement::length));
    }

    /** By the time that {@code not in set} is complete, its first word has become a symbol. */
    private List<String> forms(String spelling) {
        int blank = spelling.indexOf(' ');
        String first = blank < 0 ? null : symbols.get(spelling.substring(0, blank));
        return first == null ? List.of(spelling) : List.of(spelling, first + spelling.substring(blank));
    }

    /** The symbol that a text has at a position, and the ways to type it, as a sentence. */
    public Optional<String> advice(String text, int position) {
        return symbols.values().stream()
                .filter(symbol -> {
                    int start = text.lastIndexOf(symbol, position);
                    return start >= 0 && position < start + symbol.length();
                })
                .max(Comparator.comparingInt(String::length))
                .map(symbol -> symbols.keySet().stream()
                        .filter(way -> symbol.equals(symbols.get(way)))
                        .sorted(Comparator.comparing(way -> way.startsWith("\\")))
                        .limit(3)
                        .collect(Collectors.joining("” or “", "To get " + symbol + ", type “", "”")));
    }

    private static boolean endsWithToken(String text, String token) {
        int start = text.length() - token.length();
        if (!text.endsWith(token) || start == 0 || token.startsWith("\\")) {
            return text.endsWith(token);
        }
        char previous = text.charAt(start - 1);
        return Words.startsName(token.charAt(0))
                ? !Words.continuesName(previous) && "-.@?\\<".indexOf(previous) < 0
                : previous > '~' || Words.continuesName(previous) || " ()[]{},".indexOf(previous) >= 0;
    }

    /** The words between a notation's slots. */
    private static List<String> runs(Notation notation) {
        List<String> runs = new ArrayList<>();
        boolean within = false;
        for (Notation.Piece piece : notation.pieces()) {
            if (piece instanceof Notation.Word word) {
                String start = within ? runs.remove(runs.size() - 1) + (word.spaced() ? " " : "") : "";
                runs.add(start + word.text());
            }
            within = piece instanceof Notation.Word;
        }
        return runs;
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 128);
    }
}
