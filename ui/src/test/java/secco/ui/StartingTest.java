package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import atlantafx.base.theme.PrimerDark;
import java.awt.Font;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.Store;

/** The welcome page, the examples, and how the window looks. */
class StartingTest {
    @Test
    void opensEachExampleAndGoesBackToARecentStore(@TempDir Path home) throws Exception {
        try (User user = new User(null)) {
            assertFalse(user.sees(".recent"));
            start(user, "deduction", home);
            assertEquals("Deduction | 3/5", user.read("#group-Deduction"));
            assertEquals("currying", user.read("#rule-name"));

            start(Controls.menu(user, "Welcome page"), "chains", home);
            assertEquals("Chains | 2/3", user.read("#group-Chains"));

            start(Controls.menu(user, "Welcome page"), "lockers", home);
            assertTrue(user.sees("#obligation-Deposit-map-apply"));
            assertEquals("No problems", user.read("#problem-count"));
            assertEquals(
                    Files.readString(Path.of("../examples/lockers/lockers.vdmsl")),
                    Files.readString(home.resolve("lockers/lockers.vdmsl")));

            assertTrue(Controls.menu(user, "Welcome page").click("chains").sees("#group-Chains"));
        }
    }

    private static void start(User user, String example, Path home) {
        user.click("#example-" + example)
                .type("#form-folder", home.resolve(example).toString())
                .click("#submit");
    }

    @Test
    void saysWhyAStoreCannotBeOpenedAndZoomsAndChangesTheTheme(@TempDir Path folder) throws Exception {
        try (User user = new User(folder.resolve("absent"))) {
            assertTrue(user.read("#start-notice").endsWith("absent:1:1: no such file or folder"));
            double field = Controls.height("#filter");
            user.click("#tour");
            double button = Controls.height("#submit");
            user.click("Cancel").click("#filter");
            for (int i = 0; i < 5; i++) {
                user.press(KeyCode.SHORTCUT, KeyCode.EQUALS);
            }
            assertEquals(1.5 * field, Controls.height("#filter"), 1);
            Controls.menu(user, "Dark theme");
            assertEquals(new PrimerDark().getUserAgentStylesheet(), Application.getUserAgentStylesheet());
            Controls.menu(user, "Guided tour…");
            assertTrue(Controls.height("#submit") > 1.15 * button);
        }
    }

    /** A {@link Formula} makes subscripts from ordinary digits. */
    @Test
    void theBundledFontHasEverySymbolOfTheShippedTheories() throws Exception {
        // Without a window's libraries, no font can be read.
        new User(null).close();
        Font font;
        try (InputStream in = Look.class.getResourceAsStream("STIXGeneral-Regular.otf")) {
            font = Font.createFont(Font.TRUETYPE_FONT, in);
        }
        List<String> symbols = Store.library().theories().stream()
                .flatMapToInt(theory -> theory.source().text().codePoints())
                .filter(c -> c > '~' && (c < '₀' || c > '₉'))
                .distinct()
                .mapToObj(Character::toString)
                .toList();
        assertTrue(symbols.containsAll(List.of("∀", "𝔹", "↦")));
        assertEquals(
                "",
                symbols.stream()
                        .filter(symbol -> font.canDisplayUpTo(symbol) >= 0)
                        .collect(Collectors.joining()));
    }
}
