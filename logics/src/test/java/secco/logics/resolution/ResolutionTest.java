package secco.logics.resolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

class ResolutionTest {
    @ParameterizedTest
    @ValueSource(strings = {"Total.theory", "Gappy.theory"})
    void goodRulesAreProvedAndBadOnesGetNoProof(String name) throws BadInput {
        Ledger ledger =
                Ledger.check(Store.open(Path.of("src/test/resources/resolution", name)), Settings.DEFAULT.uncached());
        assertEquals(List.of(), ledger.store().diagnostics());
        for (RuleEntry entry : ledger.store().rules()) {
            Standing standing = ledger.standing(entry);
            if (entry.name().startsWith("good")) {
                assertEquals(
                        Status.PROVED, standing.status(), standing.problems().toString());
            } else if (entry.name().startsWith("bad")) {
                assertTrue(standing.problems().toString().contains("cannot prove"), entry.name());
            }
        }
    }
}
