package secco.logics.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.stores.Automation;
import secco.stores.Ledger;
import secco.stores.Progress;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.report.Report;
import secco.stores.text.BadInput;

class SavedCounterexampleTest {
    private static final String RULE = "theory T extends VDM\nrule r for n from n : ℕ infer n > 0";

    @TempDir
    Path folder;

    private Ledger check(String text) throws IOException, BadInput {
        Files.writeString(folder.resolve("T.theory"), text);
        return Ledger.check(Store.open(folder), Settings.DEFAULT);
    }

    private static List<String> statuses(Ledger ledger) {
        return ledger.store().rules().stream()
                .map(entry -> ledger.standing(entry).status().word())
                .toList();
    }

    /** The file after {@code prove}, whose own account of the statuses must be that of a fresh check. */
    private String proved(String text) throws IOException, BadInput {
        Settings settings = new Settings(2, false, Progress.NONE);
        Automation run = Automation.run(check(text), settings, Duration.ofMinutes(5));
        String after = Files.readString(folder.resolve("T.theory"));
        assertEquals(untimed(check(after)), untimed(run.ledger()));
        return after;
    }

    private static String untimed(Ledger ledger) {
        return Report.of(ledger).json().replaceAll("\"millis\" : \\d+", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            proof refuted by n ↦ 0                    ; refuted
            proof refuted by n |-> card {} proof by ? ; refuted
            proof by nat-E(h1) proof refuted by n ↦ 0 ; refuted
            proof refuted by n ↦ 1                    ; open
            proof refuted by n ↦ -1                   ; open
            proof refuted by n ↦ undefined            ; open
            proof refuted by n ↦ pick(<s>, {0, 1})    ; open
            proof refuted by m ↦ 0                    ; open
            proof refuted by n ↦ 0, n ↦ 0             ; open
            proof refuted by n ↦ mk_Gone(1)           ; open
            proof refuted                             ; open
            """)
    void checkConfirmsItAgain(String clauses, String status) throws IOException, BadInput {
        Ledger ledger = check(RULE + "\n" + clauses);
        assertEquals(List.of(status), statuses(ledger));
        assertEquals(List.of(), ledger.diagnostics());
    }

    @Test
    void thoseInTheManualHold() throws IOException, BadInput {
        String page = Files.readString(Path.of("../docs/counterexamples.md"));
        int start = page.indexOf("theory Guesses");
        Ledger ledger = check(page.substring(start, page.indexOf("```", start)).replace("Guesses", "T"));
        assertEquals(Collections.nCopies(4, "refuted"), statuses(ledger));
    }

    @Test
    void inATwoValuedLogicNothingIsUndefined() throws IOException, BadInput {
        assertEquals(
                List.of("open"),
                statuses(check("theory T extends Classical rule r for a infer a = a proof refuted by a ↦ undefined")));
    }

    @Test
    void itIsSavedOnceAndReported() throws IOException, BadInput {
        String refuted = RULE + "  -- is it?\nproof refuted by n ↦ 0\n";
        assertEquals(refuted, proved(RULE + "  -- is it?\n"));
        assertEquals(refuted, proved(refuted));
        assertTrue(Report.of(check(refuted)).json().replaceAll("\\s", "").contains("\"counterexample\":{\"n\":\"0\"}"));
    }

    @Test
    void oneThatHasLapsedIsReplacedOrRemoved() throws IOException, BadInput {
        assertEquals(
                RULE + "\nproof refuted by n ↦ 0\n", proved(RULE + "\nproof refuted by\n  m ↦ 0\nproof refuted\n"));
        String mended = RULE.replace("n > 0", "n ≥ 0");
        assertEquals(mended + "\nproof by tactic auto\n", proved(mended + "\nproof refuted by n ↦ 0\n"));
        assertEquals(
                mended + "\nproof by tactic auto\n",
                proved(mended + "\nproof refuted by n ↦ 0\nproof by tactic auto\n"));
    }

    @Test
    void aMistypedItemAfterItIsReportedAndKept() throws IOException, BadInput {
        String text = RULE + "\nproof refuted by n ↦ 0\n\nrul s infer true\n";
        assertEquals(5, check(text).diagnostics().get(0).line());
        assertTrue(proved(text).startsWith(text));
    }

    @Test
    void itOutranksAProofThatWaitsAndLeavesItsDependentsWaiting() throws IOException, BadInput {
        Ledger ledger = check(RULE + """
                 proof refuted by n ↦ 0 proof by wish
                rule wish for P infer P
                rule user for n from n : ℕ infer n > 0 proof by r(h1)
                """);
        assertEquals(List.of("refuted", "open", "conditional"), statuses(ledger));
        assertEquals(
                "[T.r]",
                ledger.standing(ledger.store().rules().get(2)).waitingOn().toString());
    }

    @Test
    void aRefutedObligationIsNotLeantOnAndWhatLeantOnItIsTriedAgain() throws IOException, BadInput {
        String text = """
                theory T extends VDM
                define f(n) [opaque] ≜ n - 1
                rule f-total [origin "m" 1 1] for n from n : ℕ infer f(n) : ℕ
                rule old [origin "m" 2 1] for n from n : ℕ infer f(n) : ℕ
                proof by f-total(h1)
                rule new [origin "m" 3 1] for n from n : ℕ₁ infer f(n) : ℤ
                """;
        String after = proved(text);
        assertEquals(List.of("refuted", "refuted"), statuses(check(after)).subList(0, 2));
        assertFalse(after.contains("auto(f-total") || after.contains("auto(old"), after);
    }
}
