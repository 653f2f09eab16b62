package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import secco.kernel.Computation;
import secco.kernel.Definition;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.notation.Names;
import secco.stores.notation.Notation;
import secco.stores.notation.Parameter;
import secco.stores.notation.Spellings;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Span;

/** Reads the items that introduce symbols. A definition can use only the symbols above it, unless it is recursive. */
final class DeclarationReader {
    private final TheoryFile file;
    private final Vocabulary vocabulary;
    private final Theory theory;
    private final String text;
    private final List<Item> rules;
    private final List<Runnable> recursiveBodies = new ArrayList<>();

    DeclarationReader(TheoryFile file, List<Item> rules) {
        this.rules = rules;
        this.file = file;
        this.vocabulary = file.vocabulary();
        this.theory = vocabulary.theory();
        this.text = file.source().text();
    }

    void read(Item item) {
        file.reporting(() -> {
            switch (item.keyword()) {
                case "" ->
                    throw new Cursor(text, item.span(), Grammar.CORE).expected("an item, such as a constant or a rule");
                case "theory" -> throw new Mistake(item.span().start(), "a file holds one theory");
                default -> declaration(item);
            }
        });
    }

    /** Reads the bodies of the recursive definitions, now that every symbol exists. */
    void finish() {
        recursiveBodies.forEach(file::reporting);
    }

    private void declaration(Item item) {
        Cursor in = new Cursor(text, item.head(), vocabulary.grammar());
        boolean defined = in.accept("define") || in.accept("recursive") || in.accept("abbreviation");
        Sort sort = !in.accept("constant") && in.accept("type") ? Sort.TYPE : Sort.EXPRESSION;
        boolean binder = in.accept("binder");
        int offset = in.position();
        String name = in.name();
        if (vocabulary.declaresSymbol(name)) {
            throw new Mistake(offset, "this theory already has a symbol named " + name);
        }
        if (vocabulary.hasSymbol(name)) {
            checkHiding(List.of(name), offset);
        }
        Symbol symbol = null;
        try {
            List<Parameter> parameters = binder
                    ? List.of(new Parameter("A", Sort.TYPE, List.of()), new Parameter("P", sort, List.of("x")))
                    : parameters(in);
            Attributes attributes = Attributes.read(in);
            Symbol declared = defined
                    ? definition(item, name, sort, parameters, in)
                    : attributes.has("name") && sort == Sort.EXPRESSION && parameters.isEmpty()
                            ? theory.declareName(name)
                            : theory.declare(
                                    name,
                                    sort,
                                    parameters.stream().map(Parameter::shape).toList());
            if (!defined) {
                in.expectEnd();
            }
            symbol = declared;
            file.add(declared, attributes);
            attributes.value("computes", 0).ifPresent(operation -> compute(declared, operation, offset));
            item.clauses().forEach(clause -> notation(clause, declared, parameters));
        } finally {
            vocabulary.addSymbol(name, symbol);
        }
    }

    /** Hiding an inherited name or notation must not change what a rule above says, nor what an obligation says. */
    private void checkHiding(List<String> hidden, int offset) {
        for (Item rule : hidden.isEmpty() ? List.<Item>of() : rules) {
            Cursor in = new Cursor(text, rule.head(), vocabulary.grammar());
            String name;
            try {
                in.take();
                name = in.label();
                if (Origin.of(Attributes.read(in)).isEmpty() && rule.span().start() > offset) {
                    continue;
                }
                while (in.kind() != Cursor.Kind.END && !hidden.contains(in.text())) {
                    in.take();
                }
            } catch (Mistake toldWhenTheRuleIsRead) {
                continue;
            }
            if (in.kind() != Cursor.Kind.END) {
                throw new Mistake(
                        offset,
                        "this would hide the inherited '" + in.text() + "', and so change what " + name + " says");
            }
        }
    }

