package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Morphisms and side conditions, as the window shows them. */
class MorphismsTest {
    private static final String ORDER = """
            theory Order
            constant before(a, b)
            axiom turn for a, b from before(a, b) infer before(b, a)
            axiom join for a, b, c from before(a, b), before(b, c) infer before(a, c)
            rule loop for a, b from before(a, b) infer before(a, a)
            proof
              1  before(b, a)  by turn(h1)
            qed by join(h1, 1)
            """;

    private static final String KIN = """
            theory Kin
            constant akin(a, b)
            axiom mutual for a, b from akin(a, b) infer akin(b, a)
            axiom chain for a, b, c from akin(a, b), akin(b, c) infer akin(a, c)

            morphism Family of Order
              before(a, b) ↦ akin(a, b)
              meets join proof by chain(h1, h2)

            rule self for x, y from akin(x, y) infer akin(x, x)
            """;

    private static final String MODAL = """
            theory Modal
            constant box(P)
            axiom box-I for P from P infer box(P) where h1 rests on box
            rule again for P from P infer box(P) where h1 rests on box
            rule escape for P from P infer box(P)
            """;

    @TempDir
    Path store;

    private Path write(String theory) throws Exception {
        return Files.writeString(store.resolve(theory.split("\\s", 3)[1] + ".theory"), theory);
    }

    private static void assertHolds(String expected, String found) {
        assertTrue(found.contains(expected), found);
    }

    @Test
    void citesACarriedRuleAndMeetsTheObligationThatItWaitsOn() throws Exception {
        write(ORDER);
        Path kin = write(KIN);
        try (User user = new User(store)) {
            assertEquals("open | Family.turn", user.read("#entry-Family-turn"));
            user.open("self").select("h1", "qed").choose("Family.loop");
            assertHolds("infer akin(a, a)", user.read("#details"));
            assertHolds("may wait on Kin.Family.turn", user.read("#details"));
            assertEquals("conditional | self", user.apply("Family.loop").save().read("#entry-self"));

            user.click("#line-qed .link");
            assertEquals("Family.loop", user.read("#rule-name"));
            assertHolds("Family carries over the rule | Order.loop", user.read("#rule-about"));
            assertHolds("Waits on Kin.Family.turn", user.read("#rule-about"));
            assertHolds("infer akin(a, a)", user.read(".proof-pane .statement"));
            assertFalse(user.sees("#proof"));
            assertEquals("loop", user.click("#original").read("#rule-name"));

            assertHolds(
                    "Family must meet the axiom | Order.turn",
                    user.open("Family-turn").read("#rule-about"));
            user.select("h1", "qed").apply("mutual").save();
            assertHolds("by chain(h1, h2)\n  meets turn\nproof by mutual(h1)\n", Files.readString(kin));
            assertEquals("proved | self", user.read("#entry-self"));
        }
    }

    @Test
    void findsDrawsAndRenamesAMorphism() throws Exception {
        write(ORDER);
        Path kin = write(KIN);
        try (User user = new User(store)) {
            user.open("self").click("#view-search").type("#pattern", "akin(x, x)");
            assertHolds("Kin.Family.loop", String.join("\n", user.rows("#matches")));
            assertEquals(1, user.type("#pattern", "y.loop").rows("#matches").size());
            assertEquals(
                    List.of("Kin | 1/3", "not checked yet | Family.loop"),
                    user.type("#filter", "carried kin.f").rows("#rules"));
            assertHolds(
                    "once a proof cites it",
                    user.open("Family-loop").click("#view-dependencies").read("#dependencies"));

            user.type("#filter", "").click("#view-graph");
            assertTrue(user.sees("#graph .arrowhead"));
            user.click("#morphism-Family");
            assertEquals("morphism Family of Order", Controls.ask("#text", MorphismsTest::lineAtCaret));

            Controls.menu(user.open("Family-join"), "Rename…")
                    .type("#form-new-name", "Clan")
                    .click("#submit");
            assertEquals(KIN.replace("Family", "Clan"), Files.readString(kin));
            Controls.menu(user.open("Clan-join"), "Remove…").click("#submit");
            assertFalse(Files.readString(kin).contains("Clan"));
        }
    }

    @Test
    void statesAMorphismByFillingInItsImages() throws Exception {
        write(ORDER);
        Path kin = write(KIN);
        try (User user = new User(store)) {
            Controls.menu(user.open("self"), "New morphism…")
                    .type("#form-name", "Family")
                    .click("#submit");
            assertHolds("Family already names a morphism", user.read("#form-fault"));
            user.type("#form-name", "Back").click("#submit");
            user.type("#form-before", "akin(b, c)").click("#submit");
            assertHolds("in the image of before(a, b), unknown name 'c'", user.read("#form-fault"));
            assertEquals(KIN, Files.readString(kin));

            user.type("#form-before", "akin(b, a)").click("#submit");
            assertEquals(KIN + "\nmorphism Back of Order\n  before(a, b) ↦ akin(b, a)\n", Files.readString(kin));
            assertEquals("Back.turn", user.read("#rule-name"));

            user.click("#view-obligations");
            assertEquals("4 obligations: 1 proved, 3 open.", user.read("#obligations-summary"));
            assertEquals("Order.theory:3:1", user.read("#model-place"));
            assertEquals(ORDER, Controls.ask("#model-source", CodeArea::getText));
        }
    }

    @Test
    void aLemmaInheritsTheSideConditionsThatConcernIt() throws Exception {
        Path modal = write(MODAL + "rule work for x, P, Q from Q, P, x infer box(P)\n"
                + "  where h1 rests on nothing where h2 rests on box where x apart from Q, P where Q apart from P\n");
        try (User user = new User(store)) {
            user.open("work").select("h2", "h3", "qed").press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.L);
            user.type("#line-text", "part").press(KeyCode.ENTER).save();
            assertHolds("infer box(P)\n  where h1 rests on box\n  where x apart from P\n", Files.readString(modal));
            assertEquals("conditional | work", user.read("#entry-work"));
        }
    }

    private static String lineAtCaret(CodeArea area) {
        return area.getText(area.getCurrentParagraph());
    }

    @Test
    void showsASideConditionWhereverItsRuleIsStated() throws Exception {
        write(MODAL);
        String condition = "where h1 rests on box";
        try (User user = new User(store)) {
            assertHolds(condition, user.open("box-I").read(".proof-pane .statement"));
            assertHolds(condition, user.click("#view-dependencies").read("#dependencies"));
            assertHolds(
                    condition,
                    user.click("#view-search")
                            .type("#pattern", "box-I")
                            .rows("#matches")
                            .get(0));
            assertHolds(condition, user.click("#view-proof").open("again").read("#rule-about"));
            assertHolds(condition, user.select("h1", "qed").choose("box-I").read("#details"));
            assertHolds(condition, user.apply("box-I").hover("#line-qed .link").hint());
            assertEquals("proved | again", user.save().read("#entry-again"));

            user.open("escape").select("h1", "qed").apply("box-I");
            assertHolds("its side condition is that h1 rests on box", user.read("#line-qed"));
        }
    }
}
