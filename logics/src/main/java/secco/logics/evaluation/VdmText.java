package secco.logics.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import secco.kernel.Literal;
import secco.kernel.Symbol;
import secco.logics.evaluation.Value.Atom;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/** Writes values as VDM-SL, in ASCII. */
final class VdmText {
    private final Logic logic;
    private final int arity;

    /** @param arity how many parameters a function has, which its table does not tell from a tuple */
    VdmText(Logic logic, int arity) {
        this.logic = logic;
        this.arity = arity;
    }

    String of(Value value) {
        if (value instanceof Rational number) {
            return number.decimal().map(BigDecimal::toPlainString).orElse(number.top() + "/" + number.bottom());
        }
        if (value instanceof Atom atom) {
            return atom.literal() instanceof Literal.Quote quote
                    ? "<" + quote.name() + ">"
                    : "'" + character(atom, '\'') + "'";
        }
        if (value instanceof Compound made) {
            return compound(made);
        }
        if (value instanceof FiniteMap map) {
            return map.maplets().isEmpty() ? "{|->}" : "{" + maplets(map, "%s |-> %s") + "}";
        }
        if (value instanceof FiniteSet) {
            return "{" + listed(value.parts()) + "}";
        }
        if (!(value instanceof Sequence)) {
            return Boolean.toString(value == Bool.TRUE);
        }
        return !value.parts().isEmpty() && value.parts().stream().allMatch(VdmText::isCharacter)
                ? value.parts().stream()
                        .map(letter -> character((Atom) letter, '"'))
                        .collect(Collectors.joining("", "\"", "\""))
                : "[" + listed(value.parts()) + "]";
    }

    String listed(Collection<Value> values) {
        return values.stream().map(this::of).collect(Collectors.joining(", "));
    }

    static boolean isCharacter(Value value) {
        return value instanceof Atom atom && atom.literal() instanceof Literal.Char;
    }

    private static String character(Atom atom, char delimiter) {
        StringBuilder text = new StringBuilder();
        for (char unit : Character.toChars(((Literal.Char) atom.literal()).codePoint())) {
            if (unit == delimiter || unit == '\\') {
                text.append('\\').append(unit);
            } else {
                text.append(unit < ' ' || unit > '~' ? String.format("\\u%04x", (int) unit) : String.valueOf(unit));
            }
        }
        return text.toString();
    }

    private String maplets(FiniteMap map, String form) {
        return map.maplets().entrySet().stream()
                .map(maplet -> String.format(form, of(maplet.getKey()), of(maplet.getValue())))
                .collect(Collectors.joining(", "));
    }

    private String compound(Compound made) {
        Symbol constructor = made.constructor();
        if (constructor == logic.symbol("nil")) {
            return "nil";
        }
        if (constructor == logic.symbol("partial_table") || constructor == logic.symbol("total_table")) {
            return lambda(
                    (FiniteMap) made.parts().get(0),
                    made.parts().size() > 1 ? of(made.parts().get(1)) : "undefined");
        }
        if (constructor != logic.symbol("tuple")) {
            return constructor.name() + "(" + listed(made.parts()) + ")";
        }
        List<Value> components = new ArrayList<>();
        for (Value rest = made;
                rest instanceof Compound tuple && tuple.constructor() == constructor;
                rest = tuple.parts().get(1)) {
            components.add(tuple.parts().get(0));
        }
        return "mk_(" + listed(components) + ")";
    }

    /** VDMJ takes {@code ?} for any type. */
    private String lambda(FiniteMap rows, String otherwise) {
        List<String> names = IntStream.rangeClosed(1, arity)
                .mapToObj(i -> arity == 1 ? "x" : "x" + i)
                .toList();
        String argument = arity == 1 ? "x" : "mk_(" + String.join(", ", names) + ")";
        String body = rows.maplets().isEmpty()
                ? otherwise
                : "cases " + argument + ": " + maplets(rows, "(%s) -> %s") + ", others -> " + otherwise + " end";
        return "(lambda " + names.stream().map(name -> name + " : ?").collect(Collectors.joining(", ")) + " & " + body
                + ")";
    }
}
