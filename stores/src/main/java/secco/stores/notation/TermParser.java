package secco.stores.notation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Literal;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.stores.text.Mistake;

/**
 * Parses a term by precedence, guided by the sort that its position demands. Where several notations start alike it tries
 * each and keeps the longest, remembering the operands it has read so that nested alternatives stay linear.
 */
final class TermParser {
    private record Parsed(Syntax syntax, int end) {}

    private record Request(int position, Sort sort, int level) {}

    private final Cursor in;
    private final Vocabulary vocabulary;
    private final Grammar grammar;
    private final Map<Request, Object> remembered = new HashMap<>();
    private int alternatives;

    TermParser(Cursor in, Vocabulary vocabulary) {
        this.in = in;
        this.vocabulary = vocabulary;
        this.grammar = vocabulary.grammar();
    }

    /** A term whose outermost operators have at least the given precedence. */
    Syntax term(Sort sort, int level) {
        if (alternatives == 0 && remembered.isEmpty()) {
            return climb(sort, level);
        }
        Request request = new Request(in.position(), sort, level);
        Object outcome = remembered.get(request);
        if (outcome == null) {
            try {
                Syntax syntax = climb(sort, level);
                outcome = new Parsed(syntax, in.since(0).end());
            } catch (Mistake mistake) {
                outcome = mistake;
            }
            remembered.put(request, outcome);
        }
        if (outcome instanceof Parsed parsed) {
            in.moveTo(parsed.end);
            return parsed.syntax;
        }
        throw (Mistake) outcome;
    }

    private Syntax climb(Sort sort, int level) {
        Syntax left = operand(sort);
        int leftPrecedence = Notation.TIGHTEST;
        while (true) {
            int offset = in.position();
            List<Notation> operators = opened(grammar.suffixes(sort, in.text()), level);
            if (operators.isEmpty()) {
                return left;
            }
            if (leftPrecedence < operators.get(0).level(0)) {
                throw new Mistake(
                        offset, "brackets are needed: '" + in.text() + "' does not group with the operator before it");
            }
            Syntax first = left;
            left = longest(
                    operators, notation -> notation.end() != null ? chain(notation, first) : fill(notation, first));
            leftPrecedence = operators.get(0).precedence();
        }
    }

    /** Those of the notations whose opening words come next. */
    private List<Notation> opened(List<Notation> notations, int level) {
        if (notations.isEmpty()) {
            return notations;
        }
        return notations.stream()
                .filter(notation -> notation.precedence() >= level
                        && !notation.opening().isEmpty()
                        && comesNext(notation.opening()))
                .toList();
    }

    private boolean comesNext(List<String> words) {
        if (words.size() == 1 || !in.at(words.get(0))) {
            return in.at(words.get(0));
        }
        int start = in.since(0).end();
        boolean found = words.stream().allMatch(in::accept);
        in.moveTo(start);
        return found;
    }

    private Syntax longest(List<Notation> notations, Function<Notation, Syntax> parse) {
        if (notations.size() == 1) {
            return parse.apply(notations.get(0));
        }
        int start = in.position();
        Parsed best = null;
        Mistake furthest = null;
        alternatives++;
        for (Notation notation : notations) {
            in.moveTo(start);
            try {
                Syntax syntax = parse.apply(notation);
                best = best == null || in.since(0).end() > best.end
                        ? new Parsed(syntax, in.since(0).end())
                        : best;
            } catch (Mistake mistake) {
                furthest = furthest == null || mistake.offset() > furthest.offset() ? mistake : furthest;
            }
        }
        alternatives--;
        if (best == null) {
            throw requireNonNull(furthest);
        }
        in.moveTo(best.end);
        return best.syntax;
    }

    private Syntax operand(Sort sort) {
        int offset = in.position();
        List<Notation> notations = opened(grammar.prefixes(sort, in.text()), 0);
        if (!notations.isEmpty() && !in.at("(")) {
            return longest(notations, notation -> prefixed(notation, notations));
        }
        if (in.at("(")) {
            return notations.isEmpty() ? bracketed(sort) : bracketedOr(notations, sort);
        }
        if (in.atName() || in.kind() == Cursor.Kind.UNKNOWN) {
            return named(sort);
        }
        Optional<Notation> strings = grammar.strings();
        if (sort == Sort.EXPRESSION && in.kind() == Cursor.Kind.STRING && strings.isPresent()) {
            List<List<Syntax>> characters = in.take()
                    .codePoints()
                    .mapToObj(c -> List.<Syntax>of(new Syntax.Value(offset, new Literal.Char(c))))
                    .toList();
            return enumeration(offset, strings.get(), characters);
        }
        Literal literal = sort == Sort.TYPE && grammar.literalType().isEmpty() ? null : literal();
        if (literal == null) {
            throw in.expected(sort == Sort.TYPE ? "a type" : "an expression");
        }
        in.take();
        Syntax value = new Syntax.Value(offset, literal);
        return sort == Sort.TYPE
                ? new Syntax.Node(offset, grammar.literalType().orElseThrow().symbol(), List.of(value))
                : value;
    }

