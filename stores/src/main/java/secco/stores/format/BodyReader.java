package secco.stores.format;

import static secco.tactics.script.Expression.Constant.SKIP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import secco.kernel.Term;
import secco.stores.notation.Cursor;
import secco.stores.notation.Words;
import secco.stores.text.Limits;
import secco.stores.text.Mistake;
import secco.tactics.draft.Unknowns;
import secco.tactics.match.Terms;
import secco.tactics.script.Expression;
import secco.tactics.script.Kind;
import secco.tactics.script.Pattern;
import secco.tactics.script.Primitive;
import secco.tactics.script.Script;
import secco.tactics.script.Value;

/**
 * Reads the body of a tactic. Most methods are told what kind of value is wanted, which decides whether a name is first
 * looked for among the rules, the symbols or the tactics.
 */
final class BodyReader {
    /** Reserved inside a body, and nowhere else. */
    static final Set<String> KEYWORDS = Set.of(
            "let", "or", "try", "repeat", "once", "not", "each", "all", "at", "if", "else", "for", "in", "match",
            "without");

    private static final Map<String, Primitive> COMPARISONS =
            Map.of("==", Primitive.EQUAL, "!=", Primitive.UNEQUAL, "<", Primitive.LESS);

    /** No tactic can mention this variable. */
    private static final String SUBJECT = " subject";

    private final Cursor in;
    private final Script script;
    private final ScriptNames names;
    private final UseReader uses;
    private int nesting;

    BodyReader(Cursor in, Script script, TheoryFile file) {
        this.in = in;
        this.script = script;
        this.names = new ScriptNames(file);
        this.uses = new UseReader(in, script, file, names, this::expression);
    }

    Expression body() {
        int offset = in.position();
        script.parameters().forEach(parameter -> names.declare(parameter.name(), parameter.kind()));
        try {
            Expression body = block();
            in.expectEnd();
            return body;
        } catch (StackOverflowError tooDeep) {
            throw new Mistake(offset, "the tactic is nested too deeply");
        }
    }

    static String variable(Cursor in) {
        String name = in.peekLabel();
        if (!Words.isName(name) || KEYWORDS.contains(name)) {
            throw name.contains("-")
                    ? new Mistake(in.position(), "the name of a variable holds no hyphen")
                    : in.expected("a name");
        }
        return in.label();
    }

    private Expression block() {
        in.expectText("{");
        return names.locally(this::statements);
    }

    /** The rest of a block, whose value is that of its last statement. */
    private Expression statements() {
        return nested(this::statement);
    }

    /** Each statement of a block, and each alternative, is one level deeper than the one before. */
    private <T> T nested(Supplier<T> reading) {
        if (++nesting > Limits.NESTING) {
            throw new Mistake(
                    in.position(), Limits.exceeded("the tactic is nested too deeply", Limits.NESTING, "levels"));
        }
        T result = reading.get();
        nesting--;
        return result;
    }

    private Expression statement() {
        if (in.acceptText("}")) {
            return SKIP;
        }
        Binding first = binding();
        if (endsBlock()) {
            return first.pattern.equals(Pattern.ANYTHING)
                    ? first.value
                    : new Expression.Let(first.pattern, first.value, SKIP);
        }
        return new Expression.Let(first.pattern, first.value, statements());
    }

    /** Reads what follows a statement or an arm: a semicolon or a new line, the end of the block, or both. */
    private boolean endsBlock() {
        boolean separated = in.acceptText(";") || in.startsLine();
        if (in.acceptText("}")) {
            return true;
        }
        if (!separated || in.kind() == Cursor.Kind.END) {
            throw in.expected(in.kind() == Cursor.Kind.END ? "'}'" : "';', '}' or a new line");
        }
        return false;
    }

    private record Binding(Pattern pattern, Expression value) {}

    /** An expression, or {@code let} with one. The value does not see what the pattern binds. */
    private Binding binding() {
        if (!in.acceptLabel("let")) {
            return new Binding(Pattern.ANYTHING, expression(Kind.ANY));
        }
        return bound(
                () -> {
                    in.expectText("=");
                    return expression(Kind.ANY);
                },
                false);
    }

    /** Reads a pattern and then a value, and declares the variables of the pattern. */
    private Binding bound(Supplier<Expression> reading, boolean itemwise) {
        Pattern pattern = pattern();
        Expression value = reading.get();
        declare(pattern, itemwise ? value.kind().item() : value.kind());
        return new Binding(pattern, value);
    }

    private Expression expression(Kind wanted) {
        return nested(() -> {
            Expression first = prefixed(wanted);
            return in.acceptLabel("or") ? new Expression.Choice(first, expression(wanted)) : first;
        });
    }

    private Expression prefixed(Kind wanted) {
        Expression.Place place = uses.place();
        if (in.acceptLabel("try")) {
            return new Expression.If(
                    new Pattern.Name(SUBJECT), expression(wanted), new Expression.Name(SUBJECT, Kind.ANY), SKIP);
        }
        if (in.acceptLabel("not")) {
            return new Expression.If(
                    Pattern.ANYTHING, nested(() -> prefixed(Kind.ANY)), nullary(place, Primitive.FAIL), SKIP);
        }
        if (in.acceptLabel("each")) {
            return new Expression.At(place, nullary(place, Primitive.GOALS), expression(Kind.ANY));
        }
        if (in.acceptLabel("repeat")) {
            return new Expression.Repeat(expression(Kind.ANY));
        }
        if (in.acceptLabel("once")) {
            return new Expression.Once(expression(wanted));
        }
        return in.acceptLabel("all") ? new Expression.All(expression(wanted.item())) : comparison(wanted);
    }

