package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Writing a proof by hand, and finding one's way about it. */
class EditingTest extends AtTheWindow {
    private static final String THEORY = """
            theory Exercises extends LPF

            type Colour
            constant mix(a, b)
            axiom mix-form [typing] for a, b from a : Colour, b : Colour infer mix(a, b) : Colour

            rule swap for P, Q from P ∧ Q infer Q ∧ P

            rule cases for P, Q from P ∨ Q infer Q ∨ P
            proof
              1  from P
                 infer Q ∨ P  by or-I-left(1.h1)
              2  from Q
                 infer Q ∨ P  by ?
            qed by or-E(h1, 1, 2)

            rule typed for a from a : Colour infer δ(mix(a, a) = a)

            define twice(P) ≜ P ∧ P
            axiom mix-same for a from a : Colour infer mix(a, a) = a
            rule equal for a, b, P from a = b, a : Colour infer P[mix(a, a)] ∨ P[a] ∧ P[a]
            rule uses for R from R ∧ R infer twice(R) ∨ R
            proof
              1  R  by half(h1)
            qed by or-I-left(1)
            rule half for P, Q from P ∧ Q infer P proof by tactic auto
            """;

    EditingTest() {
        super(THEORY);
    }

    private User enter(String text) {
        return user.type("#line-text", text).press(KeyCode.ENTER);
    }

    @Test
    void insertsMovesJustifiesAndTidies() throws Exception {
        user.click("#insert");
        assertEquals("unknown name 'R'", enter("P and R").read("#line-mistake"));
        assertFalse(user.canPress("#undo"));
        enter("P by and-E-right(h1)").press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        enter("P or Q by or-I-right(1)").press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        enter("Q by and-E-left(h1)").press(KeyCode.ALT, KeyCode.UP);
        assertEquals("known | 2 | Q | and-E-left(h1)", user.read("#line-2"));
        user.select("3").press(KeyCode.ALT, KeyCode.UP).press(KeyCode.ALT, KeyCode.UP);
        assertEquals("The proof is as it was: 2 could no longer cite 1.", user.read("#notice"));
        user.select("qed").press(KeyCode.SHORTCUT, KeyCode.J);
        enter("and-I(3, 1)").press(KeyCode.SHORTCUT, KeyCode.U);
        assertEquals(
                List.of(
                        "h1 | P ∧ Q | hypothesis",
                        "known | 1 | P | and-E-right(h1)",
                        "known | 2 | Q | and-E-left(h1)",
                        "known | qed | Q ∧ P | and-I(2, 1)"),
                user.rows("#proof"));
        assertEquals(5, user.click("#undo").rows("#proof").size());
        assertEquals("proved", user.rest().read("#rule-status"));
    }

