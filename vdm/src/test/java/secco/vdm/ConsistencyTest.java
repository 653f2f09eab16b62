package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No prover may derive a contradiction from the axioms of a model, however paradoxical. */
class ConsistencyTest {
    private static final List<String> PROVERS = List.of("auto", "resolution", "arithmetic", "induction", "smt");

    /** A prover is asked for {@code false}, and for the sentence and its negation, which is the same with a hint. */
    record Paradox(String name, String model, String sentence) {
        Claims claims(Path folder) throws Exception {
            return Claims.about(folder, model, "false", "(%1$s) and not (%1$s)".formatted(sentence));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final Paradox LOOP = new Paradox("a call that never ends", """
            functions loop: nat -> nat  loop(n) == if n > 0 then 0 else loop(n) + 1;
              odd: nat -> bool  odd(n) == n = 0 and not odd(n)
            """, "odd(0) and loop(0) = 0");

    private static final Paradox IMPOSSIBLE =
            new Paradox("impossible results and empty types", """
            types Void = nat inv n == n < 0;
            functions
              below(n : nat) r : nat  post r < 0;
              absent: nat -> Void  absent(n) == is not yet specified;
              bigger(n : nat) r : nat  post n = 0 => r > bigger(n);
              make: nat -> Void  make(n) == n
            values maker = make;
            """, "below(0) < absent(0) + bigger(0) + maker(0)");

    @TempDir
    Path folder;

    static Stream<Paradox> paradoxes() {
        return Stream.of(
                LOOP,
                IMPOSSIBLE,
                new Paradox("Russell and Curry", """
                        types Class :: holds : [Class] -> bool;
                        values
                          russell = mk_Class(lambda c : Class & not c.holds(c));
                          curry : ? = lambda f : ? & apply(f, f) => false;
                        functions apply: (? -> bool) * ? -> bool  apply(f, x) == f(x)
                        """, "russell.holds(russell) or apply(curry, curry)"),
                new Paradox("a function that tests a type that invokes it", """
                        types Modest = ? -> bool  inv f == f(f);
                        values barber = lambda f : ? & not is_(f, Modest);
                        """, "is_(barber, Modest)"),
                new Paradox("a type that is its own domain", """
                        types Void = nat inv n == n < 0;  Negation = [Negation] -> Void;
                        values zero = lambda x : ? & 0;
                        """, "is_(zero, Negation)"),
                new Paradox("liar invariants", """
                        types
                          Liar = nat inv n == not is_(n, Liar);
                          Lonely :: n : nat inv l == not exists other : Lonely & true
                        """, "is_(0, Liar) or is_Lonely(mk_Lonely(0))"),
                new Paradox("an equality that is no equivalence", """
                        types Odd = nat eq a = b == a < b;
                        values zero : Odd = 0;
                        """, "zero = zero"));
    }

    @ParameterizedTest
    @MethodSource("paradoxes")
    void nothingContradictoryIsProved(Paradox paradox) throws Exception {
        Claims claims = paradox.claims(folder);
        for (String prover : PROVERS) {
            assertEquals(claims.formulas(), claims.unprovedBy(withAxioms(prover, claims)), prover);
        }
    }

    /** So the provers are strong enough for the other test to fail. */
    @Test
    void withoutItsGuardAnAxiomIsFoundOut() throws Exception {
        Claims claims = LOOP.claims(folder);
        Path theory = folder.resolve("store/Shop.theory");
        String guarded = Files.readString(theory);
        String guard = ", (if n > 0 then 0 else loop(n) + 1) : ℕ";
        assertTrue(guarded.contains(guard));
        Files.writeString(theory, guarded.replace(guard, ""));
        assertFalse(claims.unprovedBy(withAxioms("smt", claims)).contains("false"));
    }

    private static String withAxioms(String prover, Claims claims) {
        List<String> axioms = claims.model().axioms();
        return axioms.isEmpty() ? prover : prover + "(" + String.join(", ", axioms) + ")";
    }
}
