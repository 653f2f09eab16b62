package secco.stores.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Head;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;

/** Values for a rule's unknowns, which are said to refute it. It is written {@code proof refuted by n ↦ 0, A ↦ {0, 1}}. */
public record Counterexample(Map<Head, Table> tables) {
    static final String REFUTED = "refuted";
    static final String UNDEFINED = "undefined";

    private static final int WIDTH = 110;

    /** For a type, its members. For an expression, its value, or no term if it is undefined. */
    public record Cell(List<Term> terms) {}

    /** The results for some lists of arguments, and for all others. An unknown that takes no arguments has no rows. */
    public record Table(Map<List<Cell>, Cell> rows, Cell otherwise) {}

    public Stream<Cell> cells() {
        return tables.values().stream()
                .flatMap(table -> Stream.of(
                                table.rows.keySet().stream().flatMap(List::stream),
                                table.rows.values().stream(),
                                Stream.of(table.otherwise))
                        .flatMap(cells -> cells));
    }

    /** Each unknown's name with its value, on one line. */
    public Map<String, String> printed(Vocabulary vocabulary) {
        return printed(vocabulary, Integer.MAX_VALUE);
    }

    private Map<String, String> printed(Vocabulary vocabulary, int width) {
        Printer names = vocabulary
                .printer()
                .with(tables.keySet().stream()
                        .filter(Variable.class::isInstance)
                        .map(Variable.class::cast)
                        .toList());
        Function<Term, String> terms = term -> vocabulary.printer().print(term, width);
        Map<String, String> printed = new LinkedHashMap<>();
        tables.forEach((head, table) -> printed.put(
                head instanceof Symbol symbol ? names.name(symbol) : names.name((Variable) head),
                table(table, head, terms)));
        return printed;
    }

    /** The same, each as {@code name ↦ value}. */
    public List<String> bindings(Vocabulary vocabulary) {
        return bindings(vocabulary, Integer.MAX_VALUE);
    }

    private List<String> bindings(Vocabulary vocabulary, int width) {
        return printed(vocabulary, width).entrySet().stream()
                .map(binding -> binding.getKey() + " ↦ " + binding.getValue().replace("\n", "\n  "))
                .toList();
    }

    /** The whole clause. Every line but its first is indented. */
    public String written(Vocabulary vocabulary) {
        List<String> bindings = bindings(vocabulary, WIDTH - 20);
        String start = "proof " + REFUTED + (bindings.isEmpty() ? "" : " by");
        String line = (start + " " + String.join(", ", bindings)).strip();
        return line.length() <= WIDTH && !line.contains("\n") ? line : start + "\n  " + String.join(",\n  ", bindings);
    }

    /** A table goes by the plain arguments alone, and is the same for all types and predicates. */
    static int arity(Head head) {
        return Collections.frequency(head.parameters(), Shape.EXPRESSION);
    }

    private static String table(Table table, Head head, Function<Term, String> terms) {
        String otherwise = cell(table.otherwise, head.sort(), terms);
        if (arity(head) == 0) {
            return otherwise;
        }
        StringBuilder rows = new StringBuilder("{");
        table.rows.forEach((key, result) -> {
            String arguments =
                    key.stream().map(cell -> cell(cell, Sort.EXPRESSION, terms)).collect(Collectors.joining(", "));
            rows.append(key.size() == 1 ? arguments : "(" + arguments + ")")
                    .append(" ↦ ")
                    .append(cell(result, head.sort(), terms))
                    .append(", ");
        });
        return rows + "_ ↦ " + otherwise + "}";
    }

    private static String cell(Cell cell, Sort sort, Function<Term, String> terms) {
        String listed = cell.terms.stream().map(terms).collect(Collectors.joining(", "));
        return sort == Sort.TYPE ? "{" + listed + "}" : cell.terms.isEmpty() ? UNDEFINED : listed;
    }
}
