package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.ui.model.Lookout;

/** No edit is lost, whether the user's or another program's. */
class SavingTest {
    private static final String THEORY = """
            theory Small   extends LPF
            -- Laid   out by hand.
            rule left for P, Q from P  infer P or Q
            proof by ?   -- to do

            rule right for P, Q from Q infer P or Q
            """;
    private static final String LEFT_PROVED = THEORY.replace("by ?", "by or-I-right(h1)");

    @TempDir
    private Path store;

    private Path file() {
        return store.resolve("Small.theory");
    }

    private User start(String text) throws Exception {
        Files.writeString(file(), text);
        return new User(store);
    }

    @Test
    void changesOnlyThatProofAndKeepsItsHistory() throws Exception {
        try (User user = start(THEORY)) {
            user.open("right")
                    .apply("or-I-left")
                    .open("left")
                    .apply("or-I-right")
                    .save();
            assertEquals(LEFT_PROVED, Files.readString(file()));

            assertEquals("open", user.click("#undo").save().read("#rule-status"));
            assertEquals(THEORY, Files.readString(file()));
            assertEquals(
                    "known | qed | P ∨ Q | or-I-left(h1)", user.open("right").read("#line-qed"));
        }
    }

    @Test
    void savesEveryProofBeforeClosing() throws Exception {
        try (User user = start(THEORY)) {
            user.apply("or-I-right").open("right").apply("or-I-left");
            assertFalse(user.closeWindow().hasWindow());
            assertEquals(LEFT_PROVED + "proof by or-I-left(h1)\n", Files.readString(file()));
        }
    }

    @Test
    void keepsBothVersionsOfAProofThatChangedOnDisk() throws Exception {
        try (User user = start(THEORY)) {
            user.apply("or-I-left");
            String theirs = THEORY.replace("by ?", "1 P by ? qed by or-I-right(1)");
            Files.writeString(file(), theirs);
            assertTrue(user.press(KeyCode.F5).read("#notice").contains("changed on disk"));
            assertTrue(user.save().read("#notice").contains("Both versions are kept"));
            assertEquals(
                    theirs.replace("to do\n", "to do\nproof\n  1  Q  by ?\nqed by or-I-left(1)\n"),
                    Files.readString(file()));
            assertEquals("goal | 1 | Q | to be proved", user.read("#line-1"));
        }
    }

    @Test
    void showsAChangeOnDiskWhenNothingIsUnsaved() throws Exception {
        try (User user = start(THEORY)) {
            Lookout lookout = Controls.lookOut();
            try {
                Files.writeString(file(), LEFT_PROVED);
                Controls.await(() -> user.read("#rule-status").equals("proved"));
            } finally {
                lookout.stop();
            }
            assertEquals(
                    "known | qed | P ∨ Q | or-I-right(h1)",
                    Controls.settle(user).read("#line-qed"));
        }
    }

    @Test
    void staysOpenWhenAProofCannotBeSaved() throws Exception {
        try (User user = start(THEORY)) {
            user.apply("or-I-right").open("right");
            String renamed = THEORY.replace("rule left", "rule other");
            Files.writeString(file(), renamed);
            assertTrue(user.closeWindow().hasWindow());
            assertTrue(user.read("#notice").contains("the rule left is no longer in this file"));
            assertEquals("known | qed | P ∨ Q | or-I-right(h1)", user.read("#line-qed"));
            assertTrue(user.closeWindow().click("Cancel").hasWindow());
            assertFalse(user.closeWindow().click("Discard").hasWindow());
            assertEquals(renamed, Files.readString(file()));
        }
    }

    @Test
    void keepsALineThatCannotBeRead() throws Exception {
        try (User user = start(THEORY.replace("by ?", "1 P or or by ? qed by ?"))) {
            assertEquals("proved", user.apply("or-I-right").save().read("#rule-status"));
            assertTrue(Files.readString(file()).contains("1  P or or  by ?"));
        }
    }

    @Test
    void keepsAnAttemptThatCannotBeRead() throws Exception {
        String garbled = THEORY.replace("by ?", "1 P by ? end by 1");
        try (User user = start(garbled)) {
            assertTrue(user.read("#notice").startsWith("The saved proof cannot be read (line 4"));
            assertEquals("proved", user.apply("or-I-right").save().read("#rule-status"));
            assertEquals(garbled.replace("to do\n", "to do\nproof by or-I-right(h1)\n"), Files.readString(file()));
        }
    }
}
