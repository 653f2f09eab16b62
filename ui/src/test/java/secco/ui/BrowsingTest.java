package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding one's way around a store and the shipped theories. */
class BrowsingTest {
    @Test
    void listsAndFiltersRulesWithTheirStatuses(@TempDir Path store) throws Exception {
        Files.writeString(store.resolve("Mixed.theory"), """
                theory Mixed
                constant a
                constant b
                axiom given [basics] infer a
                rule shown infer a proof by given
                rule hoped infer b
                rule leaning infer b proof by hoped
                rule misspelt infer c
                """);
        try (User user = new User(store)) {
            assertEquals(
                    List.of(
                            "Mixed | 1/4",
                            "axiom | given",
                            "proved | shown",
                            "open | hoped",
                            "conditional | leaning",
                            "broken | misspelt",
                            "Shipped theories"),
                    user.rows("#rules"));
            assertTrue(user.rows("#problems").get(0).startsWith("Mixed.theory:8:21: "));
            assertTrue(user.open("leaning").read("#rule-about").contains("Waits on Mixed.hoped"));
            assertEquals(
                    "infer a | An axiom is assumed, and has no proof.",
                    user.open("given").read(".statement"));
            assertTrue(user.open("misspelt").read(".statement").startsWith("The statement cannot be read (line 8)"));
            assertEquals(
                    List.of("Mixed | 1/4", "open | hoped"),
                    user.type("#filter", "mixed open").rows("#rules"));
            assertEquals(
                    List.of("Mixed | 1/4", "axiom | given"),
                    user.type("#filter", "basics").rows("#rules"));
        }
    }

    @Test
    void aStoreWithNothingToDoOpensOnAProof(@TempDir Path store) throws Exception {
        Files.writeString(
                store.resolve("Done.theory"),
                "theory Done constant a axiom given infer a rule shown infer a proof by given");
        try (User user = new User(store)) {
            assertEquals("shown", user.read("#rule-name"));
        }
    }

    @Test
    void showsTheValuesThatRefuteARule(@TempDir Path store) throws Exception {
        Files.writeString(store.resolve("Guess.theory"), """
                theory Guess extends VDM
                rule previous for n from n : ℕ infer n - 1 : ℕ
                proof refuted by n ↦ 0
                """);
        try (User user = new User(store)) {
            assertTrue(user.open("previous").read("#rule-about").endsWith("Fails at n ↦ 0"));
        }
    }

    @Test
    void offersToOpenAStoreAndShowsShippedProofsReadOnly() throws Exception {
        try (User user = new User(null)) {
            assertTrue(user.read("#start").contains("Open folder…"));
            user.type("#filter", "LPF.and-I").open("and-I");
            assertEquals("known | 1 | ¬¬P | not-not-I(h1)", user.read("#line-1"));
            assertFalse(user.canPress("#clear"));
            user.select("1").press(KeyCode.SHORTCUT, KeyCode.K);
            assertEquals("known | 1 | ¬¬P | not-not-I(h1)", user.read("#line-1"));
            assertEquals(List.of(), user.rows("#steps"));
        }
    }
}
