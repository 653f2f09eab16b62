package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Taking steps in the window. */
class ProvingTest extends AtTheWindow {
    private static final String THEORY = """
            theory Exercises extends LPF

            type Colour
            constant red
            define twice(P) ≜ P ∧ P

            -- Conjunction distributes over disjunction.
            rule and-or-dist
              for P, Q, R
              from P ∧ (Q ∨ R)
              infer (P ∧ Q) ∨ (P ∧ R)

            rule swap for P, Q from P ∧ Q infer Q ∧ P
            proof
              1  P  by and-E-right(h1)
              2  Q  by and-E-right(h1)
            qed by and-I(2, 1)

            rule pick for P, Q from P, Q infer Q ∧ P
            rule witness from red = red infer ∃c : Colour · c = c
            rule half for P from twice(P) infer P
            rule hopeless for P, Q from P infer Q
            rule chain for P, Q from P, (from P infer Q) infer Q
            """;

    ProvingTest() {
        super(THEORY);
    }

    @Test
    void provesByForwardMixedAndBackwardSteps() throws Exception {
        assertEquals("and-or-dist", user.read("#rule-name"));
        assertTrue(user.read("#rule-about").contains("Conjunction distributes"));

        assertEquals("Forward steps", user.select("h1").read("#direction"));
        assertEquals("and-or | proves a goal", user.rows("#steps").get(0));
        assertEquals(
                "and-E-right | gives P",
                user.choose("and-E-right").rows("#steps").get(0));
        user.click("#apply").select("h1").apply("and-E-left");

        assertEquals("Mixed steps", user.select("2", "qed").read("#direction"));
        assertEquals("or-E | 2 new goals", user.choose("or-E").rows("#steps").get(0));
        user.click("#apply");

        assertEquals("Backward steps", user.read("#direction"));
        assertEquals("2 goals left.", user.read("#progress"));
        user.apply("or-I-right").apply("and-I").apply("or-I-left").apply("and-I");

        assertEquals(
                List.of(
                        "h1 | P ∧ (Q ∨ R) | hypothesis",
                        "known | 1 | P | and-E-right(h1)",
                        "known | 2 | Q ∨ R | and-E-left(h1)",
                        "3 | subproof",
                        "3.h1 | Q | assumption",
                        "known | 3.1 | P ∧ Q | and-I(1, 3.h1)",
                        "known | infer | (P ∧ Q) ∨ (P ∧ R) | or-I-right(3.1)",
                        "4 | subproof",
                        "4.h1 | R | assumption",
                        "known | 4.1 | P ∧ R | and-I(1, 4.h1)",
                        "known | infer | (P ∧ Q) ∨ (P ∧ R) | or-I-left(4.1)",
                        "known | qed | (P ∧ Q) ∨ (P ∧ R) | or-E(2, 3, 4)"),
                user.rows("#proof"));
        assertEquals("proved", user.rest().read("#rule-status"));
        assertEquals("proved | and-or-dist", user.read("#entry-and-or-dist"));
    }

    @Test
    void provesTheDistributionBackwardAlone() throws Exception {
        user.apply("or-E");
        user.type("#unknown-term", "Q")
                .press(KeyCode.ENTER)
                .type("#unknown-term", "R")
                .press(KeyCode.ENTER);
        for (String step :
                List.of("and-E-left", "or-I-right", "and-I", "and-E-right", "or-I-left", "and-I", "and-E-right")) {
            assertEquals("Backward steps", user.read("#direction"), step);
            user.apply(step);
        }
        assertEquals("proved", user.rest().read("#rule-status"));
    }

    @Test
    void provesTheDistributionForwardAlone() throws Exception {
        user.select("h1").run("and-E-right").select("h1").run("and-E-left");
        user.run("from Q infer P and Q or P and R").select("3").run("from R infer P and Q or P and R");
        user.select("1", "3.h1").choose("and-I").click("#way-1").click("#apply").apply("or-I-right");
        user.select("1", "4.h1").choose("and-I").click("#way-1").click("#apply").apply("or-I-left");
        assertEquals("Forward steps", user.select("2", "3", "4").read("#direction"));
        assertEquals("proved", user.apply("or-E").rest().read("#rule-status"));
    }

    @Test
    void savesEachStepAndUndoWithoutDisturbingTheView() throws Exception {
        List<String> rows = user.select("h1")
                .apply("and-E-left")
                .select("1", "qed")
                .apply("or-E")
                .click("#fold-3")
                .rows("#proof");
        assertEquals(rows, user.rest().rows("#proof"));
        assertEquals(List.of("infer"), user.labels("selected"));
        assertTrue(Files.readString(file).contains("qed by or-E(1, 2, 3)"));

        user.click("#insert").type("#line-text", "P or");
        Files.writeString(file, Files.readString(file) + "constant green\n");
        assertEquals("P or", user.press(KeyCode.F5).text("#line-text"));
        assertEquals(rows, user.press(KeyCode.ESCAPE).rows("#proof"), "the theory is read again");
        assertEquals(List.of("infer"), user.labels("selected"));

        user.click("#view-text").press(KeyCode.SHORTCUT, KeyCode.T).click("#view-proof");
        assertEquals(rows, user.rows("#proof"), "a hidden proof takes no command");
        assertEquals(
                "known | 1 | Q ∨ R | and-E-left(h1)", user.click("#undo").rest().read("#line-1"));
        assertTrue(Files.readString(file).contains("by and-E-left(h1)\nqed by ?"));
    }

