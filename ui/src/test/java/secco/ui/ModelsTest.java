package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.kernel.Oracle;
import secco.kernel.Sequent;
import secco.kernel.Theory;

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

    /** Keeps proving busy, in one theory, for as long as it is allowed to. */
    public static final class Ponderer implements Oracle {
        @Override
        public String name() {
            return "ponderer";
        }

        @Override
        public boolean accepts(Theory theory, Sequent claim) {
            while (theory.name().equals("Slow") && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return false;
        }
    }

    @Test
    void provingFillsInAsItGoesAndSurvivesAnEdit(@TempDir Path store) throws Exception {
        String rules = IntStream.range(0, 300)
                .mapToObj(i -> "rule hard" + i + " infer q\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(
                store.resolve("Slow.theory"), "theory Slow constant q\nrule same for P from P infer P\n" + rules);
        try (User user = new User(store)) {
            user.click("#view-obligations");
            Controls.fire("#prove-all");
            Controls.await(() -> user.read("#entry-same").equals("proved | same"));

            Controls.command("Text");
            Controls.await(() -> user.sees("#text"));
            Controls.replace("rule same", "rule typed for P from P infer P proof by h1\nrule same");
            Controls.await(() -> user.sees("#entry-typed"));
            assertTrue(user.read("#activity").contains("Proving"));

            Controls.fire("#stop-all");
            assertEquals(
                    "Stopped. What was found is saved.", Controls.settle(user).read("#outcome"));
            assertEquals("Slow | 2/302", user.read("#group-Slow"));
            assertTrue(Files.readString(file).endsWith(rules));
        }
    }

    private static long rows(User user) {
        return user.rows("#obligations").stream()
                .filter(row -> row.contains(" | "))
                .count();
    }
}