    @Test
    void typesSymbolsAndFindsACommand() {
        user.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P).type("#palette", "ins box");
        user.press(KeyCode.ENTER).type("#line-text", "");
        assertEquals(
                "from ¬(P), P ∧ Q infer P ⇒ Q",
                user.spell("#line-text", "from \\not(P), P and Q infer P => Q").text("#line-text"));
        assertEquals("1.h2 | P ∧ Q | assumption", user.press(KeyCode.ENTER).read("#line-1-h2"));
        assertEquals(
                "from ¬P, P ∧ Q infer P ⇒ Q",
                user.select("1.h1").press(KeyCode.F2).text("#line-text"));
    }

    @Test
    void showsWhatCanBeCitedAndWhatIs() throws Exception {
        user.open("cases");
        assertEquals(List.of("1.h1", "infer", "qed"), user.labels("dimmed"));
        user.hover("#line-qed .justification");
        assertEquals(List.of("h1", "1", "1.h1", "infer", "2", "2.h1", "infer"), user.labels("cited"));
        assertTrue(user.hint().contains("(from P infer R)"));
        assertEquals("1 | from P infer Q ∨ P", user.click("#fold-1").read("#line-1"));
        assertFalse(user.sees("#line-1-h1"));
        assertEquals("or-E", user.click("#line-qed .justification").read("#rule-name"));
        assertEquals("cases", user.press(KeyCode.SHIFT, KeyCode.F12).read("#rule-name"));
        assertTrue(user.click("#fold-1").sees("#line-1-h1"));
    }

    @Test
    void changesJustTheSelectedSubterm() throws Exception {
        user.open("equal");
        assertEquals("Steps on the subterm", user.drag("#line-qed", "m", ",").read("#direction"));
        user.apply("mix-same");
        assertEquals("known | 1 | mix(a, a) = a | mix-same(h2)", user.read("#line-1"));
        assertEquals("goal | 2 | P[a] ∨ (P[a] ∧ P[a]) | to be proved", user.read("#line-2"));
        for (int i = 0; i < 3; i++) {
            user.press(KeyCode.ALT, KeyCode.RIGHT);
        }
        assertEquals(
                "goal | 2 | P[b] ∨ (P[a] ∧ P[a]) | to be proved",
                user.apply("rewrite by h1").read("#line-2"));
        for (int i = 0; i < 5; i++) {
            user.press(KeyCode.ALT, KeyCode.LEFT);
        }
        assertEquals(
                "goal | 2 | P[b] ∨ twice(P[a]) | to be proved",
                user.apply("fold twice").read("#line-2"));
        assertEquals("1 goal left.", user.read("#progress"));
    }

    @Test
    void tellsOfASymbolAndGoesToItsDeclaration() throws Exception {
        assertTrue(user.open("equal").point("#line-qed", "∧").hint().contains("To get ∧, type “and” or “\\and”"));
        user.point("#line-qed", "m").follow();
        assertEquals("constant mix(a, b)", Controls.ask("#text", area -> area.getText(area.getCurrentParagraph())));
        assertTrue(user.press(KeyCode.SHIFT, KeyCode.F12).sees("#proof"));
        user.select("qed").press(KeyCode.ALT, KeyCode.RIGHT).press(KeyCode.F12);
        assertTrue(Controls.<String>ask("#text", area -> area.getText(area.getCurrentParagraph()))
                .startsWith("constant or("));
    }

    @Test
    void keepsSeveralAttempts() {
        List<String> first = user.apply("and-I").rows("#proof");
        assertEquals(
                2,
                user.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A)
                        .rows("#proof")
                        .size());
        assertEquals("Attempt 2 of 2", user.read("#attempt"));
        assertEquals(first, user.click("#auto").click("#attempt").rows("#proof"));
        assertEquals("proved", user.read("#rule-status"));
        assertEquals("1 goal left.", user.click("#undo").read("#progress"), "each attempt keeps its history");
        user.click("#redo").click("#attempt");
        assertEquals("1 goal left.", user.click("#undo").read("#progress"));

        Controls.menu(user, "Delete this attempt…").click("#delete-attempt");
        assertEquals(first, user.rows("#proof"));
        assertFalse(user.sees("#attempt"));
        assertEquals(
                "Attempt 1 of 2",
                Controls.menu(user, "Keep a copy of this attempt").read("#attempt"));
    }

    @Test
    void turnsAGoalIntoALemma() {
        user.open("cases").press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.L);
        assertTrue(enter("swap").sees("#line-mistake"));
        assertTrue(enter("right-case").rows("#proof").contains("known | infer | Q ∨ P | right-case(h1, 2.h1)"));
        assertEquals("conditional", user.read("#rule-status"));
        assertEquals(
                List.of("h1 | P ∨ Q | hypothesis", "h2 | Q | hypothesis", "goal | qed | Q ∨ P | to be proved"),
                user.open("right-case").rows("#proof"));
        assertEquals("1 goal left.", user.open("cases").click("#undo").read("#progress"));
    }

    @Test
    void inlinesALemma() {
        user.open("uses").select("1").press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        assertEquals("known | 1 | R | and-E-right(h1)", user.read("#line-1"));
    }

    @Test
    void dischargesTypingGoalsAsPartOfTheStep() {
        List<String> start = user.open("typed").rows("#proof");
        user.press(KeyCode.SHORTCUT, KeyCode.I);
        enter("mix(a, a) : Colour");
        assertEquals(start, user.rows("#proof"));
        assertEquals("Show 1 typing line", user.read("#routine"));
        assertEquals(
                "known | 1 | mix(a, a) : Colour | tactic typing",
                user.click("#routine").read("#line-1"));
        assertEquals(
                "goal | 1 | mix(a, a) : Colour | to be proved",
                user.select("1").click("#clear").read("#line-1"));
        assertEquals(start, user.click("#undo").click("#undo").rows("#proof"));
    }
}
