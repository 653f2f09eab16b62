package secco.stores.notation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Literal;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.stores.text.Limits;
import secco.stores.text.Mistake;

/**
 * Parses a term by precedence, guided by the sort that its position demands. Where several notations start alike it tries
 * each and keeps the longest, remembering the operands it has read so that nested alternatives stay linear.
 */
final class TermParser {
    private record Parsed(Syntax syntax, int end) {}

    /** Unlike a mistake, it ends the reading, whatever alternatives are left. */
    static final class PastLimit extends RuntimeException {
        final transient Mistake mistake;

        PastLimit(int offset, String problem, int limit, String unit) {
            super(null, null, false, false);
            this.mistake = new Mistake(offset, Limits.exceeded(problem, limit, unit));
        }
    }

    private static final Syntax[] NO_ARGUMENTS = {};

    private final Cursor in;
    private final Vocabulary vocabulary;
    private final Grammar grammar;
    private final Map<Long, Object> remembered = new HashMap<>();
    private boolean remembers;
    private int nesting;

    TermParser(Cursor in, Vocabulary vocabulary) {
        this.in = in;
        this.vocabulary = vocabulary;
        this.grammar = vocabulary.grammar();
    }

    /** A term whose outermost operators have at least the given precedence. */
    Syntax term(Sort sort, int level) {
        return remembers ? recall(sort, level) : climb(sort, level);
    }

