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

/** Making stores, theories and conjectures, and editing their text. */
class WritingTest {
    private static final String PLAIN = "theory Plain\r\nconstant apple\r\naxiom given infer apple\r\n";

    @Test
    void makesAStoreAndAConjectureWhoseProofBothViewsShow(@TempDir Path folder) throws Exception {
        Path store = folder.resolve("new");
        try (User user = new User(null)) {
            user.click("#begin-store").type("#form-folder", store.toString()).type("#form-theory", "Mine");
            user.type("#form-extends", "Nowhere").click("#submit");
            assertTrue(user.read("#form-fault").contains("unknown theory 'Nowhere'"));
            assertFalse(Files.exists(store));
            user.type("#form-extends", "LPF").click("#submit");

            Controls.menu(user, "New conjecture…").type("#form-name", "twice");
            user.type("#form-statement", "for P from P infer P and Q").click("#submit");
            assertTrue(user.read("#form-fault").contains("'Q'"));
            user.type("#form-statement", "");
            Controls.key("#form-statement", "for P from P infer P and P");
            user.click("#submit");
            user.apply("and-I")
                    .click("#view-text")
                    .press(KeyCode.SHORTCUT, KeyCode.Z)
                    .save();
            assertEquals(
                    "theory Mine extends LPF\n\nrule twice\n  for P from P infer P ∧ P\nproof by and-I(h1, h1)\n",
                    Controls.ask("#text", CodeArea::getText));

            Controls.append("");
            Controls.key(
                    "#text",
                    "rule same for P from P or P infer (P or P) \\and(P or P) proof by twice(h1) -- this and that");
            assertTrue(Controls.ask("#text", CodeArea::getText)
                    .endsWith("from P ∨ P infer (P ∨ P) ∧(P ∨ P) proof by twice(h1) -- this and that"));
            assertEquals("same", user.save().click("#view-proof").read("#rule-name"));
            assertEquals("proved", user.read("#rule-status"));

            Controls.menu(user, "New theory…").type("#form-theory", "More").type("#form-extends", "Mine");
            user.click("#submit");
            Controls.append(
                    "tactic double { apply(twice) } rule third for P from P infer P ∧ P proof by tactic double");
            assertEquals("proved | third", user.save().read("#entry-third"));
        }
    }

    @Test
    void completesMarksMistakesAndSavesAsOneTypes(@TempDir Path store) throws Exception {
        Path file = Files.writeString(store.resolve("Plain.theory"), PLAIN);
        try (User user = new User(store)) {
            user.click("#view-text");
            Controls.append("rule again infer app");
            Controls.await(() -> user.sees("#text-mistake"));
            assertTrue(user.read("#text-mistake").contains("'app'"));
            assertEquals(List.of("keyword"), Controls.ask("#text", area -> List.copyOf(area.getStyleOfChar(0))));
            user.press(KeyCode.CONTROL, KeyCode.SPACE).save();
            assertEquals(PLAIN + "rule again infer apple", Files.readString(file));
            assertFalse(user.sees("#text-mistake"));

            user.type("#filter", "LPF.and-I").open("and-I");
            assertTrue(Controls.<Boolean>ask(
                    "#text", area -> area.getText().contains("rule and-I") && !area.isEditable()));
        }
    }

    @Test
    void keepsBothVersionsOfAFileThatChangedUnderTheText(@TempDir Path store) throws Exception {
        Path file = Files.writeString(store.resolve("Plain.theory"), PLAIN);
        try (User user = new User(store)) {
            user.click("#view-text");
            Files.writeString(file, PLAIN + "-- theirs");
            Controls.append("-- mine");
            user.save();
            assertEquals(PLAIN + "-- theirs", Files.readString(file));
            user.click("#keep-mine");
            assertEquals(PLAIN + "-- mine", Files.readString(file));
            assertEquals(PLAIN + "-- theirs", Files.readString(store.resolve("Plain.theory.conflict-1")));

            Files.writeString(file, PLAIN);
            Controls.append(" again");
            user.save().click("#take-theirs");
            assertEquals(PLAIN + "-- mine again", Files.readString(store.resolve("Plain.theory.conflict-2")));
            assertEquals(PLAIN.replace("\r", ""), Controls.ask("#text", CodeArea::getText));

            Files.writeString(file, "-- first\r\n" + PLAIN);
            Controls.append("-- last");
            assertFalse(user.closeWindow().hasWindow());
            assertEquals("-- first\r\n" + PLAIN + "-- last", Files.readString(file));
        }
    }
}
