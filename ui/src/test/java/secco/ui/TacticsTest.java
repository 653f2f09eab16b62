package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Running tactics in the window. */
class TacticsTest extends AtTheWindow {
    private static final String THEORY = """
            theory Exercises extends VDM

            -- Lets you pick a side.
            tactic side {
              trace("at", goal)
              apply(ask("Which side?", [or-I-right, or-I-left]))
              have(ask("By way of what?"))
              each auto
            }

            rule either for P, Q, R from Q ∧ R infer P ∨ Q
            rule both for P, Q, R from P infer P ∧ Q ∧ R
            rule positive for n from n : ℕ infer 2 ** n ≥ 1
            rule trusted for P from P infer ¬¬P proof by oracle three-valued(h1)
            """;

    TacticsTest() {
        super(THEORY);
    }

    @Test
    void provesByInductionStepByStep() throws Exception {
        user.open("positive").select("h1", "qed").choose("nat-induction").click("#apply");
        assertEquals("goal | 1 | 2 ** 0 ≥ 1 | to be proved", user.read("#line-1"));
        assertEquals("2.h2 | 2 ** x ≥ 1 | assumption", user.read("#line-2-h2"));
        user.click("#auto").click("#auto");
        assertEquals("proved", user.rest().read("#rule-status"));
        assertEquals(
                "by an oracle | qed | ¬¬P | oracle three-valued(h1)",
                user.open("trusted").read("#line-qed"));
    }

    @Test
    void stepsThroughATactic() {
        user.type("#tactic", "side").click("#step-through");
        assertEquals(
                "Paused in Exercises.side, line 5 | goal, in the line:  trace(\"at\", goal) | P ∨ Q | Next call | Run to the end",
                user.read("#pause"));
        assertTrue(user.click("#next-call").read("#pause").contains("trace, in"));
        assertEquals("Which side?", user.click("#finish").read("#question"));
        assertFalse(user.sees("#pause"));
    }

    @Test
    void answersAreSavedWithTheCallWhichCanBeExpanded() throws Exception {
        assertEquals("Which side?", user.run("side").read("#question"));
        assertTrue(user.read("#tactic-about").endsWith("Lets you pick a side."));
        assertEquals(List.of("at P ∨ Q"), user.rows("#trace"));
        assertEquals(List.of("or-I-right", "or-I-left"), user.rows("#options"));
        user.press(KeyCode.DOWN).press(KeyCode.ENTER);

        assertEquals(
                "unknown name 'S'",
                user.type("#answer-term", "S").click("#answer").read("#answer-mistake"));
        user.type("#answer-term", "Q").press(KeyCode.ENTER).rest();
        assertFalse(user.sees("#question"));
        assertTrue(Files.readString(file).contains("P ∨ Q\nproof by tactic side choosing(or-I-left, on Q)\n"));
        assertTrue(user.read("#entry-either").startsWith("proved"));

        assertEquals(
                "known | qed | P ∨ Q | or-I-left(1)",
                user.select("qed").click("#expand").read("#line-qed"));
    }

    @Test
    void aTacticThatIsDeclinedOrStoppedOrStuckChangesNothing() {
        assertEquals(
                "The proof is as it was: the tactic side cannot prove P ∨ Q.",
                user.run("side").click("#decline").read("#notice"));
        assertFalse(user.run("side").click("#stop").sees("#question"));
        assertTrue(
                user.open("both").run("solve(backward(and-I))").read("#notice").contains("cannot prove Q:"));
        assertEquals("unknown rule 'nope'", user.run("backward(nope)").read("#tactic-mistake"));
        assertFalse(user.canPress("#undo"));
    }

    @Test
    void theGoalsThatATacticLeavesAreKeptAsOneStep() {
        user.open("both").run("backward(@intro)");
        assertEquals("2 goals left.", user.read("#progress"));
        assertEquals("goal | 1 | Q | to be proved", user.read("#line-1"));
        assertEquals("1 goal left.", user.click("#undo").read("#progress"));
    }
}
