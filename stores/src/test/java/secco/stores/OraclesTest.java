package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.text.BadInput;

class OraclesTest {
    private static final String TEXT = """
            theory T
            constant p constant q
            rule plain from p infer p
            rule leap from p infer q
            rule crash from p, p, p infer q
            """;

    @TempDir
    Path folder;

    private String proved(boolean oracles) throws IOException, BadInput {
        Path file = Files.writeString(folder.resolve("T.theory"), TEXT);
        Settings settings = new Settings(1, oracles, Progress.NONE);
        Automation.prove(Ledger.check(Store.open(folder), settings), settings, Duration.ofMinutes(5));
        return Files.readString(file);
    }

    @Test
    void anOracleIsAskedOnlyWhereTheKernelHasNoProofAndOnlyIfItMayBe() throws IOException, BadInput {
        String kernel = TEXT.replace("infer p\n", "infer p\nproof by tactic auto\n");
        assertEquals(kernel, proved(false));
        assertEquals(
                kernel.replace("from p infer q\n", "from p infer q\nproof by oracle believer(h1)\n"), proved(true));
    }
}
