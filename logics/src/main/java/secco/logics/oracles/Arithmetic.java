package secco.logics.oracles;

import static secco.logics.oracles.Script.call;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import secco.kernel.Literal;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/** Numerals and the operators on numbers, in the sort N of {@code values.smt2}. */
final class Arithmetic {
    private static final Map<String, String> FUNCTIONS = Map.of(
            "VDMNumbers.plus", "plus",
            "VDMNumbers.minus", "minus",
            "VDMNumbers.negate", "negate",
            "VDMNumbers.times", "times",
            "VDMNumbers.divide", "divide",
            "VDMNumbers.floor", "floor",
            "VDMNumbers.abs", "absolute",
            "VDMNumbers.div", "quotient",
            "VDMNumbers.rem", "remainder",
            "VDMNumbers.mod", "modulus");

    private static final List<Term> EXPONENTS =
            IntStream.rangeClosed(0, 64).<Term>mapToObj(Literal.Numeral::new).toList();

    private Arithmetic() {}

    static boolean covers(Term term) {
        return translate(term, operand -> "").isPresent();
    }

    /** A power is covered only if its exponent is a small natural number that is written out. */
    static Optional<String> translate(Term term, Function<Term, String> operands) {
        String name = Shipped.name(term);
        List<Term> parts = Terms.parts(term);
        if (term instanceof Literal.Numeral numeral) {
            String digits = numeral.value().toPlainString();
            return Optional.of(
                    numeral.value().scale() > 0
                            ? call("number", "true", digits, "false", "0")
                            : call("integral", "true", digits));
        }
        if (name.equals("VDMNumbers.raise") && EXPONENTS.contains(parts.get(1))) {
            String base = operands.apply(parts.get(0));
            return Optional.of(Collections.nCopies(EXPONENTS.indexOf(parts.get(1)), base).stream()
                    .reduce(call("integral", call("numeric", base), "1"), (a, b) -> call("times", a, b)));
        }
        return Optional.ofNullable(FUNCTIONS.get(name))
                .map(function -> call(function, parts.stream().map(operands).toList()));
    }
}
