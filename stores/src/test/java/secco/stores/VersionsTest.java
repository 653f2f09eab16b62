package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;

class VersionsTest {
    private static final String BODY = "theory T\nconstant format\nrule r from format infer format\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "format 1\n", "-- Not format 2.\n\nformat 1 -- nor this\n"})
    void aFileIsInTheFirstFormatUnlessItSaysOtherwise(String start) throws BadInput {
        Ledger ledger = Theories.check(start + BODY + "proof by h1");
        assertEquals(List.of(), ledger.diagnostics());
        assertEquals(Map.of("r", "proved"), Theories.statuses(ledger));
    }

    @Test
    void aNewerFileIsRefusedByNameAndSpoilsOnlyItsDescendants() throws BadInput {
        Ledger ledger = Theories.check(
                "-- Later.\nformat 2 with more\n" + BODY,
                "theory U extends T",
                "theory V rule v for P from P infer P proof by h1");
        assertEquals(
                List.of(
                        "T.theory:2:1: this file is in format 2, but this Secco reads theory files only up to format 1;"
                                + " it needs a newer Secco",
                        "U.theory:1:18: the theory T cannot be read"),
                Theories.diagnostics(ledger));
        assertEquals(Map.of("v", "proved"), Theories.statuses(ledger));
    }

    @Test
    void nothingRewritesAFileThatANewerSeccoHasSavedMeanwhile() throws Exception {
        Path file = Files.writeString(folder.resolve("T.theory"), BODY);
        Ledger ledger = Ledger.check(Store.open(folder), Settings.DEFAULT);
        RuleEntry entry = ledger.store().rules().get(0);
        String newer = "format 12345678901234567890\n" + BODY;
        Files.writeString(file, newer);
        for (Executable save : List.<Executable>of(
                () -> Automation.run(ledger, Settings.DEFAULT, Duration.ofMinutes(10)),
                () -> new Revision(entry, null, Draft.start(entry.rule().orElseThrow())).saveInto(ledger.store()),
                () -> Authoring.addConjecture(file, "s", "format"),
                () -> new Source(file, BODY).write())) {
            String refusal = assertThrows(BadInput.class, save).getMessage();
            assertTrue(refusal.contains("format 12345678901234567890"), refusal);
        }
        assertThrows(BadInput.class, () -> Removal.ofRule(folder, "T", "r"));
        assertThrows(BadInput.class, () -> TheoryRenaming.rename(folder, "T", "U"));
        assertEquals(newer, Files.readString(file));
    }
}