    private static List<Parameter> parameters(Cursor in) {
        if (!in.accept("(")) {
            return List.of();
        }
        Set<String> seen = new HashSet<>();
        List<Parameter> parameters = in.list(() -> {
            Sort sort = in.accept("type") ? Sort.TYPE : Sort.EXPRESSION;
            String name = ItemReader.distinct(in, seen);
            List<String> bound = List.of();
            if (in.accept("[")) {
                Set<String> listed = new HashSet<>();
                bound = in.list(() -> ItemReader.distinct(in, listed));
                in.expect("]");
            }
            return new Parameter(name, sort, bound);
        });
        in.expect(")");
        return parameters;
    }

    private Symbol definition(Item item, String name, Sort sort, List<Parameter> parameters, Cursor in) {
        in.expect("≜");
        List<Variable> variables =
                parameters.stream().map(p -> new Variable(p.name(), p.shape())).toList();
        Span body = new Span(in.position(), item.head().end());
        if (item.keyword().equals("recursive")) {
            Symbol symbol = theory.declare(
                    name, sort, variables.stream().map(Variable::shape).toList());
            recursiveBodies.add(() -> theory.defineRecursively(symbol, variables, body(body, sort, variables)));
            return symbol;
        }
        Definition definition;
        try {
            definition = theory.define(name, variables, body(body, sort, variables));
        } catch (Mistake mistake) {
            boolean circular = mistake.problem().startsWith("unknown name '" + name + "'");
            throw circular
                    ? new Mistake(
                            mistake.offset(),
                            name + " cannot be defined by itself; a recursive definition starts with 'recursive'")
                    : mistake;
        }
        if (item.keyword().equals("abbreviation")) {
            vocabulary.grammar().abbreviate(definition);
        }
        return definition.symbol();
    }

    private Term body(Span span, Sort sort, List<Variable> parameters) {
        Cursor in = new Cursor(text, span, vocabulary.grammar());
        Term body = TermReader.read(in, sort, vocabulary, Names.none().with(parameters));
        in.expectEnd();
        return body;
    }

    private void compute(Symbol symbol, String name, int offset) {
        Map<String, Computation.Operation> operations = new LinkedHashMap<>();
        for (Computation.Operation operation : Computation.Operation.values()) {
            operations.put(operation.name().toLowerCase(Locale.ROOT), operation);
        }
        Computation.Operation operation = operations.get(name);
        if (operation == null) {
            throw new Mistake(offset, "a symbol can compute only " + String.join(", ", operations.keySet()));
        }
        if (!operation.fits(symbol) || theory.definition(symbol).isPresent()) {
            throw new Mistake(
                    offset,
                    symbol + " cannot compute " + name + ": it must be undefined, with that operation's parameters");
        }
        theory.compute(symbol, operation);
        if (operation == Computation.Operation.QUOTES) {
            vocabulary.grammar().readQuotes();
        }
    }

    private void notation(Span clause, Symbol symbol, List<Parameter> parameters) {
        Cursor in = new Cursor(text, clause, Grammar.CORE);
        in.expect("notation");
        int offset = in.position();
        List<String> templates = new ArrayList<>();
        do {
            templates.add(in.take(Cursor.Kind.STRING, "a notation in quotation marks"));
        } while (in.accept("or"));
        Integer precedence = null;
        if (in.accept("precedence")) {
            int place = in.position();
            precedence = in.integer("a whole number");
            if (precedence >= Notation.TIGHTEST) {
                throw new Mistake(place, "a precedence is below " + Notation.TIGHTEST);
            }
        }
        Notation.Grouping grouping = in.accept("left")
                ? Notation.Grouping.LEFT
                : in.accept("right") ? Notation.Grouping.RIGHT : Notation.Grouping.NONE;
        Symbol end = null;
        if (in.accept("ending")) {
            int place = in.position();
            end = vocabulary.symbol(in.label(), place);
        }
        boolean strings = in.accept("strings");
        in.expectEnd();
        Spellings spellings = new Spellings(templates, precedence, grouping, end, strings);
        try {
            checkHiding(vocabulary.grammar().hiddenBy(symbol, parameters, spellings), offset);
            vocabulary.grammar().declare(symbol, parameters, spellings);
        } catch (IllegalArgumentException unsuitable) {
            throw new Mistake(offset, requireNonNull(unsuitable.getMessage()));
        }
    }
}