    private Syntax recall(Sort sort, int level) {
        Long request = ((long) in.position() * (Notation.TIGHTEST + 1) + level) * 2 + (sort == Sort.TYPE ? 1 : 0);
        Object outcome = remembered.get(request);
        if (outcome == null) {
            try {
                Syntax syntax = climb(sort, level);
                outcome = new Parsed(syntax, in.taken());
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
        int outside = nesting;
        try {
            deepen();
            Syntax left = operand(sort);
            return in.token().uses.suffixes(sort).length == 0 ? left : operators(left, sort, level);
        } finally {
            nesting = outside;
        }
    }

    private void deepen() {
        if (nesting++ > Limits.NESTING) {
            throw new PastLimit(in.position(), "the term is nested too deeply", Limits.NESTING, "levels");
        }
    }

    private Syntax operators(Syntax operand, Sort sort, int level) {
        Syntax left = operand;
        int leftPrecedence = Notation.TIGHTEST;
        while (true) {
            int offset = in.position();
            List<Notation> operators = opened(in.token().uses.suffixes(sort), level);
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
    private List<Notation> opened(Notation[] notations, int level) {
        List<Notation> opened = new ArrayList<>(notations.length);
        for (Notation notation : notations) {
            if (notation.precedence() >= level && comesNext(notation.opening())) {
                opened.add(notation);
            }
        }
        return opened;
    }

    private boolean comesNext(List<String> words) {
        if (words.size() == 1 || !in.at(words.get(0))) {
            return in.at(words.get(0));
        }
        int start = in.taken();
        int found = 0;
        while (found < words.size() && in.accept(words.get(found))) {
            found++;
        }
        in.moveTo(start);
        return found == words.size();
    }

    private Syntax longest(List<Notation> notations, Function<Notation, Syntax> parse) {
        if (notations.size() == 1) {
            return parse.apply(notations.get(0));
        }
        int start = in.position();
        Parsed best = null;
        Mistake furthest = null;
        remembers = true;
        for (Notation notation : notations) {
            in.moveTo(start);
            try {
                Syntax syntax = parse.apply(notation);
                best = best == null || in.taken() > best.end ? new Parsed(syntax, in.taken()) : best;
            } catch (Mistake mistake) {
                furthest = furthest == null || mistake.offset() > furthest.offset() ? mistake : furthest;
            }
        }
        if (best == null) {
            throw requireNonNull(furthest);
        }
        in.moveTo(best.end);
        return best.syntax;
    }

    private Syntax operand(Sort sort) {
        Token token = in.token();
        Notation[] prefixes = token.uses.prefixes(sort);
        if (prefixes.length > 0) {
            List<Notation> notations = opened(prefixes, 0);
            if (!notations.isEmpty()) {
                return in.at('(') ? bracketedOr(notations, sort) : prefixed(notations);
            }
        }
        if (token.isName || token.kind == Cursor.Kind.UNKNOWN) {
            return named(token, sort);
        }
        return in.at('(') ? bracketed(sort) : value(sort);
    }

    private Syntax value(Sort sort) {
        int offset = in.position();
        Optional<Notation> strings = grammar.strings();
        if (sort == Sort.EXPRESSION && in.kind() == Cursor.Kind.STRING && strings.isPresent()) {
            List<Syntax[]> characters = in.take()
                    .codePoints()
                    .mapToObj(c -> new Syntax[] {new Syntax.Value(offset, new Literal.Char(c)), null})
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
                ? new Syntax.Node(offset, grammar.literalType().orElseThrow().symbol(), new Syntax[] {value})
                : value;
    }

    private Syntax prefixed(List<Notation> alike) {
        return longest(
                alike,
                notation -> notation.isBinder()
                        ? binder(notation, alike)
                        : notation.end() != null ? listed(notation) : fill(notation, null));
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
        remembers = true;
        try {
            return bracketed(sort);
        } catch (Mistake notPlain) {
            in.moveTo(start);
            return prefixed(notations);
        }
    }

    private @Nullable Literal literal() {
        String text = in.text();
        return switch (in.kind()) {
            case NUMERAL -> numeral(text);
            case QUOTE -> new Literal.Quote(text);
            case CHARACTER -> text.codePointCount(0, text.length()) == 1 ? new Literal.Char(text.codePointAt(0)) : null;
            default -> null;
        };
    }

    private Literal numeral(String text) {
        if (text.length() - (text.contains(".") ? 1 : 0) > Limits.NUMERAL_DIGITS) {
            throw new PastLimit(in.position(), "the numeral is too long", Limits.NUMERAL_DIGITS, "digits");
        }
        return new Literal.Numeral(new BigDecimal(text));
    }

    private Syntax named(Token token, Sort sort) {
        int offset = in.position();
        in.take();
        Name name = in.at('.') ? qualified(token) : token.asName(vocabulary);
        if (in.accept('[')) {
            return new Syntax.Named(offset, name, arguments(List.of(), ']'), true);
        }
        Symbol symbol = name.symbol;
        Notation binder = symbol == null || !in.atName() ? null : Notation.binder(symbol, name.text);
        if (binder != null) {
            return bindings(offset, binder, List.of(binder));
        }
        return new Syntax.Named(offset, name, in.at('(') ? call(symbol, sort) : NO_ARGUMENTS, false);
    }

    /** The name that starts with a word before a dot, which may instead select a field. */
    private Name qualified(Token first) {
        if (first.kind != Cursor.Kind.NAME && vocabulary.isQualifier(first.text)) {
            int dot = in.taken();
            in.take();
            if (in.atName() && vocabulary.qualifies(first.text, in.text())) {
                return new Name(first.text + "." + in.take(), vocabulary);
            }
            in.moveTo(dot);
        }
        return first.asName(vocabulary);
    }

    /** A variable may hide the symbol, so a bracket that does not open a call may yet belong to a notation. */
    private Syntax[] call(@Nullable Symbol symbol, Sort sort) {
        List<Shape> parameters = symbol == null ? List.of() : symbol.parameters();
        boolean callable = symbol != null && symbol.sort() == sort && !parameters.isEmpty();
        if (!callable && isSuffixed(sort)) {
            return NO_ARGUMENTS;
        }
        int bracket = in.position();
        try {
            in.take();
            return arguments(parameters, ')');
        } catch (Mistake notACall) {
            in.moveTo(bracket);
            if (callable && isSuffixed(sort)) {
                return NO_ARGUMENTS;
            }
            throw notACall;
        }
    }

    private Syntax[] arguments(List<Shape> parameters, char close) {
        int expected = parameters.size();
        Syntax[] arguments = new Syntax[expected];
        int count = 0;
        do {
            if (count == arguments.length) {
                arguments = Arrays.copyOf(arguments, 2 * count + 1);
            }
            Shape shape = count < expected ? parameters.get(count) : Shape.EXPRESSION;
            arguments[count++] = shape.arity() == 0 ? term(shape.sort(), 0) : scoped(shape);
        } while (in.accept(','));
        in.expect(close);
        return count == arguments.length ? arguments : Arrays.copyOf(arguments, count);
    }

    /** Whether the bracket that comes next can be read as part of a notation, such as an application. */
    private boolean isSuffixed(Sort sort) {
        if (in.token().uses.suffixes(sort).length == 0) {
            return false;
        }
        int start = in.taken();
        Syntax placeholder = new Syntax.Value(start, new Literal.Char(0));
        remembers = true;
        try {
            longest(grammar.suffixes(sort, "("), notation -> fill(notation, placeholder));
            return true;
        } catch (Mistake other) {
            return false;
        } finally {
            in.moveTo(start);
        }
    }

    /** In a call, an argument that binds variables is written {@code x y · body}. */
    private Syntax scoped(Shape shape) {
        int offset = in.position();
        List<String> variables = Stream.generate(in::name).limit(shape.arity()).toList();
        in.expect("·");
        return new Syntax.Scoped(offset, variables, term(shape.sort(), 0));
    }

    private Syntax fill(Notation notation, @Nullable Syntax first) {
        int offset = in.position();
        Syntax[] arguments =
                slots(notation, first == null ? 0 : 1, notation.pieces().size(), first);
        return node(first == null ? offset : first.offset(), notation, arguments);
    }

    /** Reads some of a notation's pieces, and puts each argument in the place of its parameter. */
    private Syntax[] slots(Notation notation, int from, int to, @Nullable Syntax first) {
        Syntax[] arguments = new Syntax[notation.parameters().size()];
        Map<String, String> names = new HashMap<>();
        if (first != null) {
            arguments[((Notation.Hole) notation.pieces().get(0)).parameter()] = first;
        }
        for (int i = from; i < to; i++) {
            Notation.Piece piece = notation.pieces().get(i);
            if (piece instanceof Notation.Word word) {
                in.expect(word.text());
            } else if (piece instanceof Notation.Binding binding) {
                names.put(binding.variable(), in.name());
            } else {
                arguments[((Notation.Hole) piece).parameter()] = term(notation.sort(i), notation.level(i));
            }
        }
        for (int i = 0; i < arguments.length && !names.isEmpty(); i++) {
            List<String> bound = notation.parameters().get(i).bound();
            if (!bound.isEmpty()) {
                arguments[i] = new Syntax.Scoped(
                        arguments[i].offset(), bound.stream().map(names::get).toList(), arguments[i]);
            }
        }
        return arguments;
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
            deepen();
            result = bindings(in.position(), opened, binders);
        } else {
            int body = binder.pieces().size() - 1;
            binder.words(binder.domain() + 1).forEach(in::expect);
            result = term(binder.sort(body), binder.level(body));
        }
        for (int i = variables.size() - 1; i >= 0; i--) {
            Syntax scoped = new Syntax.Scoped(offset, List.of(variables.get(i)), result);
            result = node(offset, binder, new Syntax[] {new Syntax.Outside(offset, i, domain), scoped});
        }
        return result;
    }

    /** Reads {@code {a, b, c}}. */
    private Syntax listed(Notation notation) {
        int offset = in.position();
        int close = notation.closing();
        notation.opening().forEach(in::expect);
        List<Syntax[]> elements =
                in.list(() -> slots(notation, notation.opening().size(), close, null));
        notation.words(close).forEach(in::expect);
        return enumeration(offset, notation, elements);
    }

    /** Reads the rest of {@code A * B * C}. */
    private Syntax chain(Notation notation, Syntax first) {
        List<Syntax[]> elements = new ArrayList<>();
        elements.add(new Syntax[] {first, null});
        while (comesNext(notation.opening())) {
            elements.add(new Syntax[] {slots(notation, 1, notation.pieces().size(), null)[1], null});
        }
        return enumeration(first.offset(), notation, elements);
    }

    /** Each element has all its arguments but the last, which is the rest. */
    private Syntax enumeration(int offset, Notation notation, List<Syntax[]> elements) {
        Syntax rest = new Syntax.Node(offset, requireNonNull(notation.end()), NO_ARGUMENTS);
        for (int i = elements.size() - 1; i >= 0; i--) {
            Syntax[] arguments = elements.get(i);
            arguments[arguments.length - 1] = rest;
            rest = node(offset, notation, arguments);
        }
        return rest;
    }

    private Syntax node(int offset, Notation notation, Syntax[] arguments) {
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