    @Test
    void takesRulesAndFormulasOnTheCommandLine() {
        user.open("pick").run("and-I");
        assertEquals("known | qed | Q ∧ P | and-I(h2, h1)", user.read("#line-qed"));
        assertEquals(
                "goal | 1 | P ∧ P | to be proved",
                user.select("h2").run("P and P").read("#line-1"));
        assertTrue(user.run("or-I-left").read("#notice").startsWith("or-I-left does not apply: the conclusion"));
        assertEquals("there is no rule or tactic named and-J", user.run("and-J").read("#tactic-mistake"));
        assertEquals(
                "known | 1 | P ∧ P | and-I(h1, h1)", user.run("and-I(h1, h1)").read("#line-1"));
        assertTrue(user.select("h1", "1").run("and-I").read("#notice").contains("several ways"));
        user.press(KeyCode.DOWN).press(KeyCode.ENTER);
        assertEquals("known | 2 | (P ∧ P) ∧ P | and-I(1, h1)", user.read("#line-2"));
    }

    @Test
    void findsACounterexampleToAGoalOrARule() {
        assertTrue(user.apply("or-I-left")
                .click("#refute")
                .read("#notice")
                .startsWith("This goal fails at P ↦ true, Q ↦ true, R ↦ "));
        assertTrue(user.click("#undo").click("#refute").read("#notice").startsWith("No counterexample"));
        assertEquals("refuted", user.open("hopeless").click("#refute").read("#rule-status"));
    }

    @Test
    void previewsAStepAndExplainsARefusal() {
        assertEquals(
                "or-I-left | for P, Q\nfrom Q\ninfer P ∨ Q | Preview | goal | 1 | P ∧ R | qed | (P ∧ Q) ∨ (P ∧ R) | or-I-left(1)",
                user.choose("or-I-left").read("#details"));
        assertEquals(
                "Does not apply: the conclusion does not match: expected ?P ∧ ?Q, found (P ∧ Q) ∨ (P ∧ R).",
                user.choose("and-I").read("#objection"));
        assertFalse(user.sees("#apply"));
        assertEquals(2, user.press(KeyCode.ENTER).rows("#proof").size());
    }

    @Test
    void letsTheUserChooseAmongWays() {
        user.open("pick").select("h1", "h2").choose("and-I");
        assertTrue(user.read("#details").contains("Choose one of 2 ways"));
        user.click("#way-2").click("#apply");
        assertEquals("known | 1 | P ∧ Q | and-I(h1, h2)", user.read("#line-1"));
    }

    @Test
    void mendsABrokenLine() throws Exception {
        user.click("#problem-1");
        assertEquals(
                "broken | 2 | Q | and-E-right(h1) | Does not follow: hypothesis 1 does not match: expected Q ∧ ?Q, found P ∧ Q.",
                user.read("#line-2"));
        assertEquals("waiting | qed | Q ∧ P | and-I(2, 1)", user.read("#line-qed"));
        assertEquals(
                "goal | 2 | Q | to be proved", user.select("2").click("#clear").read("#line-2"));
        user.apply("and-E-left").rest();
        assertEquals("proved", user.read("#rule-status"));
        assertEquals("No problems", user.read("#problem-count"));
    }

    @Test
    void undoesRedoesAndDeletes() {
        List<String> start = user.rows("#proof");
        List<String> stepped = user.apply("or-I-left").rows("#proof");
        assertEquals(start, user.click("#delete").rows("#proof"), "what cited the line is a goal again");
        assertEquals(stepped, user.click("#undo").rows("#proof"));
        assertEquals(start, user.press(KeyCode.SHORTCUT, KeyCode.Z).rows("#proof"));
        assertFalse(user.canPress("#undo"));
        assertEquals(stepped, user.click("#redo").rows("#proof"));
        assertEquals(
                start,
                user.select("qed").click("#clear").select("1").click("#delete").rows("#proof"));
    }

    @Test
    void fillsAnUnknownAndClosesAGoalByAKnown() {
        user.open("witness").choose("exists-I").click("#way-2").click("#apply");
        assertEquals("goal | 1 | ?a : Colour | to be proved", user.read("#line-1"));
        user.type("#unknown-term", "blue").press(KeyCode.ENTER);
        assertTrue(user.read("#unknown-mistake").contains("blue"));
        user.type("#unknown-term", "red").press(KeyCode.ENTER);
        assertFalse(user.sees("#unknown-term"));
        assertEquals(
                "same as h1 | proves the goal", user.select("2").rows("#steps").get(0));
        assertEquals("known | 2 | red = red | same as h1", user.click("#apply").read("#line-2"));
    }

    @Test
    void unfoldsADefinition() {
        user.open("half").select("h1").apply("unfold twice");
        assertEquals("known | 1 | P ∧ P | unfold twice(h1)", user.read("#line-1"));
    }

    @Test
    void usesASequentHypothesis() {
        user.open("chain").apply("sequent h2");
        assertEquals("known | qed | Q | sequent h2(h1)", user.read("#line-qed"));
    }

    @Test
    void autoProvesAGoalOrLeavesItOpen() throws Exception {
        assertEquals(
                "known | qed | (P ∧ Q) ∨ (P ∧ R) | tactic auto",
                user.click("#auto").read("#line-qed"));
        assertEquals("proved", user.rest().read("#rule-status"));
        assertTrue(user.open("hopeless").click("#auto").read("#notice").contains("auto cannot prove Q"));
        assertEquals("goal | qed | Q | to be proved", user.read("#line-qed"));
        assertFalse(user.canPress("#undo"));
    }
}
