package secco.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.Revision;
import secco.stores.Store;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.FolderLock;
import secco.vdm.Import;
import secco.vdm.Model;

/** Real processes that share a store, are killed, or run out of disk. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class LostWorkTest {
    private static final String MODEL = """
            functions
              %s
              half : nat -> real
              half(n) == 1 / n
              pre n <> 0;
            """;
    private static final String AUTO = "proof by tactic auto";
    private static final String BY_HAND = "proof by h1";

    @TempDir
    Path folder;

    private Path store;
    private Path theory;
    private Path obligations;
    private String first;
    private String second;
    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void importTheModel() throws IOException {
        store = folder.resolve("my store");
        theory = store.resolve("Shop.theory");
        obligations = store.resolve("ShopObligations.theory");
        first = model("first", "");
        second = model("second", "third : nat -> real\n  third(n) == 3 / n pre n <> 0;");
        run(first);
        append("\nrule own for P from P infer P\n");
    }

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    private String model(String name, String more) throws IOException {
        Path file = Files.createDirectory(folder.resolve(name)).resolve("shop.vdmsl");
        return Files.writeString(file, MODEL.formatted(more)).toString();
    }

    private void append(String text) throws IOException {
        Files.writeString(obligations, text, StandardOpenOption.APPEND);
    }

    private void run(String errand) {
        StringWriter said = new StringWriter();
        assertEquals(0, Errands.run(errand, store, new PrintWriter(said)), said::toString);
    }

    /** @param blocks the most that it may write to one file, as {@code ulimit} counts */
    private Process start(String blocks, int rounds, String... errands) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f $0 && exec \"$@\"", blocks));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp"));
        command.addAll(List.of(System.getProperty("java.class.path"), Errands.class.getName()));
        command.addAll(List.of(store.toString(), Integer.toString(rounds)));
        command.addAll(List.of(errands));
        started.add(new ProcessBuilder(command).redirectErrorStream(true).start());
        return started.get(started.size() - 1);
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static void await(Process process, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertFalse(process.waitFor(1, TimeUnit.MILLISECONDS), () -> assertDoesNotThrow(() -> output(process)));
        }
    }

    private List<List<String>> attempts() throws BadInput {
        Store opened = Store.open(store);
        assertEquals(List.of(), opened.diagnostics());
        assertEquals(
                List.of("Shop", "ShopObligations"),
                opened.theories().stream().map(TheoryFile::name).toList());
        return opened.theories().get(1).rules().stream().map(Revision::attempts).toList();
    }

    private Set<String> listing() {
        return Set.of(store.toFile().list());
    }

    /** A prover caches a proof before it saves it, so this shows that it has read the store. */
    private int cached() {
        String[] files = store.resolve(".secco/proofs").toFile().list();
        return files == null
                ? 0
                : (int) Stream.of(files).filter(name -> name.endsWith(".proof")).count();
    }

    @Test
    void twoProversAnImportAndTheDesktopKeepEachOthersProofs() throws Exception {
        Import overtaken = Import.prepare(new Model(List.of(Path.of(second)), Model.Release.VDM10, null), store);
        FolderLock.holding(
                List.of(obligations),
                () -> assertDoesNotThrow(() -> {
                    await(start("unlimited", 1, "prove"), () -> cached() > 0);
                    run("desktop");
                    run(second);
                    append(
                            "\nrule late for P from P infer P\n\nrule later for P from P infer P\n\nrule last for P from P infer P\n");
                    int before = cached();
                    await(start("unlimited", 1, "prove"), () -> cached() > before);
                    return store;
                }));
        for (Process prover : started) {
            String said = output(prover);
            assertTrue(said.contains("found and saved") && said.endsWith("status 0\n"), said);
        }
        overtaken.write();
        List<String> auto = List.of(AUTO);
        List<List<String>> expected = new ArrayList<>(Collections.nCopies(10, auto));
        expected.set(6, List.of(BY_HAND, AUTO));
        assertEquals(expected, attempts());
        assertEquals(Set.of(".secco", "Shop.theory", "ShopObligations.theory"), listing());
    }

    @Test
    void killedWhileItSavesAProcessLeavesEachFileOldOrNew() throws Exception {
        run("prove");
        run("desktop");
        // A long file takes long to write, and its last line shows that it is whole.
        append("\n" + "-- Padding.\n".repeat(20_000) + "-- The end.\n");
        Set<String> models = new HashSet<>();
        for (String model : List.of(second, first)) {
            run(model);
            models.add(Files.readString(theory));
        }
        Process process = start("unlimited", 1000, second, "prove", "desktop", first);
        Set<Long> sizes = new HashSet<>();
        await(process, () -> {
            if (sizes.add(Files.size(obligations))) {
                assertTrue(models.contains(Files.readString(theory)));
                assertTrue(Files.readString(obligations).endsWith("-- The end.\n"));
            }
            return sizes.size() > 4 && Files.exists(store.resolve(".secco.0.new"));
        });
        process.destroyForcibly().waitFor();

        assertTrue(models.contains(Files.readString(theory)));
        assertTrue(Files.readString(obligations).endsWith("-- The end.\n"));
        run(first);
        run(second);
        run("prove");
        assertTrue(attempts().stream().allMatch(proofs -> proofs.contains(AUTO)));
        assertTrue(attempts().stream().anyMatch(proofs -> proofs.contains(BY_HAND)));
        assertEquals(Set.of(".secco", "Shop.theory", "ShopObligations.theory"), listing());
    }

    @Test
    void anImportThatEndedBetweenItsFilesIsMendedByTheNext() throws Exception {
        run(second);
        run("prove");
        String proved = Files.readString(obligations);
        run(first);
        String whole = Files.readString(obligations);
        for (String next : List.of(first, second)) {
            run(first);
            Files.writeString(obligations, proved);
            run(next);
            assertEquals(next.equals(first) ? whole : proved, Files.readString(obligations));
        }
    }

    @Test
    void onAFullDiskNothingChangesAndEachCommandSaysWhy() throws Exception {
        append("\n" + "-- Padding.\n".repeat(6000));
        List<String> before = List.of(Files.readString(theory), Files.readString(obligations));
        // The model's theory fits, and its obligations do not.
        String said = output(start("64", 1, second, "prove", "desktop"));
        assertEquals((obligations + ":1:1: cannot write: File too large\nstatus 2\n").repeat(3), said);
        assertEquals(before, List.of(Files.readString(theory), Files.readString(obligations)));
        assertEquals(Set.of(".secco", "Shop.theory", "ShopObligations.theory"), listing());
    }
}
