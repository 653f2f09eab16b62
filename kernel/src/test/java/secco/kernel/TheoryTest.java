package secco.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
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
        assertThrows(IllegalArgumentException.class, () -> pair.of(v.of(), thing));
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
