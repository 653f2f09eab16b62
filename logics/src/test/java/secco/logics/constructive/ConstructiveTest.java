package secco.logics.constructive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.logics.Trial;
import secco.stores.Status;
import secco.tactics.Goal;

class ConstructiveTest {
    private static final String LOGIC = "Intuitionistic";

    private static Status status(String statement) {
        return Trial.status(LOGIC, "rule r " + statement + " proof by tactic constructive");
    }

    private static Goal goal(String statement) {
        return Trial.goal(LOGIC, "rule r " + statement);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "infer true",
                "for P infer ¬¬δP",
                "for P, Q, R from (from P, Q infer R), (from R infer false) infer P ⇒ ¬Q",
                "for P, A from ¬∃x : A · P[x] infer ∀x : A · ¬P[x]",
                "for P, A from ¬¬∀x : A · P[x] infer ∀x : A · ¬¬P[x]",
                "for P, Q, A infer (∃x : A · P[x] ∨ Q[x]) ⇔ (∃x : A · P[x]) ∨ ∃x : A · Q[x]",
                "for P, Q, A infer ((∃x : A · P[x]) ⇒ Q) ⇔ ∀x : A · P[x] ⇒ Q",
                "for R, A, B from ∃x : A · ∀y : B · R[x, y] infer ∀y : B · ∃x : A · R[x, y]",
                "for R, A infer ¬∃x : A · ∀y : A · R[y, x] ⇔ ¬R[y, y]",
                "for P, A, a from a : A infer ¬¬∃x : A · (∃y : A · P[y]) ⇒ P[x]",
                "for P, A from ∀x : A · δP[x], δ∃x : A · ¬P[x] infer δ∀x : A · P[x]",
                "for R, A from ∀x : A · ∃y : A · R[x, y], ∀x, y : A · R[x, y] ⇒ R[y, x],"
                        + " ∀x, y, z : A · R[x, y] ∧ R[y, z] ⇒ R[x, z] infer ∀x : A · R[x, x]",
                "for P, f, a, A from a : A, ∀x : A · f[x] : A, P[a], ∀x : A · P[x] ⇒ P[f[x]] infer P[f[f[f[f[a]]]]]",
                "for P, A from (for x infer x : A), ∀x : A · P[x] infer ∃x : A · P[x]",
                "for R, a, b, c, d from (for x, y, z from R[x, y], R[y, z] infer R[x, z]), R[a, b], R[b, c], R[c, d]"
                        + " infer R[a, d]",
                "for E, M, A from ∀x, y : A · E[x, y] ⇔ ∀z : A · M[z, x] ⇔ M[z, y] infer ∀x, y : A · E[x, y] ⇒ E[y, x]",
                "for a, b, c infer a = b ⇒ c = b ⇒ c = a",
                "for f, a from f[f[f[a]]] = a, f[f[f[f[f[a]]]]] = a infer f[a] = a",
                "for R, a, b, c from a = b ∨ a = c, R[b, b], R[c, c] infer R[a, a]",
                "for R, A, a, b from a = b, ∀x : A · R[x, a] infer ∀x : A · R[x, b]",
                "for P, A from ∃!x : A · P[x] infer ∀x, y : A · P[x] ∧ P[y] ⇒ x = y",
                "for f, g, A from ∀x : A · g[f[x]] = x infer ∀x, y : A · f[x] = f[y] ⇒ x = y",
                "for P, Q from P = Q, P infer Q"
            })
    void aTheoremIsProved(String statement) {
        assertEquals(Status.PROVED, status(statement));
        assertFalse(Constructive.hasCountermodel(goal(statement)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for P, A from ∀x : A · P[x] infer ∃x : A · P[x]",
                "for P, A from ¬∀x : A · P[x] infer ∃x : A · ¬P[x]",
                "for P, Q, A from ∀x : A · P[x] ∨ Q infer (∀x : A · P[x]) ∨ Q",
                "for P, A infer ¬¬∀x : A · δP[x]",
                "for R, A from ∀x : A · ∃y : A · R[x, y] infer ∃y : A · ∀x : A · R[x, y]",
                "for P, Q from (for x from P[x] infer Q) infer Q",
                "for a, b infer δ(a = b)"
            })
    void aFirstOrderFalsehoodIsNeitherProvedNorSaidToHaveACountermodel(String statement) {
        assertTrue(new Constructive().assist(goal(statement)).isEmpty());
        assertFalse(Constructive.hasCountermodel(goal(statement)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for P infer δP",
                "for P, Q infer ((P ⇒ Q) ⇒ P) ⇒ P",
                "for P, Q from (from P infer Q) infer ¬P ∨ Q",
                "for P, a, b from P[a] infer P[b]"
            })
    void aPropositionalFalsehoodHasACountermodel(String statement) {
        assertTrue(Constructive.hasCountermodel(goal(statement)));
    }

    @Test
    void definitionsAndNamedRulesAreUsed() {
        String theory = """
                type Point  constant near(a, b)
                define type Place ≜ Point
                define far(a, b) ≜ ¬near(a, b)
                axiom symmetric for a, b from near(a, b) infer near(b, a)
                rule r infer ∀a : Place, b : Point · far(a, b) ⇒ far(b, a) proof by tactic constructive""";
        assertEquals(Status.PROVED, Trial.status(LOGIC, theory + "(symmetric)"));
        assertEquals(Status.BROKEN, Trial.status(LOGIC, theory));
    }

    /** This takes conflicts, and lemmas with several succedents. */
    @Test
    void fivePigeonsDoNotFitInFourHoles() {
        List<String> atoms = new ArrayList<>();
        List<String> pigeons = new ArrayList<>();
        List<String> clashes = new ArrayList<>();
        for (int pigeon = 0; pigeon < 5; pigeon++) {
            String name = "p" + pigeon;
            pigeons.add(IntStream.range(0, 4).mapToObj(hole -> name + hole).collect(Collectors.joining(" ∨ ")));
            for (int hole = 0; hole < 4; hole++) {
                atoms.add(name + hole);
                for (int other = 0; other < pigeon; other++) {
                    clashes.add(name + hole + " ∧ p" + other + hole);
                }
            }
        }
        String statement = "for " + String.join(", ", atoms) + " from %s infer " + String.join(" ∨ ", clashes);
        assertEquals(Status.PROVED, status(statement.formatted(String.join(", ", pigeons))));
        assertTrue(Constructive.hasCountermodel(goal(statement.formatted(String.join(", ", pigeons.subList(1, 5))))));
    }

    /** Its subgoals have countermodels of exponential size, which the search must not stop to build. */
    @Test
    void aLongChainOfEquivalencesIsReversedBriefly() {
        List<String> atoms = IntStream.range(0, 25).mapToObj(i -> "p" + i).toList();
        String forward =
                atoms.stream().reduce((a, b) -> "(" + a + " ⇔ " + b + ")").orElseThrow();
        String backward =
                atoms.stream().reduce((a, b) -> "(" + b + " ⇔ " + a + ")").orElseThrow();
        Goal goal = goal("for " + String.join(", ", atoms) + " infer " + forward + " ⇔ " + backward);
        assertTrue(new Constructive().assist(goal).isPresent());
    }

    @Test
    void otherLogicsGetNoAssistance() {
        String rule = "rule r for P from P infer P ∨ P";
        assertTrue(new Constructive().assist(Trial.goal(LOGIC, rule)).isPresent());
        assertTrue(new Constructive().assist(Trial.goal("Classical", rule)).isEmpty());
        assertTrue(new Constructive().assist(Trial.goal("LPF", rule)).isEmpty());
        assertFalse(Constructive.hasCountermodel(Trial.goal("Classical", "rule r for P infer δP")));
    }

    @Test
    void anInterruptionEndsTheSearch() {
        Goal goal = goal("for P infer ¬¬δP");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> new Constructive().prove(goal));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
