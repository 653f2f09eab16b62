package secco.logics.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.text.BadInput;

/** The examples of docs/oracles.md work as they stand. */
class ExamplesTest {
    @TempDir
    Path folder;

    /** Checks a store, in a JVM that has a third party's jar. */
    static final class Check {
        private Check() {}

        public static void main(String[] arguments) throws BadInput {
            System.out.print(verdicts(Path.of(arguments[0])));
        }
    }

    private static List<String> verdicts(Path store) throws BadInput {
        Ledger ledger = Ledger.check(Store.open(store), Settings.DEFAULT.uncached());
        return ledger.store().rules().stream()
                .map(ledger::standing)
                .map(standing -> standing.status().name() + standing.oracles())
                .toList();
    }

    /** Saves the block of the page that starts with these words. */
    private Path save(String start, String file) throws IOException {
        String block = Pattern.compile("(?s)```\\w*\\n(" + start + ".*?)```")
                .matcher(Files.readString(Path.of("../docs/oracles.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return Files.writeString(folder.resolve(file), block);
    }

    private static void run(String tool, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
    }

    @Test
    void theShippedOraclesAreCited() throws IOException, BadInput {
        assertEquals(
                List.of("RIGOROUS[three-valued]", "RIGOROUS[z3]", "RIGOROUS[z3]"),
                verdicts(save("theory Consulted", "Consulted.theory")));
    }

    @Test
    void aThirdPartysJarIsLoaded() throws IOException {
        String path = System.getProperty("java.class.path");
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("primality.jar");
        run(
                "javac",
                "-proc:none",
                "-cp",
                path,
                "-d",
                classes.toString(),
                save("import", "Primality.java").toString());
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("secco.kernel.Oracle"), "Primality\n");
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        Path theory = save("theory Primes", "Primes.theory");
        Files.writeString(
                theory, Files.readString(theory) + "rule composite infer prime(91) proof by oracle primality");
        Process check = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        path + File.pathSeparator + jar,
                        Check.class.getName(),
                        theory.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertEquals(
                "[RIGOROUS[primality], BROKEN[]]",
                new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }
}