    private Expression comparison(Kind wanted) {
        int offset = in.position();
        Expression left = sum(wanted);
        Primitive comparison = in.acceptLabel("in")
                ? Primitive.IN
                : COMPARISONS.keySet().stream()
                        .filter(in::acceptText)
                        .map(COMPARISONS::get)
                        .findFirst()
                        .orElse(null);
        return comparison == null ? left : uses.operator(offset, comparison, left, sum(left.kind()));
    }

    private Expression sum(Kind wanted) {
        int offset = in.position();
        Expression left = primary(wanted);
        while (true) {
            Primitive operator = in.acceptText("+") ? Primitive.PLUS : in.acceptText("-") ? Primitive.MINUS : null;
            if (operator == null) {
                return left;
            }
            left = uses.operator(offset, operator, left, primary(wanted == Kind.ANY ? left.kind() : wanted));
        }
    }

    private Expression primary(Kind wanted) {
        Expression.Place place = uses.place();
        if (in.atText("{")) {
            return block();
        }
        if (in.atText("$")) {
            return new Expression.Quote(place, names.quotation(in, wanted));
        }
        if (in.accept("(")) {
            Expression inner = expression(wanted);
            in.expect(")");
            return inner;
        }
        if (in.accept("[")) {
            List<Expression> items = in.at("]") ? List.of() : in.list(() -> expression(wanted.item()));
            in.expect("]");
            return new Expression.Listing(items);
        }
        if (in.acceptText("@")) {
            return new Expression.Constant(new Value.Marked(in.label()));
        }
        if (in.kind() == Cursor.Kind.STRING) {
            return new Expression.Constant(new Value.OfText(in.take()));
        }
        if (in.kind() == Cursor.Kind.NUMERAL) {
            return new Expression.Constant(new Value.OfNumber(in.integer("a whole number")));
        }
        return KEYWORDS.contains(in.peekLabel()) ? names.locally(() -> control(place)) : uses.use(wanted);
    }

    private Expression control(Expression.Place place) {
        if (in.acceptLabel("if")) {
            return conditional();
        }
        if (in.acceptLabel("for")) {
            Binding loop = bound(
                    () -> {
                        in.expect("in");
                        return expression(Kind.ANY);
                    },
                    true);
            return new Expression.For(loop.pattern, loop.value, block());
        }
        if (in.acceptLabel("at")) {
            return new Expression.At(place, uses.argument(Kind.LINES), block());
        }
        if (in.acceptLabel("match")) {
            Expression subject = expression(Kind.ANY);
            in.expectText("{");
            return new Expression.Let(new Pattern.Name(SUBJECT), subject, arms(subject.kind()));
        }
        throw in.expected("a tactic or a value");
    }

    private Expression conditional() {
        Expression.If test = names.locally(() -> {
            Binding condition = binding();
            return new Expression.If(condition.pattern, condition.value, block(), SKIP);
        });
        return in.acceptLabel("else")
                ? new Expression.If(
                        test.pattern(),
                        test.condition(),
                        test.then(),
                        in.acceptLabel("if") ? nested(this::conditional) : block())
                : test;
    }

    private Expression arms(Kind kind) {
        Expression arm = names.locally(() -> {
            Binding match = bound(() -> new Expression.Name(SUBJECT, kind), false);
            in.expectText("=>");
            return new Expression.Let(match.pattern, match.value, expression(Kind.ANY));
        });
        return endsBlock() ? arm : new Expression.Choice(arm, nested(() -> arms(kind)));
    }

    private Pattern pattern() {
        if (in.acceptText("_")) {
            return Pattern.ANYTHING;
        }
        if (in.atText("$")) {
            return new Pattern.Quote(uses.place(), names.quotation(in, Kind.TERM));
        }
        if (!in.accept("[")) {
            return new Pattern.Name(variable(in));
        }
        List<Pattern> items = new ArrayList<>();
        boolean open = false;
        while (!in.accept("]")) {
            if (!items.isEmpty()) {
                in.expect(open ? "]" : ",");
            }
            open = in.acceptText("..");
            items.add(open && in.at("]") ? Pattern.ANYTHING : nested(this::pattern));
        }
        return new Pattern.Listing(items, open);
    }

    private void declare(Pattern pattern, Kind kind) {
        if (pattern instanceof Pattern.Name name) {
            names.declare(name.name(), kind);
        } else if (pattern instanceof Pattern.Quote quote) {
            Term term = quote.term();
            Terms.heads(term).stream()
                    .filter(Unknowns::is)
                    .forEach(unknown -> names.declare(unknown.name().substring(1), Kind.TERM));
        } else if (pattern instanceof Pattern.Listing listing) {
            List<Pattern> items = listing.items();
            for (int i = 0; i < items.size(); i++) {
                declare(items.get(i), listing.open() && i + 1 == items.size() ? kind : kind.item());
            }
        }
    }

    private static Expression nullary(Expression.Place place, Primitive primitive) {
        return new Expression.Operation(place, primitive, List.of());
    }
}
