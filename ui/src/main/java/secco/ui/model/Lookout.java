package secco.ui.model;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import secco.stores.Workers;
import secco.stores.format.Outline;

/**
 * Has the store reloaded when one of its files or models changes. It polls, since a file system's own notices miss changes
 * over a network, and come seconds late on macOS.
 */
public final class Lookout {
    private static final long PAUSE_MILLIS = 700;

    private final Workspace workspace;
    private final Thread thread = Workers.thread(this::poll);
    private volatile List<Path> watched = List.of();

    public Lookout(Workspace workspace) {
        this.workspace = workspace;
    }

    public void start() {
        workspace.watch(() -> watched = Stream.concat(
                        Stream.ofNullable(workspace.folder()),
                        workspace.obligations().models().stream().flatMap(known -> known.model().files().stream()))
                .toList());
        thread.start();
    }

    public void stop() {
        thread.interrupt();
    }

    private void poll() {
        try {
            for (List<String> known = List.of(); ; Thread.sleep(PAUSE_MILLIS)) {
                List<String> stamps = watched.stream()
                        .flatMap(path -> files(path.toAbsolutePath().toFile()))
                        .map(file -> file + " " + file.lastModified() + " " + file.length())
                        .sorted()
                        .toList();
                if (!stamps.equals(known)) {
                    known = stamps;
                    workspace.background().announce(workspace::reload);
                }
            }
        } catch (InterruptedException stopped) {
            // The window has closed.
        }
    }

    private static Stream<File> files(File place) {
        return Stream.of(Objects.requireNonNullElse(
                place.listFiles((folder, name) -> Outline.isTheory(name)), new File[] {place}));
    }
}
