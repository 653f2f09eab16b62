package secco.logics.calculi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

/** No user's file gets round a side condition. The comment above each attempt says how it must end. */
class EscapesTest {
    private static final String REFUSED = "Refused: ";
    private static final String WAITS = "Waits on ";

    @TestFactory
    Stream<DynamicTest> anAttemptFailsForItsReasonAndItsTwinHolds() throws BadInput {
        Store store = Store.open(Path.of("src/test/resources/calculi/escapes"));
        Ledger ledger = Ledger.check(store, Settings.DEFAULT.uncached());
        return store.rules().stream()
                .filter(entry -> entry.preimage().isEmpty())
                .map(entry ->
                        DynamicTest.dynamicTest(entry.qualifiedName(), () -> check(entry, ledger.standing(entry))));
    }

    private static void check(RuleEntry entry, Standing standing) {
        Optional<String> reason = after(REFUSED, entry);
        Optional<String> awaited = after(WAITS, entry);
        String problems = standing.problems().toString();
        if (reason.isPresent()) {
            assertEquals(Status.BROKEN, standing.status());
            assertTrue(problems.contains(reason.get()), problems);
        } else if (awaited.isPresent()) {
            assertEquals(Status.CONDITIONAL, standing.status());
            assertEquals(
                    List.of(awaited.get()),
                    standing.waitingOn().stream().map(rule -> rule.name()).toList());
        } else {
            assertTrue(List.of(Status.AXIOM, Status.PROVED, Status.RIGOROUS).contains(standing.status()), problems);
        }
    }

    private static Optional<String> after(String words, RuleEntry entry) {
        int start = entry.documentation().indexOf(words);
        return start < 0
                ? Optional.empty()
                : Optional.of(
                        entry.documentation().substring(start + words.length()).strip());
    }
}