    private Syntax prefixed(Notation notation, List<Notation> alike) {
        return notation.isBinder()
                ? binder(notation, alike)
                : notation.end() != null ? listed(notation) : fill(notation, null);
    }

    private Syntax bracketed(Sort sort) {
        in.expect("(");
        Syntax inner = term(sort, 0);
        in.expect(")");
        return inner;
    }

    /** Plain brackets win over a notation that starts with one, such as a pair. */
    private Syntax bracketedOr(List<Notation> notations, Sort sort) {
        int start = in.position();
        alternatives++;
        try {
            return bracketed(sort);
        } catch (Mistake notPlain) {
            in.moveTo(start);
            return longest(notations, notation -> prefixed(notation, notations));
        } finally {
            alternatives--;
        }
    }

    private @Nullable Literal literal() {
        String text = in.text();
        return switch (in.kind()) {
            case NUMERAL -> new Literal.Numeral(new BigDecimal(text));
            case QUOTE -> new Literal.Quote(text);
            case CHARACTER -> text.codePointCount(0, text.length()) == 1 ? new Literal.Char(text.codePointAt(0)) : null;
            default -> null;
        };
    }

    private Syntax named(Sort sort) {
        int offset = in.position();
        boolean quoted = in.kind() == Cursor.Kind.NAME;
        String name = in.take();
        if (!quoted && in.at(".") && vocabulary.isQualifier(name)) {
            int dot = in.since(0).end();
            in.take();
            if (in.atName() && vocabulary.qualifies(name, in.text())) {
                name += "." + in.take();
            } else {
                in.moveTo(dot);
            }
        }
        if (in.accept("[")) {
            List<Syntax> arguments = in.list(() -> term(Sort.EXPRESSION, 0));
            in.expect("]");
            return new Syntax.Name(offset, name, arguments, true);
        }
        Symbol symbol = vocabulary.findSymbol(name);
        List<Shape> parameters = symbol == null ? List.of() : symbol.parameters();
        Notation binder = symbol == null || !in.atName() ? null : Notation.binder(symbol, name);
        if (binder != null) {
            return bindings(offset, binder, List.of(binder));
        }
        // A variable may hide the symbol, so a bracket that does not open a call may yet belong to a notation.
        boolean callable = symbol != null && symbol.sort() == sort && !parameters.isEmpty();
        if (!in.at("(") || (!callable && isSuffixed(sort))) {
            return new Syntax.Name(offset, name, List.of(), false);
        }
        int bracket = in.position();
        try {
            return new Syntax.Name(offset, name, arguments(parameters), false);
        } catch (Mistake notACall) {
            in.moveTo(bracket);
            if (callable && isSuffixed(sort)) {
                return new Syntax.Name(offset, name, List.of(), false);
            }
            throw notACall;
        }
    }

    private List<Syntax> arguments(List<Shape> parameters) {
        List<Syntax> arguments = new ArrayList<>();
        in.expect("(");
        do {
            arguments.add(argument(
                    arguments.size() < parameters.size() ? parameters.get(arguments.size()) : Shape.EXPRESSION));
        } while (in.accept(","));
        in.expect(")");
        return arguments;
    }

    /** Whether the bracket that comes next can be read as part of a notation, such as an application. */
    private boolean isSuffixed(Sort sort) {
        if (grammar.suffixes(sort, "(").isEmpty()) {
            return false;
        }
        int start = in.since(0).end();
        Syntax placeholder = new Syntax.Name(start, "", List.of(), false);
        alternatives++;
        try {
            longest(grammar.suffixes(sort, "("), notation -> fill(notation, placeholder));
            return true;
        } catch (Mistake other) {
            return false;
        } finally {
            alternatives--;
            in.moveTo(start);
        }
    }

    /** In a call, an argument that binds variables is written {@code x y · body}. */
    private Syntax argument(Shape shape) {
        if (shape.arity() == 0) {
            return term(shape.sort(), 0);
        }
        int offset = in.position();
        List<String> variables = Stream.generate(in::name).limit(shape.arity()).toList();
        in.expect("·");
        return new Syntax.Scoped(offset, variables, term(shape.sort(), 0));
    }

