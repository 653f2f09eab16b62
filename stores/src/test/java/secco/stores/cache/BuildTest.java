package secco.stores.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    @Test
    void onlyAChangeOfCodeMakesAnotherBuild(@TempDir Path folder) throws IOException {
        Path jar = Files.writeString(folder.resolve("secco.jar"), "code");
        Path classes = Files.createDirectory(folder.resolve("plugin"));
        String path = jar + File.pathSeparator + classes;
        long first = Build.digest(path);
        Files.writeString(classes.resolve("T.theory"), "theory T");
        assertEquals(first, Build.digest(classes + File.pathSeparator + path));
        Files.writeString(classes.resolve("Tactic.class"), "code");
        long second = Build.digest(path);
        Files.writeString(jar, "other code");
        assertEquals(3, Stream.of(first, second, Build.digest(path)).distinct().count());
    }
}
