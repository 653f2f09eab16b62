package secco.tactics.script;

import static secco.tactics.script.Kind.ANY;
import static secco.tactics.script.Kind.LINE;
import static secco.tactics.script.Kind.LINES;
import static secco.tactics.script.Kind.LIST;
import static secco.tactics.script.Kind.NUMBER;
import static secco.tactics.script.Kind.RULE;
import static secco.tactics.script.Kind.SYMBOL;
import static secco.tactics.script.Kind.TERM;
import static secco.tactics.script.Kind.TERMS;
import static secco.tactics.script.Kind.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The operations that every tactic can call, each with its result, its fewest and most arguments, and their kinds. */
public enum Primitive {
    GOAL(LINE),
    GOALS(LINES),
    KNOWNS(LINES),
    SEQUENTS(LINES),
    UNKNOWNS(TERMS),
    RULES(Kind.RULES),
    DONE(ANY),

    APPLY(LINE, 1, Integer.MAX_VALUE, Kind.RULES, LINES),
    DERIVE(LINE, 1, Integer.MAX_VALUE, Kind.RULES, LINES),
    CLOSE(LINE, 0, 1, LINES),
    COMPUTE(LINE),
    UNFOLD(LINE, 1, 2, SYMBOL, LINE),
    HAVE(LINE, TERM),
    FILL(ANY, TERM, TERM),
    CLEAR(LINE, LINE),
    DELETE(ANY, LINE),
    EXPAND(LINE, LINE),

    PARTS(TERMS, TERM),
    SUBTERMS(TERMS, TERM),
    REPLACE(TERM, TERM, TERM, TERM),
    TYPINGS(TERMS, TERM),
    CONCLUSION(TERM, RULE),
    HYPOTHESES(TERMS, RULE),
    INSTANTIATE(RULE, RULE, TERM, TERM),

    SOME(ANY, LIST),
    COUNT(NUMBER, LIST),
    ASK(ANY, 1, 2, TEXT, LIST),
    TRACE(ANY, 1, Integer.MAX_VALUE, ANY),
    FAIL(ANY, 0, 1, TEXT),
    STOP(ANY),

    EQUAL(ANY, ANY, ANY),
    UNEQUAL(ANY, ANY, ANY),
    IN(ANY, ANY, LIST),
    LESS(ANY, NUMBER, NUMBER),
    PLUS(ANY, ANY, ANY),
    MINUS(ANY, ANY, ANY);

    private final Kind result;
    private final int fewest;
    private final int most;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Kind> parameters;

    Primitive(Kind result, Kind... parameters) {
        this(result, parameters.length, parameters.length, parameters);
    }

    Primitive(Kind result, int fewest, int most, Kind... parameters) {
        this.result = result;
        this.fewest = fewest;
        this.most = most;
        this.parameters = List.of(parameters);
    }

    public static Optional<Primitive> named(String name) {
        return names().filter(name::equals).findFirst().map(found -> valueOf(found.toUpperCase(Locale.ROOT)));
    }

    /** The operators, which come last, have no names. */
    public static Stream<String> names() {
        return Stream.of(values())
                .takeWhile(primitive -> primitive != EQUAL)
                .map(primitive -> primitive.name().toLowerCase(Locale.ROOT));
    }

    public int fewest() {
        return fewest;
    }

    public int most() {
        return most;
    }

    /** The last kind serves for any further arguments. */
    public Kind parameter(int position) {
        return parameters.isEmpty() ? ANY : parameters.get(Math.min(position, parameters.size() - 1));
    }

    Kind result(List<Expression> arguments) {
        return this == SOME ? arguments.get(0).kind().item() : result;
    }
}
