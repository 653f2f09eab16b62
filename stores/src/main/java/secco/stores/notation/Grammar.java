package secco.stores.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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

    private record Key(Sort sort, boolean afterOperand, String word) {}

    private final Map<String, List<Notation>> byOutline = new LinkedHashMap<>();
    private final Map<Key, List<Notation>> byWord = new HashMap<>();
    private final Map<Symbol, List<Notation>> bySymbol = new HashMap<>();
    private final Map<Character, List<String>> symbols = new HashMap<>();
    private final Set<String> reserved = new HashSet<>();
    private final Map<Symbol, Definition> abbreviations = new LinkedHashMap<>();
    private @Nullable Notation strings;
    private boolean quotes;

    Grammar(List<Grammar> parents) {
        Words.PUNCTUATION.forEach(this::addSymbol);
        for (Grammar parent : parents) {
            parent.byOutline.values().forEach(notations -> notations.forEach(this::add));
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
        if (same.stream().anyMatch(other -> other.symbol().theory().inherits(theory))) {
            return;
        }
        List<String> opening = notation.opening();
        Key key = new Key(
                notation.symbol().sort(), notation.startsWithOperand(), opening.isEmpty() ? "" : opening.get(0));
        List<Notation> candidates = byWord.computeIfAbsent(key, k -> new ArrayList<>());
        List<Notation> hidden = same.stream()
                .filter(other -> theory.inherits(other.symbol().theory()))
                .toList();
        same.removeAll(hidden);
        candidates.removeAll(hidden);
        same.add(notation);
        candidates.add(notation);
        bySymbol.computeIfAbsent(notation.symbol(), symbol -> new ArrayList<>()).add(notation);
        for (Notation.Piece piece : notation.pieces()) {
            if (piece instanceof Notation.Word word && !Pattern.matches("\\w.*", word.text())) {
                addSymbol(word.text());
            }
        }
        if (notation.startsWithOperand()) {
            // Otherwise a name could continue an operator: "in" and then a variable called "set".
            opening.stream()
                    .skip(1)
                    .filter(word -> Words.isName(opening.get(0)))
                    .forEach(reserved::add);
        } else if (opening.size() == 1 || !opening.get(1).equals("!")) {
            reserved.add(opening.get(0));
        }
    }

    private void addSymbol(String symbol) {
        List<String> rivals = symbols.computeIfAbsent(symbol.charAt(0), first -> new ArrayList<>());
        if (!rivals.contains(symbol)) {
            rivals.add(symbol);
            rivals.sort(Comparator.comparingInt(String::length).reversed());
        }
    }

    /** The longest declared symbol at a position. */
    @Nullable
    String symbolAt(String text, int position) {
        for (String symbol : symbols.getOrDefault(text.charAt(position), List.of())) {
            if (text.startsWith(symbol, position)) {
                return symbol;
            }
        }
        return null;
    }

    boolean hasQuotes() {
        return quotes;
    }

    List<Notation> prefixes(Sort sort, String word) {
        return byWord.getOrDefault(new Key(sort, false, word), List.of());
    }

    List<Notation> suffixes(Sort sort, String word) {
        return byWord.getOrDefault(new Key(sort, true, word), List.of());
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
                && symbolAt(name, 0) == null;
        return plain ? name : Words.QUOTE + name;
    }

    /** Whether two tokens would be read otherwise if nothing stood between them. */
    boolean wouldMerge(String left, String right) {
        String joined = left + right;
        String symbol = symbolAt(joined, 0);
        if (symbol != null) {
            return symbol.length() > left.length()
                    || joined.startsWith("--", left.length() - 1)
                    || ((left.equals("?") || left.equals("<")) && Words.startsName(right.codePointAt(0)));
        }
        return Words.continuesName(left.codePointBefore(left.length())) && Words.continuesName(right.codePointAt(0));
    }
}
