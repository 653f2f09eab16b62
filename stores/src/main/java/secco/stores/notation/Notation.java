package secco.stores.notation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;

/** One way to write a symbol: words with slots between them. Notations are equal only when identical. */
public final class Notation {
    /** Above every precedence that can be declared. */
    public static final int TIGHTEST = 1000;

    public enum Grouping {
        LEFT,
        RIGHT,
        NONE
    }

    public sealed interface Piece {
        /** Whether a blank is printed before it. */
        boolean spaced();
    }

    public record Word(String text, boolean spaced) implements Piece {}

    /** The place of an argument. */
    public record Hole(int parameter, boolean spaced) implements Piece {}

    /** The place where a bound variable is named. */
    public record Binding(String variable, boolean spaced) implements Piece {}

    private final Symbol symbol;
    private final List<Parameter> parameters;
    private final List<Piece> pieces;
    private final int precedence;
    private final Grouping grouping;
    private final @Nullable Symbol end;
    private final List<String> opening;
    private final String outline;
    private final boolean binder;

    Notation(
            Symbol symbol,
            List<Parameter> parameters,
            List<Piece> pieces,
            int precedence,
            Grouping grouping,
            @Nullable Symbol end) {
        this.symbol = symbol;
        this.parameters = parameters;
        this.pieces = pieces;
        this.precedence = precedence;
        this.grouping = grouping;
        this.end = end;
        this.opening = words(startsWithOperand() ? 1 : 0);
        this.outline = outline(symbol, pieces);
        this.binder = readsAsBinder();
    }

    Symbol symbol() {
        return symbol;
    }

    List<Parameter> parameters() {
        return parameters;
    }

    List<Piece> pieces() {
        return pieces;
    }

    int precedence() {
        return precedence;
    }

    Grouping grouping() {
        return grouping;
    }

    /** If the notation enumerates, the symbol that ends the enumeration. */
    @Nullable
    Symbol end() {
        return end;
    }

    /** The form {@code NAME x : A · body}, which any binder may take; null if the symbol is no binder. */
    static @Nullable Notation binder(Symbol symbol, String name) {
        List<Shape> shapes = symbol.parameters();
        if (shapes.size() != 2
                || !shapes.get(0).equals(Shape.TYPE)
                || shapes.get(1).arity() != 1) {
            return null;
        }
        return new Notation(
                symbol,
                List.of(
                        new Parameter("A", Sort.TYPE, List.of()),
                        new Parameter("P", shapes.get(1).sort(), List.of("x"))),
                List.of(
                        new Word(name, false),
                        new Binding("x", true),
                        new Word(":", true),
                        new Hole(0, true),
                        new Word("·", true),
                        new Hole(1, true)),
                0,
                Grouping.NONE,
                null);
    }

    boolean startsWithOperand() {
        return pieces.get(0) instanceof Hole;
    }

    boolean endsWithOperand() {
        return pieces.get(pieces.size() - 1) instanceof Hole;
    }

    /** The least precedence of an operator that may stand unbracketed in the hole at a position. */
    int level(int position) {
        if (sort(position) != symbol.sort() || (position > 0 && position < pieces.size() - 1)) {
            return 0;
        }
        boolean groups = position == 0 ? grouping == Grouping.LEFT : grouping == Grouping.RIGHT || !startsWithOperand();
        return groups && end == null ? precedence : precedence + 1;
    }

    Sort sort(int position) {
        return parameters.get(((Hole) pieces.get(position)).parameter()).sort();
    }

    /** The words from a position up to the next slot. */
    List<String> words(int position) {
        List<String> words = new ArrayList<>();
        for (int i = position; i < pieces.size() && pieces.get(i) instanceof Word word; i++) {
            words.add(word.text());
        }
        return words;
    }

    /** The words by which the notation is recognised. */
    List<String> opening() {
        return opening;
    }

    /** Whether it reads: opening, variable, relation, domain, separator, body. Such notations take several bindings. */
    boolean isBinder() {
        return binder;
    }

    private boolean readsAsBinder() {
        int variable = words(0).size();
        return parameters.size() == 2
                && parameters.get(0).bound().isEmpty()
                && parameters.get(1).bound().size() == 1
                && variable > 0
                && pieces.get(variable) instanceof Binding
                && pieces.get(pieces.size() - 1) instanceof Hole body
                && body.parameter() == 1;
    }

    /** In an enumeration between brackets, the position where the closing words start. */
    int closing() {
        int position = pieces.size();
        while (pieces.get(position - 1) instanceof Word) {
            position--;
        }
        return position;
    }

    List<String> relation() {
        return words(words(0).size() + 1);
    }

    /** In a binder, the position of the domain's hole. */
    int domain() {
        return words(0).size() + 1 + relation().size();
    }

    /** Whether bindings of the two binders can share one opening and one body. */
    boolean joins(Notation other) {
        return other.isBinder()
                && symbol.sort() == other.symbol.sort()
                && parameters.get(1).sort() == symbol.sort()
                && precedence == other.precedence
                && opening().equals(other.opening())
                && words(domain() + 1).equals(other.words(other.domain() + 1));
    }

    /** Two notations with the same outline cannot be told apart. */
    String outline() {
        return outline;
    }

    private static String outline(Symbol symbol, List<Piece> pieces) {
        StringBuilder outline = new StringBuilder().append(symbol.sort());
        for (Piece piece : pieces) {
            outline.append(' ').append(piece instanceof Word word ? word.text() : piece instanceof Hole ? "_" : "_x");
        }
        return outline.toString();
    }

    boolean isAscii() {
        return pieces.stream()
                .allMatch(piece -> !(piece instanceof Word word)
                        || Words.ASCII.containsKey(word.text())
                        || word.text().chars().allMatch(c -> c < 128));
    }
}
