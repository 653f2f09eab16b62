package secco.stores.notation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.stores.text.Typography;

/**
 * A symbol's {@code notation} clause. In a template, {@code _} is the next parameter, and {@code _name} is the parameter or
 * bound variable of that name.
 *
 * @param precedence if absent, a notation that starts with an operand binds tightly, and any other runs as far right as
 *     it can
 * @param end the symbol that ends an enumeration
 * @param strings whether a string stands for an enumeration of characters
 */
public record Spellings(
        List<String> templates,
        @Nullable Integer precedence,
        Notation.Grouping grouping,
        @Nullable Symbol end,
        boolean strings) {
    private static final Pattern PIECE =
            Pattern.compile("(\\s*)(?:_([A-Za-z][A-Za-z0-9]*)?|([A-Za-z][A-Za-z0-9_'`]*|[0-9]+|,|[^\\sA-Za-z0-9_,]+))");

    /**
     * The notations that the templates declare, followed by their mixtures: where two templates have the same slots, the
     * words between two slots may be taken from either.
     *
     * @throws IllegalArgumentException with the reason, if a template does not suit the symbol
     */
    List<Notation> notations(Symbol symbol, List<Parameter> parameters) {
        List<List<Notation.Piece>> declared = templates.stream()
                .map(t -> pieces(Typography.plain(t), symbol, parameters))
                .toList();
        Set<List<Notation.Piece>> all = new LinkedHashSet<>(declared);
        for (List<Notation.Piece> pieces : declared) {
            List<List<List<Notation.Piece>>> alike = declared.stream()
                    .map(Spellings::runs)
                    .filter(runs -> slots(runs).equals(slots(runs(pieces))))
                    .toList();
            mix(alike, 0, List.of(), all);
        }
        Map<String, Notation> notations = new LinkedHashMap<>();
        for (List<Notation.Piece> pieces : all) {
            int level = precedence != null ? precedence : pieces.get(0) instanceof Notation.Hole ? 100 : 0;
            Notation notation = new Notation(symbol, parameters, pieces, level, grouping, end);
            notations.putIfAbsent(notation.outline(), notation);
        }
        return List.copyOf(notations.values());
    }

    private static void mix(
            List<List<List<Notation.Piece>>> alike, int run, List<Notation.Piece> done, Set<List<Notation.Piece>> all) {
        if (run == alike.get(0).size()) {
            all.add(done);
            return;
        }
        boolean words = alike.get(0).get(run).get(0) instanceof Notation.Word;
        alike.stream()
                .map(runs -> runs.get(run))
                .distinct()
                .limit(words ? alike.size() : 1)
                .forEach(next -> mix(
                        alike,
                        run + 1,
                        Stream.concat(done.stream(), next.stream()).toList(),
                        all));
    }

    /** The slots, and the runs of words between them. */
    private static List<List<Notation.Piece>> runs(List<Notation.Piece> pieces) {
        List<List<Notation.Piece>> runs = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (i == 0 || !(pieces.get(i) instanceof Notation.Word && pieces.get(i - 1) instanceof Notation.Word)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(pieces.get(i));
        }
        return runs;
    }

    private static List<String> slots(List<List<Notation.Piece>> runs) {
        return runs.stream()
                .map(run -> run.get(0) instanceof Notation.Hole hole
                        ? "_" + hole.parameter()
                        : run.get(0) instanceof Notation.Binding binding ? binding.variable() : "")
                .toList();
    }

    private List<Notation.Piece> pieces(String template, Symbol symbol, List<Parameter> parameters) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        Set<String> unbound = new LinkedHashSet<>();
        parameters.forEach(parameter -> unbound.addAll(parameter.bound()));
        List<Integer> unplaced = IntStream.range(
                        0, names.size() - (end == null || template.strip().startsWith("_") ? 0 : 1))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<Notation.Piece> pieces = new ArrayList<>();
        java.util.regex.Matcher piece = PIECE.matcher(template.strip());
        while (piece.find()) {
            boolean spaced = !piece.group(1).isEmpty();
            String name = piece.group(2);
            String word = piece.group(3);
            if (word != null) {
                check(!word.contains("--") && !word.contains("\""), "a notation cannot use -- or a quotation mark");
                boolean afterSymbol = !pieces.isEmpty()
                        && pieces.get(pieces.size() - 1) instanceof Notation.Word w
                        && w.text().equals(".");
                check(afterSymbol || !Words.KEYWORDS.contains(word), "'" + word + "' is reserved");
                pieces.add(new Notation.Word(Words.canonical(word), spaced));
                continue;
            }
            check(
                    pieces.isEmpty() || pieces.get(pieces.size() - 1) instanceof Notation.Word,
                    "two slots need a word between them");
            if (name != null && unbound.remove(name)) {
                check(!pieces.isEmpty(), "a notation cannot start with a bound variable");
                pieces.add(new Notation.Binding(name, spaced));
            } else {
                int position = name == null ? 0 : unplaced.indexOf(names.indexOf(name));
                check(position >= 0 && !unplaced.isEmpty(), "no parameter is left for _" + (name == null ? "" : name));
                pieces.add(new Notation.Hole(unplaced.remove(position), spaced));
            }
        }
        check(!pieces.isEmpty(), "the notation is empty");
        check(unplaced.isEmpty(), "the notation needs a slot for each parameter");
        check(
                unbound.isEmpty(),
                "the notation needs a slot for each bound variable, such as _" + String.join(", _", unbound));
        checkForm(pieces, symbol, parameters);
        return pieces;
    }

    private void checkForm(List<Notation.Piece> pieces, Symbol symbol, List<Parameter> parameters) {
        if (pieces.get(0) instanceof Notation.Hole first) {
            Shape shape = parameters.get(first.parameter()).shape();
            if (pieces.size() == 1) {
                check(
                        symbol.sort() == Sort.TYPE && shape.equals(Shape.EXPRESSION),
                        "only a type made from a literal can do without words");
            } else {
                check(
                        shape.equals(Shape.of(symbol.sort())),
                        "an operand that comes first must have the sort of the result");
            }
        }
        if (end != null) {
            Shape own = Shape.of(symbol.sort());
            check(
                    parameters.size() > 1
                            && parameters.get(parameters.size() - 1).shape().equals(own)
                            && parameters.stream()
                                    .allMatch(parameter -> parameter.bound().isEmpty())
                            && end.parameters().isEmpty()
                            && end.sort() == symbol.sort(),
                    "an enumeration's last parameter is the rest, and it ends with a constant of the same sort");
            long holes = pieces.stream().filter(Notation.Hole.class::isInstance).count();
            check(
                    pieces.get(0) instanceof Notation.Hole first
                            ? first.parameter() == 0
                                    && holes == 2
                                    && pieces.get(pieces.size() - 1) instanceof Notation.Hole
                            : pieces.get(pieces.size() - 1) instanceof Notation.Word,
                    "an enumeration is written between brackets, or with an operator between its elements");
        }
        check(
                !strings || (end != null && symbol.parameters().equals(List.of(Shape.EXPRESSION, Shape.EXPRESSION))),
                "only an enumeration of single expressions can spell strings");
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
