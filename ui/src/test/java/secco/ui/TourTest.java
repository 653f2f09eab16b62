package secco.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each exercise of the guided tour comes out as its instructions say. */
class TourTest {
    @Test
    void theInstructionsWork(@TempDir Path store) throws Exception {
        try (User user = new User(null)) {
            user.click("#tour").type("#form-folder", store.toString()).click("#submit");
            user.apply("and-I").save();
            user.click("#next-rule")
                    .select("h1")
                    .apply("and-E-left")
                    .select("h1")
                    .apply("and-E-right");
            user.select("qed").apply("and-I").save();
            user.open("two-cases")
                    .select("h1", "qed")
                    .apply("or-E")
                    .apply("or-I-left")
                    .apply("or-I-right")
                    .save();
            user.open("using-a-lemma").apply("two-cases").save();
            user.open("leaving-it-to-auto")
                    .click("#auto")
                    .select("qed")
                    .click("#expand")
                    .save();
            user.open("an-induction").run("induction(on n)").save();
            assertEquals("Tour | 6/8", user.rows("#rules").get(0));

            assertEquals(
                    "refuted", user.open("a-false-conjecture").click("#refute").read("#rule-status"));
            user.open("mending-a-statement").click("#view-text");
            Controls.replace("ℕ\n  infer n > 0", "nat1\n  infer n > 0");
            user.click("#view-proof").click("#auto").rest();
            assertEquals("proved", user.read("#rule-status"));

            Controls.menu(user, "Guided tour…")
                    .type("#form-folder", store.toString())
                    .click("#submit");
            assertEquals("Tour | 7/8", user.rows("#rules").get(0));
        }
    }
}
