package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import secco.tactics.Tactic;

/** {@code secco prove} as a process of its own, which is signalled or runs out of memory. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ProcessTest {
    private static final String STALLS = """
            theory T extends LPF
            constant endless
            rule good infer true
            %srule bad for P infer P
            %srule slow infer endless
            """;
    private static final String SAVED = STALLS.formatted("proof by tactic auto\n", "proof refuted by P ↦ false\n");

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    private Path theory() {
        return folder.resolve("T.theory");
    }

    private Process secco(String... arguments) throws IOException {
        Path plugin = folder.resolve("plugin");
        Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
        Files.writeString(services.resolve(Tactic.class.getName()), Unruly.class.getName());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                plugin + File.pathSeparator + System.getProperty("java.class.path"),
                Secco.class.getName()));
        command.addAll(List.of(arguments));
        command.add(theory().toString());
        started.add(new ProcessBuilder(command).redirectErrorStream(true).start());
        return started.get(started.size() - 1);
    }

    private static String output(Process process) {
        return process.inputReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n"));
    }

    private Process stalled() throws IOException {
        Files.writeString(theory(), STALLS.formatted("", ""));
        Process process = secco("prove", "--jobs", "1", "--timeout", "9999");
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        assertEquals("stalling", output.readLine());
        return process;
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void toldToEndItSavesEverythingAndSaysSo() throws IOException {
        Process process = stalled();
        process.toHandle().destroy();
        assertEquals(
                "Interrupted. All that was found is saved: 1 proof and 1 counterexample, in " + theory() + ".",
                output(process));
        assertEquals(SAVED, Files.readString(theory()));
    }

    @Test
    void itSavesAsItGoesSoThatAKillLosesNothing() throws IOException, InterruptedException {
        Process process = stalled();
        while (!Files.readString(theory()).equals(SAVED)) {
            assertFalse(process.waitFor(50, TimeUnit.MILLISECONDS));
        }
        process.destroyForcibly().waitFor();
        assertEquals(SAVED, Files.readString(theory()));
    }

    @Test
    void aSearchThatFailsBadlyCostsOnlyItselfAndAnOracleInATacticCountsAsOne() throws IOException {
        Files.writeString(theory(), """
                theory T
                constant greedy constant deep constant unlinked constant trusted
                rule a infer greedy
                rule b infer deep
                rule c infer unlinked
                rule d infer trusted
                """);
        String proved = output(secco("prove", "--jobs", "2", "--timeout", "9999"));
        assertTrue(proved.endsWith("4 rules: 1 rigorous, 3 open"), proved);
        assertTrue(Files.readString(theory()).endsWith("infer trusted\nproof by tactic unruly\n"));
        String checked = output(secco("check", "--no-oracles"));
        assertTrue(checked.endsWith("4 rules: 4 open"), checked);
    }
}