    private Syntax fill(Notation notation, @Nullable Syntax first) {
        int offset = in.position();
        List<Syntax> arguments =
                slots(notation, first == null ? 0 : 1, notation.pieces().size(), first);
        return node(first == null ? offset : first.offset(), notation, arguments);
    }

    /** Reads some of a notation's pieces, and gives the arguments in the order of the parameters. */
    private List<Syntax> slots(Notation notation, int from, int to, @Nullable Syntax first) {
        Map<Integer, Syntax> arguments = new TreeMap<>();
        Map<String, String> names = new HashMap<>();
        if (first != null) {
            arguments.put(((Notation.Hole) notation.pieces().get(0)).parameter(), first);
        }
        for (int i = from; i < to; i++) {
            Notation.Piece piece = notation.pieces().get(i);
            if (piece instanceof Notation.Word word) {
                in.expect(word.text());
            } else if (piece instanceof Notation.Binding binding) {
                names.put(binding.variable(), in.name());
            } else {
                arguments.put(((Notation.Hole) piece).parameter(), term(notation.sort(i), notation.level(i)));
            }
        }
        arguments.replaceAll((parameter, argument) -> {
            List<String> bound = notation.parameters().get(parameter).bound();
            return bound.isEmpty()
                    ? argument
                    : new Syntax.Scoped(
                            argument.offset(), bound.stream().map(names::get).toList(), argument);
        });
        return List.copyOf(arguments.values());
    }

    private Syntax binder(Notation notation, List<Notation> alike) {
        int offset = in.position();
        notation.opening().forEach(in::expect);
        return bindings(
                offset,
                notation,
                alike.stream()
                        .filter(other -> other.equals(notation) || notation.joins(other))
                        .toList());
    }

    /** Reads {@code x, y : A, z ∈ s · body}, in which each relation picks one of the binders. */
    private Syntax bindings(int offset, Notation opened, List<Notation> binders) {
        List<String> variables = in.list(in::name);
        Notation binder = binders.stream()
                .filter(b -> comesNext(b.relation()))
                .findFirst()
                .orElse(opened);
        binder.relation().forEach(in::expect);
        Syntax domain = term(binder.sort(binder.domain()), 0);
        Syntax result;
        if (in.accept(",")) {
            result = bindings(in.position(), opened, binders);
        } else {
            int body = binder.pieces().size() - 1;
            binder.words(binder.domain() + 1).forEach(in::expect);
            result = term(binder.sort(body), binder.level(body));
        }
        for (int i = variables.size() - 1; i >= 0; i--) {
            Syntax scoped = new Syntax.Scoped(offset, List.of(variables.get(i)), result);
            result = node(offset, binder, List.of(new Syntax.Outside(offset, i, domain), scoped));
        }
        return result;
    }

    /** Reads {@code {a, b, c}}. */
    private Syntax listed(Notation notation) {
        int offset = in.position();
        int close = notation.closing();
        notation.opening().forEach(in::expect);
        List<List<Syntax>> elements =
                in.list(() -> slots(notation, notation.opening().size(), close, null));
        notation.words(close).forEach(in::expect);
        return enumeration(offset, notation, elements);
    }

    /** Reads the rest of {@code A * B * C}. */
    private Syntax chain(Notation notation, Syntax first) {
        List<List<Syntax>> elements = new ArrayList<>(List.of(List.of(first)));
        while (comesNext(notation.opening())) {
            elements.add(slots(notation, 1, notation.pieces().size(), null));
        }
        return enumeration(first.offset(), notation, elements);
    }

    private Syntax enumeration(int offset, Notation notation, List<List<Syntax>> elements) {
        Syntax rest = new Syntax.Node(offset, requireNonNull(notation.end()), List.of());
        for (int i = elements.size() - 1; i >= 0; i--) {
            rest = node(
                    offset,
                    notation,
                    Stream.concat(elements.get(i).stream(), Stream.of(rest)).toList());
        }
        return rest;
    }

    private Syntax node(int offset, Notation notation, List<Syntax> arguments) {
        List<Notation> readings = grammar.readings(notation);
        if (readings.size() > 1) {
            throw new Mistake(
                    offset,
                    "the notation is ambiguous; use the name "
                            + readings.stream()
                                    .map(n -> n.symbol().theory() + "." + n.symbol())
                                    .collect(Collectors.joining(" or ")));
        }
        return new Syntax.Node(offset, notation.symbol(), arguments);
    }
}
