package secco.stores.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Theory;

/**
 * The notations of a theory and its ancestors, indexed for reading and printing. A notation hides an ancestor's with the
 * same outline; between unrelated theories the two are rivals, and neither can be used.
 */
public final class Grammar {
    /** Knows only the core's punctuation. */
    public static final Grammar CORE = new Grammar(List.of());

    /** A symbol as it is written, and the next longest that starts with the same character. */
    record Spelling(String text, Token token, @Nullable Spelling shorter) {}

    private final Map<String, List<Notation>> byOutline = new LinkedHashMap<>();
    private final Map<String, Uses> byWord = new HashMap<>();
    private final Map<Symbol, List<Notation>> bySymbol = new HashMap<>();
    private final @Nullable Spelling[] asciiSymbols = new Spelling[128];
    private final @Nullable Token[] marks = new Token[128];
    private final Map<Character, Spelling> otherSymbols = new HashMap<>();
    private final Set<String> reserved = new HashSet<>();
    private final Map<Symbol, Definition> abbreviations = new LinkedHashMap<>();
    private @Nullable Notation strings;
    private boolean quotes;

    Grammar(List<Grammar> parents) {
        Words.PUNCTUATION.forEach(this::addSymbol);
        for (Grammar parent : parents) {
            for (List<Notation> notations : parent.byOutline.values()) {
                for (Notation notation : notations) {
                    add(notation);
                }
            }
            abbreviations.putAll(parent.abbreviations);
            strings = parent.strings != null ? parent.strings : strings;
            quotes |= parent.quotes;
        }
    }

    /** Gives a symbol its notation, or throws an IllegalArgumentException that says why it cannot have it. */
    public void declare(Symbol symbol, List<Parameter> parameters, Spellings spellings) {
        List<Notation> notations = spellings.notations(symbol, parameters);
        for (Notation notation : notations) {
            for (Notation other : byOutline.getOrDefault(notation.outline(), List.of())) {
                if (other.symbol().theory() == symbol.theory()) {
                    throw new IllegalArgumentException("this is already the notation of " + other.symbol());
                }
            }
        }
        notations.forEach(this::add);
        strings = spellings.strings() ? notations.get(0) : strings;
    }

    /** The first words of the notations that these spellings would take the place of. */
    public List<String> hiddenBy(Symbol symbol, List<Parameter> parameters, Spellings spellings) {
        return spellings.notations(symbol, parameters).stream()
                .filter(notation -> readings(notation).stream()
                        .anyMatch(other -> other.symbol().theory() != symbol.theory()))
                .flatMap(notation -> notation.opening().stream().limit(1))
                .toList();
    }

    /** Makes the parser expand a defined symbol at once, and the printer put it back where it has a notation. */
    public void abbreviate(Definition definition) {
        abbreviations.put(definition.symbol(), definition);
    }

    /** Makes {@code <Name>} a literal. */
    public void readQuotes() {
        quotes = true;
    }

    private void add(Notation notation) {
        List<Notation> same = byOutline.computeIfAbsent(notation.outline(), outline -> new ArrayList<>());
        Theory theory = notation.symbol().theory();
        for (Notation other : same) {
            if (other.symbol().theory().inherits(theory)) {
                return;
            }
        }
        List<String> opening = notation.opening();
        Uses uses = entry(opening.isEmpty() ? "" : opening.get(0));
        for (int i = same.size() - 1; i >= 0; i--) {
            if (theory.inherits(same.get(i).symbol().theory())) {
                uses.remove(same.remove(i));
            }
        }
        same.add(notation);
        uses.add(notation);
        bySymbol.computeIfAbsent(notation.symbol(), symbol -> new ArrayList<>()).add(notation);
        for (Notation.Piece piece : notation.pieces()) {
            if (piece instanceof Notation.Word word && isSymbol(word.text())) {
                addSymbol(word.text());
            }
        }
        if (!notation.startsWithOperand()) {
            if (opening.size() == 1 || !opening.get(1).equals("!")) {
                reserved.add(opening.get(0));
            }
        } else if (opening.size() > 1 && Words.isName(opening.get(0))) {
            // Otherwise a name could continue an operator: "in" and then a variable called "set".
            reserved.addAll(opening.subList(1, opening.size()));
        }
    }

