package secco.stores.text;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class ReplacementTest {
    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    private Set<String> listing() {
        return Set.of(folder.toFile().list());
    }

    @Test
    void aFileKeepsItsPermissionsAndALinkStaysALink() throws Exception {
        Path real = Files.writeString(
                Files.createDirectory(folder.resolve("else where")).resolve("T"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxrw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("else where", "T"));
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("else where", "U"));
        Source.replace(List.of(), List.of(new Source(link, "new"), new Source(dangling, "first")));
        assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(dangling));
        assertEquals("new", Files.readString(real));
        assertEquals("first", Files.readString(real.resolveSibling("U")));
        assertEquals("rwxrw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
        assertEquals(Set.of("T", "U"), Set.of(real.getParent().toFile().list()));
    }

    @Test
    void ifOneOfSeveralFilesCannotBeWrittenNoneIs() throws IOException {
        Path first = Files.writeString(folder.resolve("A"), "old");
        Files.createDirectories(folder.resolve(".secco.1.new").resolve("in the way"));
        assertThrows(
                BadInput.class,
                () -> Source.replace(
                        List.of(), List.of(new Source(first, "new"), new Source(folder.resolve("B"), ""))));
        assertEquals("old", Files.readString(first));
        assertEquals(Set.of("A", ".secco.1.new"), listing());
    }

    @Test
    void whatAKilledProcessLeftIsClearedAwayAndNotFollowed() throws Exception {
        Path other = Files.writeString(folder.resolve("other"), "kept");
        Files.createSymbolicLink(folder.resolve(".secco.0.new"), other);
        Files.createFile(folder.resolve(FolderLock.FILE));
        new Source(folder.resolve("A"), "new").write();
        assertEquals(Set.of("A", "other"), listing());
        assertEquals("kept", Files.readString(other));
    }

    @Test
    void aThreadThatIsToldToStopCanStillSave() throws Exception {
        Thread.currentThread().interrupt();
        new Source(folder.resolve("A"), "new").write();
        assertTrue(Thread.interrupted());
        assertEquals("new", Files.readString(folder.resolve("A")));
    }

    @Test
    void processesAndThreadsThatSaveAtOnceLoseNoChange() throws Exception {
        Path file = Files.writeString(folder.resolve("count"), "0");
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("linked")).resolve("count"), file);
        for (Path path : List.of(file, link)) {
            started.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Counter.class.getName(),
                            path.toString(),
                            "60")
                    .start());
        }
        for (Process process : started) {
            assertEquals("ready", process.inputReader().readLine());
        }
        for (Process process : started) {
            process.getOutputStream().close();
        }
        IntStream.range(0, 60).parallel().forEach(i -> assertDoesNotThrow(() -> Counter.increment(file)));
        for (Process process : started) {
            assertEquals(0, process.waitFor());
        }
        assertEquals("180", Files.readString(file));
        assertEquals(Set.of("count", "linked"), listing());
    }
}
