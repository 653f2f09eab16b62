package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.format.Origin;
import secco.stores.text.BadInput;

class ListingTest {
    private static final String MODEL = """
            types Box :: size : nat  tag : char inv b == b.size > 0;
            functions f: Box -> real  f(b) == 1 / b.size  pre b.size < 9
            """;

    @TempDir
    Path folder;

    private static String entry(int number, String status, String text) {
        return "Proof Obligation %d: (%s)\nf: non-zero obligation in 'DEFAULT' (shop.vdmsl) at line 2:37\n%s\n\n"
                .formatted(number, status, text);
    }

    private String read(String text) throws Exception {
        return Imported.of(folder, MODEL, entry(1, "Unproved", text)).statement("f-non-zero");
    }

    @Test
    void theContextBecomesHypotheses() throws Exception {
        assertEquals(
                "mk_Box(s, any1) : Box!, pre_f(mk_Box(s, any1)), n = s, n : ℕ ⊢ n ≠ 0",
                read(
                        "(forall mk_Box(s, $any1):Box! & pre_f(mk_Box(s, $any1)) => -- note\n (let n : nat = s in n <> 0))"));
    }

    @Test
    void aCaseIsReadAsItIsMeant() throws Exception {
        assertEquals("b : Box, ¬(b : Box ∧ b.size = 1), mk_Box(s, t) = b ⊢ s ≠ 0", read("""
                        (forall b:Box & (not (exists mk_Box(1, t):Box & mk_Box(1, t) = b) =>
                          (exists mk_Box(s, t):Box & mk_Box(s, t) = b => let mk_Box(s, t) = b in s <> 0)))
                        """));
    }

    @Test
    void noCaseOfAnyPatternIsLeftVacuous() throws Exception {
        assertEquals("n : ℕ, m = n ⊢ m ≠ 0", read("(forall n:nat & (exists m:nat & m = n => let m = n in m <> 0))"));
        assertEquals("n : ℕ ⊢ n ≠ 0", read("(forall n:nat & (exists $any1:nat & $any1 = n => let - = n in n <> 0))"));
        assertTrue(
                read("(forall n:nat & (exists mk_((n + 0), k):nat * nat & mk_((n + 0), k) = mk_(n, 1) => let mk_((n + 0), k) = mk_(n, 1) in k <> 0))")
                        .endsWith("⊢ k ≠ 0"));
    }

    @Test
    void theCasesAfterAPatternAssumeThatItDidNotMatch() throws Exception {
        assertEquals(
                "b : Box, ¬(b : Box ∧ b.size = 1) ⊢ b.size ≠ 0",
                read("(forall b:Box & (not exists mk_Box(1, t):Box & mk_Box(1, t) = b => b.size <> 0))"));
    }

    @Test
    void anUninitialisedVariableProvesNothing() throws Exception {
        assertEquals("n : ℕ ⊢ n ≠ 0", read("let n : nat = (undefined) in n <> 0"));
    }

    @Test
    void everyEntryGetsARuleWithItsNumber() throws Exception {
        Imported model = Imported.of(
                folder,
                MODEL,
                "Generated 3 proof obligations:\n\n" + entry(1, "Unchecked", "true")
                        + entry(2, "Unproved", "nowhere > 0")
                        + entry(3, "Unproved", "true") + "Analysed 1 module in 0.1 secs. No POG errors\nBye\n\n"
                        + entry(4, "Unproved", "false").replace("\n", "\r\n"));
        assertEquals("VDMJ marks it Unchecked", model.statement("f-non-zero"));
        assertTrue(model.statement("f-non-zero-2")
                .startsWith("VDMJ cannot type-check it: Name 'nowhere' is not in scope"));
        assertEquals("⊢ true", model.statement("f-non-zero-3"));
        assertEquals("⊢ false", model.statement("f-non-zero-4"));
        assertEquals(
                new Origin("shop.vdmsl", 2, 37, "f", "non-zero", 4),
                model.rule("f-non-zero-4").origin().orElseThrow());
        assertEquals(2, model.result().unsupported());
    }

    @Test
    void aMalformedListingIsRefused() {
        String good = entry(1, "Unproved", "true");
        refused("shopping list", "1:1: this is no listing");
        refused(good + "Proof Obligation 2: (Unproved)\ntrue\n", "5:1: expected a line of the form");
        refused(good + good, "5:1: obligation 1 is listed twice");
        refused("Generated 2 proof obligations:\n" + good, "1:1: the listing announces 2 obligations, but holds 1");
        refused(good.replace("DEFAULT", "Other"), "1:1: this obligation is of the module Other");
    }

    private void refused(String listing, String expected) {
        String message = assertThrows(BadInput.class, () -> Imported.of(folder, MODEL, listing))
                .getMessage();
        assertTrue(message.startsWith(folder.resolve("listing.txt") + ":" + expected), message);
        assertFalse(Files.exists(folder.resolve("store")));
    }
}
