package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

class LibraryTest {
    @Test
    void everyShippedRuleIsProved() {
        Ledger ledger = Ledger.check(Store.library(), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertEquals(
                Set.of(Status.AXIOM, Status.PROVED),
                ledger.store().rules().stream()
                        .map(entry -> ledger.standing(entry).status())
                        .collect(Collectors.toSet()));
    }

    @Test
    void everyShippedProofSurvivesBeingWrittenAndReadAgain() throws BadInput {
        List<Source> rewritten = new ArrayList<>();
        for (TheoryFile file : Store.library().theories()) {
            List<Source.Edit> edits = file.rules().stream()
                    .filter(entry -> !entry.proofs().isEmpty())
                    .map(entry -> entry.saving(0, entry.attempt(0).draft()))
                    .toList();
            rewritten.add(file.source().edited(edits));
        }
        Ledger ledger = Ledger.check(Store.open(Path.of("nowhere"), rewritten), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean());
    }
}
