package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

/** Every theory that the manual shows is proved as it stands. */
class ManualTest {
    private static final Pattern THEORY = Pattern.compile("(?s)```\\n((?:--[^\\n]*\\n)*theory (\\w+).*?)```");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/theory-files.md",
                "docs/morphisms.md",
                "docs/side-conditions.md",
                "docs/automation.md",
                "docs/tactics.md",
                "docs/library.md",
                "docs/first-order.md",
                "docs/intuitionistic.md"
            })
    void theTheoryOnThePageIsProved(String page) throws IOException, BadInput {
        List<Source> theories = THEORY.matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(found -> new Source(Path.of(found.group(2) + Outline.EXTENSION), found.group(1)))
                .toList();
        Ledger ledger = Ledger.check(Store.open(Path.of("nowhere"), theories), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean() && !ledger.store().rules().isEmpty());
    }
}
