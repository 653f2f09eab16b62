package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

/** Written-out proofs whose names say what must come of them. */
class KernelCasesTest {
    @TestFactory
    Stream<DynamicTest> eachCaseHasItsStatus() throws BadInput {
        Ledger ledger = Ledger.check(Store.open(Path.of("src/test/resources/kernel")), Settings.DEFAULT.uncached());
        List<RuleEntry> cases = ledger.store().rules().stream()
                .filter(entry -> entry.name().matches("(good|waits|bad)-.*"))
                .toList();
        assertEquals(46, cases.size());
        return cases.stream()
                .map(entry -> DynamicTest.dynamicTest(entry.qualifiedName(), () -> {
                    Status expected = entry.name().startsWith("good")
                            ? Status.PROVED
                            : entry.name().startsWith("waits")
                                    ? Status.CONDITIONAL
                                    : entry.name().equals("bad-open-line") ? Status.OPEN : Status.BROKEN;
                    assertEquals(expected, ledger.standing(entry).status());
                }));
    }
}
