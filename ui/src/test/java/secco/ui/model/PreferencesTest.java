package secco.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @Test
    void remembersTheLookAndTheStoresThatAreStillThere(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("secco/desktop.properties");
        Path first = Files.createDirectory(folder.resolve("first"));
        Path second = Files.createDirectory(folder.resolve("second"));
        Preferences earlier = new Preferences(file);
        List.of(first, second, first, folder.resolve("gone")).forEach(earlier::opened);
        earlier.setDark(true);
        earlier.setZoom(900);

        Preferences later = new Preferences(file);
        assertEquals(List.of(first, second), later.recent());
        assertTrue(later.isDark());
        assertEquals(200, later.zoom());
    }
}
