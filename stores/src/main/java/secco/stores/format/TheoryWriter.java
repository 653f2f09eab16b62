package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Notation;
import secco.stores.notation.Parameter;
import secco.stores.notation.Printer;
import secco.stores.notation.Spellings;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;

/**
 * Builds a theory by program, and writes it as a file that reads back the same. The text is made last, when every name
 * that could hide another is known.
 */
public final class TheoryWriter {
    private static final int WIDTH = 110;

    private final Vocabulary vocabulary;
    private final List<Supplier<String>> items = new ArrayList<>();

    /** The comment stands above the heading. */
    public TheoryWriter(String name, List<Vocabulary> parents, String comment) {
        vocabulary = new Vocabulary(name, parents);
        String names =
                parents.stream().map(parent -> declared(parent.theory().name())).collect(Collectors.joining(", "));
        items.add(() -> comment(comment) + "theory " + declared(name) + (parents.isEmpty() ? "" : " extends " + names));
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Declares a primitive symbol. Its notation, if it has one, must not be an enumeration. */
    public Symbol declare(
            String comment, String name, Sort sort, List<Parameter> parameters, @Nullable Spellings spellings) {
        Symbol symbol = vocabulary
                .theory()
                .declare(name, sort, parameters.stream().map(Parameter::shape).toList());
        add(symbol);
        if (spellings != null) {
            vocabulary.grammar().declare(symbol, parameters, spellings);
        }
        items.add(() -> comment(comment)
                + (sort == Sort.TYPE ? "type " : "constant ")
                + declared(name)
                + parameters(parameters)
                + notation(spellings));
        return symbol;
    }

    /**
     * The body is printed at once, since it will be read with only the symbols above it. The notation, if there is one,
     * must not be an enumeration.
     */
    public Definition define(
            String comment,
            String name,
            List<Variable> parameters,
            Attributes attributes,
            Term body,
            @Nullable Spellings spellings) {
        Printer printer = vocabulary.printer().with(parameters);
        String heading = (body.shape().sort() == Sort.TYPE ? "define type " : "define ") + declared(name)
                + (parameters.isEmpty()
                        ? ""
                        : parameters.stream()
                                .map(p -> (p.sort() == Sort.TYPE ? "type " : "") + printer.name(p))
                                .collect(Collectors.joining(", ", "(", ")")))
                + spaced(attributes.written()) + " ≜";
        String printed = printer.print(body, WIDTH - 2);
        String text = heading.length() + printed.length() < WIDTH
                ? heading + " " + printed
                : heading + "\n" + indented(printed);
        Definition definition = vocabulary.theory().define(name, parameters, body);
        add(definition.symbol());
        if (spellings != null) {
            List<Parameter> slots = parameters.stream()
                    .map(p -> new Parameter(p.name(), p.sort(), List.of()))
                    .toList();
            vocabulary.grammar().declare(definition.symbol(), slots, spellings);
        }
        items.add(() -> comment(comment) + text + notation(spellings));
        return definition;
    }

    public void axiom(String comment, String name, Attributes attributes, Sequent statement) {
        vocabulary.addRule(name, vocabulary.theory().assume(name, statement));
        items.add(() -> comment(comment) + item("axiom", name, attributes, statement));
    }

    /** The text of a rule without its proofs, for a file that is not written whole. An unsupported one has no statement. */
    public String rule(String name, Attributes attributes, @Nullable Sequent statement) {
        return item("rule", name, attributes, statement);
    }

    /** Closes the theory, and gives its file. */
    public String text() {
        vocabulary.theory().close();
        return items.stream().map(Supplier::get).collect(Collectors.joining("\n\n", "", "\n"));
    }

    private String item(String keyword, String name, Attributes attributes, @Nullable Sequent statement) {
        String heading = keyword + " " + name;
        String brackets = attributes.written();
        heading += attributes.roles().size() < attributes.values().size() ? "\n  " + brackets : spaced(brackets);
        return statement == null
                ? heading
                : heading + "\n" + indented(vocabulary.printer().statement(statement, WIDTH - 2));
    }

    private void add(Symbol symbol) {
        if (!Words.isName(symbol.name()) || vocabulary.declaresSymbol(symbol.name())) {
            throw new IllegalArgumentException("'" + symbol + "' is no name, or is taken");
        }
        vocabulary.addSymbol(symbol.name(), symbol);
    }

    private String declared(String name) {
        return vocabulary.grammar().written(name);
    }

    private String parameters(List<Parameter> parameters) {
        return parameters.isEmpty()
                ? ""
                : parameters.stream()
                        .map(p -> (p.sort() == Sort.TYPE ? "type " : "")
                                + declared(p.name())
                                + (p.bound().isEmpty() ? "" : "[" + String.join(", ", p.bound()) + "]"))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String notation(@Nullable Spellings spellings) {
        if (spellings == null) {
            return "";
        }
        return "  notation "
                + spellings.templates().stream().map(t -> Words.quoted(t, '"')).collect(Collectors.joining(" or "))
                + (spellings.precedence() == null ? "" : " precedence " + spellings.precedence())
                + (spellings.grouping() == Notation.Grouping.NONE
                        ? ""
                        : " " + spellings.grouping().name().toLowerCase(Locale.ROOT));
    }

    private static String comment(String text) {
        return text.lines().map(line -> ("-- " + line).stripTrailing() + "\n").collect(Collectors.joining());
    }

    private static String indented(String text) {
        return text.indent(2).stripTrailing();
    }

    private static String spaced(String text) {
        return text.isEmpty() ? "" : " " + text;
    }
}
