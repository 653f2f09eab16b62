package secco.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComputationTest {
    private final Theory theory = new Theory("Sums", List.of());
    private final Symbol plus = meaning(Computation.Operation.SUM, Shape.EXPRESSION, Shape.EXPRESSION);
    private final Symbol times = meaning(Computation.Operation.PRODUCT, Shape.EXPRESSION, Shape.EXPRESSION);
    private final Symbol over = meaning(Computation.Operation.QUOTIENT, Shape.EXPRESSION, Shape.EXPRESSION);
    private final Symbol minus = meaning(Computation.Operation.NEGATION, Shape.EXPRESSION);
    private final Symbol floor = meaning(Computation.Operation.FLOOR, Shape.EXPRESSION);
    private final Symbol less = meaning(Computation.Operation.LESS, Shape.EXPRESSION, Shape.EXPRESSION);
    private final Symbol equal = meaning(Computation.Operation.EQUALITY, Shape.EXPRESSION, Shape.EXPRESSION);
    private final Symbol not = meaning(Computation.Operation.NOT, Shape.EXPRESSION);
    private final Symbol typing = meaning(Computation.Operation.TYPING, Shape.EXPRESSION, Shape.TYPE);

    private Symbol meaning(Computation.Operation operation, Shape... parameters) {
        Symbol symbol = theory.declare(
                operation.name(), parameters.length == 0 ? Sort.TYPE : Sort.EXPRESSION, List.of(parameters));
        theory.compute(symbol, operation);
        return symbol;
    }

    private static Term n(String digits) {
        return new Literal.Numeral(new BigDecimal(digits));
    }

    /** "true", "false" or "neither", by whether the formula or its negation is verified. */
    private String truth(Term formula) {
        boolean holds = Computation.verify(theory, formula).isPresent();
        boolean fails = Computation.verify(theory, not.of(formula)).isPresent();
        return holds == fails ? (holds ? "both" : "neither") : Boolean.toString(holds);
    }

    @Test
    void arithmeticIsExactAndUnbounded() {
        assertEquals("true", truth(equal.of(plus.of(n("0.1"), n("0.2")), n("0.30"))));
        assertEquals(
                "true", truth(equal.of(times.of(n("99999999999"), n("99999999999")), n("9999999999800000000001"))));
        assertEquals("true", truth(equal.of(times.of(over.of(n("100"), n("3")), n("3")), n("100"))));
        assertEquals("false", truth(equal.of(over.of(n("1"), n("3")), n("0.3333333333333333"))));
    }

    @Test
    void signsAreRespected() {
        Term fraction = over.of(n("14"), minus.of(n("3")));
        assertEquals("true", truth(equal.of(floor.of(fraction), minus.of(n("5")))));
        assertEquals("true", truth(less.of(fraction, minus.of(n("4")))));
        assertEquals("false", truth(less.of(fraction, fraction)));
    }

    @Test
    void whatCannotBeEvaluatedIsNeitherTrueNorFalse() {
        Term undefined = over.of(n("1"), n("0"));
        assertEquals("neither", truth(equal.of(undefined, undefined)));
        assertEquals("neither", truth(less.of(new Literal.Char('a'), new Literal.Char('b'))));
        assertEquals("neither", truth(equal.of(new Variable("x").of(), n("1"))));
        assertEquals("neither", truth(equal.of(less.of(n("0"), n("1")), n("1"))));
        assertEquals("neither", truth(n("1")));
    }

    @Test
    void literalsAreDistinctAndHaveTheirTypes() {
        assertEquals("false", truth(equal.of(new Literal.Quote("a"), new Literal.Char('a'))));
        assertEquals("true", truth(equal.of(new Literal.Quote("a"), new Literal.Quote("a"))));
        Term integers = meaning(Computation.Operation.INTEGERS).of();
        Term numbers = meaning(Computation.Operation.NUMBERS).of();
        assertEquals("true", truth(typing.of(over.of(n("6"), n("3")), integers)));
        assertEquals("false", truth(typing.of(n("1.5"), integers)));
        assertEquals("true", truth(typing.of(n("1.5"), numbers)));
        assertEquals("false", truth(typing.of(new Literal.Char('1'), numbers)));
        assertEquals(
                "true",
                truth(typing.of(
                        new Literal.Char('1'),
                        meaning(Computation.Operation.CHARACTERS).of())));
        assertEquals(
                "false",
                truth(typing.of(
                        new Literal.Char('1'),
                        meaning(Computation.Operation.QUOTES).of())));
    }

    @Test
    void itAppliesOnlyInTheoriesThatAskForIt() {
        Symbol same = theory.declare("same", Sort.EXPRESSION, List.of(Shape.EXPRESSION, Shape.EXPRESSION));
        Theory asking = new Theory("Asking", List.of(theory.close()));
        asking.compute(same, Computation.Operation.EQUALITY);
        Term formula = same.of(n("1"), n("1"));
        assertEquals(Optional.empty(), Computation.verify(theory, formula));
        assertEquals(Optional.of(Set.of(asking.meaning(same).orElseThrow())), Computation.verify(asking, formula));
    }
}
