package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemRunTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int secco(String... arguments) {
        return Secco.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }

    private String problem(String name, String conjecture) throws IOException {
        return Files.writeString(folder.resolve(name), "fof(c, conjecture, " + conjecture + ").")
                .toString();
    }

    @Test
    void aBadFileDoesNotStopTheOthers() throws IOException {
        String bad = problem("bad.p", "p &");
        String good = problem("good.p", "p => p");
        Path report = folder.resolve("report.json");
        assertEquals(1, secco("prove", bad, good, "--jobs", "1", "--timeout", "300", "--json", report.toString()));
        assertEquals(
                List.of("% SZS status InputError for bad", "% SZS status Theorem for good"),
                out.toString().lines().toList());
        assertEquals(
                bad + ":1:23: expected a formula, but found ')'", err.toString().strip());
        assertTrue(Files.readString(report).matches("(?s).*\"broken\".*\"InputError\".*\"proved\".*\"Theorem\".*"));
    }

    @Test
    void theExitStatusSaysWhetherAllAreProved() throws IOException {
        String middle = problem("middle.p", "p | ~p");
        assertEquals(0, secco("prove", middle, "--timeout", "300"));
        assertEquals(1, secco("prove", middle, "--timeout", "300", "--logic", "Intuitionistic"));
        assertEquals(2, secco("prove", folder.resolve("missing.p").toString()));
        assertEquals(2, secco("prove", middle, "--logic", "Nowhere"));
        assertEquals(2, secco("prove", middle, "--into", folder.toString()));
        assertEquals(2, secco("prove", folder.toString(), "--logic", "LPF"));
    }
}
