package secco.tactics.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import secco.kernel.Abstraction;
import secco.kernel.Bound;
import secco.kernel.Instantiation;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;

class MatcherTest {
    private static final Theory THEORY = new Theory("T", List.of());
    private static final Term A =
            THEORY.declare("a", Sort.EXPRESSION, List.of()).of();
    private static final Term B =
            THEORY.declare("b", Sort.EXPRESSION, List.of()).of();
    private static final Symbol F = THEORY.declare("f", Sort.EXPRESSION, List.of(Shape.EXPRESSION, Shape.EXPRESSION));
    private static final Symbol ALL = THEORY.declare("all", Sort.EXPRESSION, List.of(new Shape(Sort.EXPRESSION, 1)));
    private static final Variable X = new Variable("x");
    private static final Variable P = new Variable("P", new Shape(Sort.EXPRESSION, 1));
    private static final Variable R = new Variable("R", new Shape(Sort.EXPRESSION, 2));
    private static final List<Variable> VARIABLES = List.of(X, P, R);

    private static List<Bindings> solutions(Term pattern, Term target) {
        Matcher matcher = new Matcher(Bindings.of(VARIABLES));
        List<Bindings> found = new ArrayList<>();
        if (matcher.require(pattern, target)) {
            matcher.solve(bindings -> !found.add(bindings));
        }
        return found;
    }

    private static Term random(Random random, int depth, int bound, boolean pattern) {
        Supplier<Term> part = () -> random(random, depth - 1, bound, pattern);
        return switch (depth == 0 ? random.nextInt(4) : random.nextInt(pattern ? 9 : 7)) {
            case 0 -> A;
            case 1 -> pattern ? X.of() : B;
            case 2, 3 -> bound == 0 ? B : new Bound(random.nextInt(bound));
            case 4, 5 -> F.of(part.get(), part.get());
            case 6 -> ALL.of(new Abstraction("y", random(random, depth - 1, bound + 1, pattern)));
            case 7 -> P.of(part.get());
            default -> R.of(part.get(), part.get());
        };
    }

    /** Sound: every solution gives the target. Complete: the one that made the target is among them. */
    @Property(tries = 2000, seed = "1")
    void findsExactlyInstantiationsAndMissesNone(@ForAll long seed) {
        Random random = new Random(seed);
        Term pattern = random(random, 2, 0, true);
        Map<Variable, Term> values = Map.of(
                X, random(random, 1, 0, false),
                P, new Abstraction("u", random(random, 1, 1, false)),
                R, new Abstraction("u", new Abstraction("v", random(random, 1, 2, false))));
        Term target = new Instantiation(values).apply(pattern);
        List<Bindings> found = solutions(pattern, target);
        found.forEach(bindings -> assertEquals(target, bindings.apply(pattern)));
        assertTrue(
                found.stream()
                        .anyMatch(bindings -> values.entrySet()
                                .containsAll(bindings.instantiation().values().entrySet())),
                () -> pattern + " against " + target);
    }

    @Property(tries = 2000, seed = "2")
    void neverOffersAWrongSolution(@ForAll long seed) {
        Random random = new Random(seed);
        Term pattern = random(random, 2, 0, true);
        Term target = random(random, 2, 0, false);
        solutions(pattern, target).forEach(bindings -> assertEquals(target, bindings.apply(pattern)));
    }

    @Test
    void anyOfTheOccurrencesMayBeAbstractedAndAllComeFirst() {
        List<Bindings> found = solutions(P.of(A), F.of(A, A));
        assertEquals(4, found.size());
        assertEquals(
                new Abstraction("u", F.of(new Bound(0), new Bound(0))),
                found.get(0).get(P));
    }

    @Test
    void aBoundVariableCannotEscapeIntoAValue() {
        assertEquals(
                List.of(), solutions(ALL.of(new Abstraction("y", X.of())), ALL.of(new Abstraction("y", new Bound(0)))));
    }

    /** Solving the uses one at a time would try 2^100 abstractions. */
    @Test
    void twoUsesOfAMetavariableAreSolvedTogether() {
        Term before = B;
        Term after = B;
        for (int i = 0; i < 100; i++) {
            before = F.of(A, before);
            after = F.of(i % 2 == 0 ? A : B, after);
        }
        assertEquals(1, solutions(F.of(P.of(A), P.of(B)), F.of(before, after)).size());
    }
}
