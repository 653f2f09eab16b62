package secco.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TheoryTest {
    private final Theory theory = new Theory("T", List.of());
    private final Symbol pair = theory.declare("pair", Sort.EXPRESSION, List.of(Shape.EXPRESSION, Shape.EXPRESSION));
    private final Symbol all = theory.declare("all", Sort.EXPRESSION, List.of(new Shape(Sort.EXPRESSION, 1)));
    private final Term thing = theory.declare("Thing", Sort.TYPE, List.of()).of();
    private final Variable v = new Variable("v");

    @Test
    void termsAreWellSorted() {
        assertThrows(IllegalArgumentException.class, () -> pair.of(v.of()));
        assertEquals(
                "Thing does not fit parameter 2 of pair",
                assertThrows(IllegalArgumentException.class, () -> pair.of(v.of(), thing))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> all.of(v.of()));
        assertThrows(IllegalArgumentException.class, () -> Sequent.of(thing));
        assertThrows(IllegalArgumentException.class, () -> Sequent.of(new Bound(0)));
    }

    @Test
    void boundNamesDoNotMatterAndOtherNamesDoNotSuffice() {
        assertEquals(all.of(new Abstraction("x", new Bound(0))), all.of(new Abstraction("y", new Bound(0))));
        assertNotEquals(v.of(), new Variable("v").of());
    }

    @Test
    void aClosedTheoryTakesNothingMore() {
        theory.close();
        assertThrows(IllegalStateException.class, () -> theory.declare("late", Sort.TYPE, List.of()));
        assertThrows(IllegalStateException.class, () -> theory.compute(pair, Computation.Operation.SUM));
        assertThrows(
                IllegalStateException.class,
                () -> theory.defineRecursively(pair, List.of(v, new Variable("w")), v.of()));
    }

    @Test
    void aMeaningMustFitItsSymbol() {
        assertThrows(IllegalArgumentException.class, () -> theory.compute(pair, Computation.Operation.NOT));
        assertThrows(
                IllegalArgumentException.class,
                () -> theory.compute((Symbol) ((Application) thing).head(), Computation.Operation.NOT));
        theory.compute(pair, Computation.Operation.SUM);
        assertThrows(IllegalArgumentException.class, () -> theory.compute(pair, Computation.Operation.PRODUCT));
    }

    @Test
    void aSequentHypothesisRangesOverExpressionsAlone() {
        Term one = new Literal.Numeral(1);
        Function<Shape, Rule> over = shape -> theory.assume(
                "r",
                new Sequent(List.of(), List.of(new Sequent(List.of(new Variable("y", shape)), List.of(), one)), one));
        assertEquals("T.r", over.apply(new Shape(Sort.EXPRESSION, 0)).toString());
        assertThrows(IllegalArgumentException.class, () -> over.apply(Shape.TYPE));
        assertThrows(IllegalArgumentException.class, () -> over.apply(new Shape(Sort.EXPRESSION, 1)));
        assertThrows(IllegalArgumentException.class, () -> new Shape(Sort.TYPE, -1));
    }

    @Test
    void aDefinitionUnfoldsUnderABinderAndNowhereElse() {
        Definition twin = theory.define("twin", List.of(v), pair.of(v.of(), v.of()));
        Term here = new Bound(0);
        Term folded = new Abstraction("x", twin.symbol().of(here));
        assertTrue(twin.unfolds(folded, new Abstraction("y", pair.of(here, here))));
        assertFalse(twin.unfolds(folded, new Abstraction("y", pair.of(here, v.of()))));
        assertFalse(twin.unfolds(folded, pair.of(here, here)));
        assertFalse(twin.unfolds(new Literal.Numeral(1), new Literal.Numeral(2)));
        assertEquals("T.twin", twin.qualifiedName());
    }

    @Test
    void looseVariablesKeepTheirBinders() {
        Term body = all.of(new Abstraction("y", pair.of(new Bound(0), pair.of(new Bound(1), new Bound(2)))));
        assertEquals(
                all.of(new Abstraction("y", pair.of(new Bound(0), pair.of(new Bound(4), new Bound(5))))), body.lift(3));
        assertEquals(
                all.of(new Abstraction("y", pair.of(new Bound(0), pair.of(v.of(), new Bound(1))))),
                new Abstraction("x", body).at(List.of(v.of())));
    }

    @Test
    void aBinderAroundAMetavariableTakesTheNameInItsValue() {
        Variable f = new Variable("F", new Shape(Sort.EXPRESSION, 1));
        Variable g = new Variable("G", new Shape(Sort.EXPRESSION, 2));
        Term here = new Bound(0);
        Instantiation values = new Instantiation(
                Map.of(f, new Abstraction("n", here), g, new Abstraction("n", new Abstraction("m", here))));
        assertEquals("n", ((Abstraction) values.apply(new Abstraction("x", f.of(here)))).hint());
        assertEquals("x", ((Abstraction) values.apply(new Abstraction("x", g.of(here, here)))).hint());
    }

    /** Searches keep terms in hash tables, and what they find must be the same in every run and release. */
    @Test
    void hashCodesDependOnNamesAlone() {
        int inner = Integer.rotateLeft("pair".hashCode() * 0x9E3779B1, 13) + "v".hashCode();
        assertEquals(
                Integer.rotateLeft(inner * 0x9E3779B1, 13) + "v".hashCode(),
                pair.of(v.of(), v.of()).hashCode());
        assertEquals(~"v".hashCode(), new Abstraction("x", v.of()).hashCode());
    }

    @Test
    void aRefusalOfATermCanShowIt() {
        assertEquals(
                "all[λpair[#0, v]]",
                all.of(new Abstraction("x", pair.of(new Bound(0), v.of()))).toString());
        assertEquals(
                "[T]", new Theory("Child", List.of(theory.close())).parents().toString());
    }

    @Test
    void termsWithOneHashCodeMayStillDiffer() {
        Term namesake = pair.of(v.of(), new Variable("v").of());
        assertEquals(pair.of(v.of(), v.of()).hashCode(), namesake.hashCode());
        assertNotEquals(pair.of(v.of(), v.of()), namesake);
    }

    @Test
    void sequentsShapesAndIndicesAreEqualInEveryPartOrNotAtAll() {
        Term one = new Literal.Numeral(1);
        Supplier<List<Object>> values = () -> List.of(
                Sequent.of(one),
                Sequent.of(v.of()),
                new Sequent(List.of(v), List.of(), one),
                new Sequent(List.of(), List.of(Sequent.of(one)), one),
                new Shape(Sort.TYPE, 0),
                new Shape(Sort.TYPE, 1),
                new Shape(Sort.EXPRESSION, 1),
                new Bound(0),
                new Bound(1));
        List<Object> first = values.get();
        List<Object> second = values.get();
        for (int i = 0; i < first.size(); i++) {
            assertEquals(i, second.indexOf(first.get(i)));
            assertEquals(i, second.lastIndexOf(first.get(i)));
            assertEquals(first.get(i).hashCode(), second.get(i).hashCode());
        }
    }

    @Test
    void aTermKeepsItsArgumentsToItself() {
        Term[] arguments = {v.of(), v.of()};
        Application term = pair.of(arguments);
        arguments[0] = thing;
        assertEquals(List.of(v.of(), v.of()), term.arguments());
        assertThrows(UnsupportedOperationException.class, () -> term.arguments().set(0, thing));
    }

    @Test
    void aValueCannotBeCaptured() {
        assertThrows(IllegalArgumentException.class, () -> new Instantiation(Map.of(v, new Bound(0))));
        assertThrows(IllegalArgumentException.class, () -> new Instantiation(Map.of(v, thing)));
    }

    @Test
    void anArgumentKeepsItsBinderWhenADefinitionIsExpanded() {
        Definition paired =
                theory.define("paired", List.of(v), all.of(new Abstraction("y", pair.of(v.of(), new Bound(0)))));
        assertEquals(
                all.of(new Abstraction("y", pair.of(new Bound(1), new Bound(0)))),
                paired.expand(paired.symbol().of(new Bound(0))));
    }

    @Test
    void definitionsAndStatementsAreClosed() {
        assertThrows(IllegalArgumentException.class, () -> theory.define("loose", List.of(), v.of()));
        assertThrows(IllegalArgumentException.class, () -> theory.define("twice", List.of(v, v), v.of()));
        assertThrows(IllegalArgumentException.class, () -> theory.conjecture("loose", Sequent.of(v.of())));
        Sequent local = new Sequent(List.of(v), List.of(), v.of());
        assertThrows(
                IllegalArgumentException.class,
                () -> theory.conjecture("leaks", new Sequent(List.of(), List.of(local), v.of())));
    }

    @Test
    void aSymbolHasOneDefinitionFromItsOwnTheory() {
        Symbol once = theory.declare("once", Sort.EXPRESSION, List.of());
        Symbol never = theory.declare("never", Sort.EXPRESSION, List.of());
        theory.defineRecursively(once, List.of(), once.of());
        assertThrows(IllegalArgumentException.class, () -> theory.defineRecursively(once, List.of(), never.of()));
        Theory child = new Theory("Child", List.of(theory.close()));
        assertThrows(IllegalArgumentException.class, () -> child.defineRecursively(never, List.of(), once.of()));
    }

    @Test
    void aTheoryIsExtendedOnlyOnceItCanNoLongerChange() {
        assertThrows(IllegalArgumentException.class, () -> new Theory("Early", List.of(theory)));
        theory.close();
        assertThrows(IllegalStateException.class, () -> theory.assume("late", Sequent.of(new Literal.Numeral(0))));
    }

    @Test
    void aStatementUsesOnlyInheritedSymbols() {
        Term formula = pair.of(new Literal.Numeral(0), new Literal.Numeral(1));
        Theory left = new Theory("Left", List.of(theory.close())).close();
        Theory stranger = new Theory("Stranger", List.of());
        assertThrows(IllegalArgumentException.class, () -> stranger.conjecture("r", Sequent.of(formula)));
        Theory both = new Theory("Both", List.of(stranger.close(), left));
        assertEquals(
                formula, both.conjecture("r", Sequent.of(formula)).statement().conclusion());
    }
}