    private Uses entry(String word) {
        return byWord.computeIfAbsent(word, absent -> new Uses());
    }

    private static boolean isSymbol(String word) {
        char first = word.charAt(0);
        return first > '~' || !Character.isLetterOrDigit(first);
    }

    private void addSymbol(String symbol) {
        char first = symbol.charAt(0);
        if (first < asciiSymbols.length) {
            Spelling longest = with(symbol, asciiSymbols[first]);
            asciiSymbols[first] = longest;
            marks[first] = longest.text.length() == 1 && !Cursor.mayStartMore(first) ? longest.token : null;
        } else {
            otherSymbols.put(first, with(symbol, otherSymbols.get(first)));
        }
    }

    private Spelling with(String symbol, @Nullable Spelling rivals) {
        if (rivals == null || rivals.text.length() < symbol.length()) {
            String text = Words.canonical(symbol);
            return new Spelling(symbol, new Token(Cursor.Kind.SYMBOL, text, entry(text)), rivals);
        }
        return rivals.text.equals(symbol)
                ? rivals
                : new Spelling(rivals.text, rivals.token, with(symbol, rivals.shorter));
    }

    /** By character, the ASCII symbols that are a whole token whatever follows them. */
    @Nullable
    Token[] marks() {
        return marks;
    }

    /** The longest declared symbol at a position, where the given character stands. */
    @Nullable
    Spelling symbolAt(String text, int position, char first) {
        Spelling symbol = first < asciiSymbols.length ? asciiSymbols[first] : otherSymbols.get(first);
        while (symbol != null && symbol.text.length() > 1 && !text.startsWith(symbol.text, position)) {
            symbol = symbol.shorter;
        }
        return symbol;
    }

    boolean hasQuotes() {
        return quotes;
    }

    Uses uses(String word) {
        return byWord.getOrDefault(word, Uses.NONE);
    }

    List<Notation> suffixes(Sort sort, String word) {
        return List.of(uses(word).suffixes(sort));
    }

    /** The notation that lets a literal stand as a type. */
    Optional<Notation> literalType() {
        return suffixes(Sort.TYPE, "").stream().findFirst();
    }

    /** The notation {@code _(_)}, by which a variable or constant is applied. */
    Optional<Notation> application() {
        return byOutline.getOrDefault(Sort.EXPRESSION + " _ ( _ )", List.of()).stream()
                .findFirst();
    }

    Optional<Notation> strings() {
        return Optional.ofNullable(strings);
    }

    /** The notations that are written like this one: itself alone, unless it is hidden or has rivals. */
    List<Notation> readings(Notation notation) {
        return byOutline.getOrDefault(notation.outline(), List.of());
    }

    /** Every notation that is not hidden, in the order declared. */
    List<Notation> notations() {
        return byOutline.values().stream().flatMap(List::stream).toList();
    }

    /** The first notation that would be read back as the symbol. */
    Optional<Notation> spelling(Symbol symbol, boolean ascii) {
        return bySymbol.getOrDefault(symbol, List.of()).stream()
                .filter(notation ->
                        (!ascii || notation.isAscii()) && readings(notation).equals(List.of(notation)))
                .findFirst();
    }

    /** In the order declared. */
    Map<Symbol, Definition> abbreviations() {
        return abbreviations;
    }

    /** A name as it must be written: quoted if it could be taken for a keyword or a notation. */
    public String written(String name) {
        boolean plain = !Words.KEYWORDS.contains(name)
                && !Words.isHypothesis(name)
                && !reserved.contains(name)
                && symbolAt(name, 0, name.charAt(0)) == null;
        return plain ? name : Words.QUOTE + name;
    }

    /** Whether two tokens would be read otherwise if nothing stood between them. */
    boolean wouldMerge(String left, String right) {
        String joined = left + right;
        Spelling symbol = symbolAt(joined, 0, joined.charAt(0));
        if (symbol != null) {
            return symbol.text.length() > left.length()
                    || joined.startsWith("--", left.length() - 1)
                    || ((left.equals("?") || left.equals("<")) && Words.startsName(right.codePointAt(0)));
        }
        return Words.continuesName(left.codePointBefore(left.length())) && Words.continuesName(right.codePointAt(0));
    }
}
