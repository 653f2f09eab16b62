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
import org.testfx.api.FxRobot;

/** From a VDM model to the table of its obligations, and through a change to the model. */
class ModelsTest {
    private static final String MODEL = """
            functions
              price : map nat to nat * nat -> nat
              price(prices, item) == prices(item)
              pre item in set dom prices;

              previous : nat -> nat
              previous(n) == n - 1;
            """;

    @Test
    void importsProvesAndImportsAgain(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("shop.vdmsl"), MODEL);
        try (User user = new User(null)) {
            Controls.menu(user, "Import VDM model…")
                    .type("#form-model", model + "x")
                    .click("#submit");
            assertTrue(user.read("#form-fault").endsWith("no such file or folder"));
            user.type("#form-model", model.toString()).click("#submit");
            assertTrue(Files.exists(folder.resolve("shop-proofs/ShopObligations.theory")));

            Controls.pick(user, "#by-kind", "map apply").click("#obligation-price-map-apply");
            assertEquals(1, rows(user));
            assertEquals("shop.vdmsl:3:26", user.read("#model-place"));
            assertEquals(
                    List.of("marked"), Controls.ask("#model-source", area -> List.copyOf(area.getStyleOfChar(2, 25))));

            user.click("#prove-all");
            assertTrue(user.read("#obligation-price-map-apply").startsWith("proved"));
            Controls.pick(user, "#by-kind", "Any kind");
            Controls.pick(user, "#by-status", "refuted");
            Controls.pick(user, "#by-definition", "previous").click("#obligation-previous-subtype");
            assertEquals("Fails at n ↦ 0", user.read("#model-remark"));

            assertFalse(user.sees("#import-again"));
            Files.writeString(model, MODEL.replace("n - 1;", "n - 1 pre n > 0;"));
            user.press(KeyCode.F5).click("#import-again");
            assertFalse(user.sees("#import-again"));
            assertTrue(user.read("#obligation-previous-subtype").endsWith("restated, was refuted"));
            Controls.pick(user, "#by-definition", "price")
                    .click("#obligation-price-map-apply")
                    .click("#open-proof");
            assertEquals("proved", user.read("#rule-status"));
        }
    }

    @Test
    void provingCanBeStoppedAndTakenUpAgain(@TempDir Path store) throws Exception {
        Files.writeString(store.resolve("Easy.theory"), "theory Easy extends LPF rule same for P from P infer P");
        try (User user = new User(store)) {
            user.click("#view-obligations");
            FxRobot robot = new FxRobot();
            // The robot's clicks would leave time for the proof to be found.
            robot.interact(() -> List.of("#prove-all", "#stop-proving")
                    .forEach(id -> robot.lookup(id).queryButton().fire()));
            assertTrue(
                    Controls.settle(user).read("#obligations-summary").endsWith("Stopped. What was found is saved."));
            assertEquals("proved | same", user.click("#prove-all").read("#entry-same"));
        }
    }

    private static long rows(User user) {
        return user.rows("#obligations").stream()
                .filter(row -> row.contains(" | "))
                .count();
    }
}
