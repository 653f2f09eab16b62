package secco.ui.model;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.stores.text.BadInput;
import secco.stores.text.Replacement;

/** What the desktop remembers from one run to the next. If its file cannot be used, it remembers for this run only. */
public final class Preferences {
    private static final int MOST_RECENT = 6;
    private static final int LEAST_ZOOM = 70;
    private static final int MOST_ZOOM = 200;

    private final Properties values = new Properties();
    private final @Nullable Path file;

    public Preferences(@Nullable Path file) {
        this.file = file;
        if (file != null) {
            try (Reader in = Files.newBufferedReader(file)) {
                values.load(in);
            } catch (IOException | IllegalArgumentException unusable) {
                values.clear();
            }
        }
    }

    public static Preferences ofUser() {
        String configured = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
        Path folder = configured.isEmpty() ? Path.of(System.getProperty("user.home"), ".config") : Path.of(configured);
        return new Preferences(folder.resolve("secco").resolve("desktop.properties"));
    }

    public boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        put("dark", Boolean.toString(dark));
    }

    /** In per cent. */
    public int zoom() {
        String zoom = values.getProperty("zoom", "");
        return zoom.matches("[0-9]{1,3}") ? Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, Integer.parseInt(zoom))) : 100;
    }

    public void setZoom(int zoom) {
        put("zoom", Integer.toString(zoom));
    }

    /** The stores that were opened last and are still there, latest first. */
    public List<Path> recent() {
        return values.getProperty("recent", "")
                .lines()
                .map(File::new)
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    public void opened(Path store) {
        put(
                "recent",
                Stream.concat(Stream.of(store.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    private void put(String key, String value) {
        values.setProperty(key, value);
        if (file != null) {
            try {
                Files.createDirectories(file.toAbsolutePath().getParent());
                StringWriter text = new StringWriter();
                values.store(text, null);
                Replacement.write(file, text.toString());
            } catch (IOException | BadInput unusable) {
                // Nothing here is worth interrupting the user for.
            }
        }
    }
}
