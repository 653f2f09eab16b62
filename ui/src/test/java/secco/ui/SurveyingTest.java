package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeing how a store hangs together, renaming within it, and exporting it. */
class SurveyingTest {
    private static final String CHAIN = """
            theory Chain extends VDM
            constant a
            constant b
            axiom given infer a
            rule hoped infer b
            rule both infer a and b
            proof
              1  a  by given
              2  b  by hoped
            qed by and-I(1, 2)
            rule again infer a and b proof by both
            rule inner infer forall s : set of nat & b or card (s union s) = 7
            """;

    @Test
    void showsDependenciesMatchesAndTheGraph(@TempDir Path store) throws Exception {
        Files.writeString(store.resolve("Chain.theory"), CHAIN);
        try (User user = new User(store)) {
            user.open("again").click("#view-dependencies");
            assertEquals("Chain.hoped", user.read("#waits-on"));
            assertTrue(user.read("#axioms-and-definitions").startsWith("Chain.given | "));
            assertEquals("Chain.both", user.open("given").read("#used-by"));
            assertEquals("Chain.again", user.click("#used-by .hyperlink").read("#used-by"));

            user.click("#view-search").type("#pattern", "card (x union x) = 7");
            assertEquals(List.of("Chain.inner"), matches(user));
            assertEquals(List.of("Chain.hoped"), matches(user.type("#pattern", "hope")));
            user.type("#pattern", "");
            Controls.key("#pattern", "a and _");
            assertEquals("a ∧ _", Controls.settle(user).text("#pattern"));
            assertEquals(List.of("Chain.both", "Chain.again"), matches(user));
            assertEquals(List.of(), matches(user.type("#pattern", "a and")));
            assertTrue(user.read("#pattern-remark").startsWith("In Chain: expected"));

            user.click("#view-graph").click("#theory-LPF");
            assertTrue(user.read("#text-state").startsWith("Shipped"));
        }
    }

    @Test
    void renamesExportsAndRemoves(@TempDir Path store) throws Exception {
        Path file = Files.writeString(store.resolve("Chain.theory"), CHAIN);
        Path page = store.resolve("both.html");
        try (User user = new User(store)) {
            Controls.menu(user.open("hoped"), "Rename…")
                    .type("#form-new-name", "wished")
                    .click("#submit");
            assertEquals(CHAIN.replace("hoped", "wished"), Files.readString(file));
            assertEquals("wished", user.read("#rule-name"));

            Controls.menu(user.open("both"), "Export…");
            Controls.pick(user, "#form-what", "The rule Chain.both")
                    .type("#form-file", page.toString())
                    .click("#submit");
            assertTrue(Files.readString(page).contains("Waits on Chain.wished."));
            assertFalse(Files.readString(page).contains("again"));
            Controls.pick(Controls.menu(user, "Export…"), "#form-format", "LaTeX")
                    .type("#form-file", store.resolve("all.tex").toString())
                    .click("#submit");
            assertTrue(Files.readString(store.resolve("all.tex")).contains("\\end{document}"));

            Controls.pick(Controls.menu(user, "Rename…"), "#form-what", "A symbol")
                    .type("#form-old-name", "b")
                    .type("#form-new-name", "c")
                    .click("#submit");
            assertTrue(Files.readString(file).contains("rule both infer a and c"));

            Controls.menu(user.open("wished"), "Remove…").click("#submit");
            assertEquals("broken | both", user.read("#entry-both"));

            Controls.menu(user.click("#group-Chain"), "Rename…")
                    .type("#form-new-name", "Links")
                    .click("#submit");
            assertTrue(user.sees("#group-Links"));
            Controls.menu(user.click("#group-Links"), "Remove…").click("#submit");
            assertEquals(List.of("Shipped theories"), user.rows("#rules"));
        }
    }

    private static List<String> matches(User user) {
        return user.rows("#matches").stream()
                .map(row -> row.replaceFirst(".*?(Chain\\.\\w+).*", "$1"))
                .toList();
    }
}
