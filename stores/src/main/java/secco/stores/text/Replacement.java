package secco.stores.text;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** A file's next contents, whole and on the disk beside it, ready to take its place in one step. */
public final class Replacement implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Path target;
    private final Path draft;

    private Replacement(Path target, Path draft) {
        this.target = target;
        this.draft = draft;
    }

    /** Writes a file that nothing merges, such as a report, in UTF-8. A pipe or a device is written to, and never replaced. */
    public static void write(Path file, String text) throws BadInput {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            // A standard stream may lead to a regular file, which the shell holds open.
            if ((Files.exists(file) && !Files.isRegularFile(file))
                    || (file.startsWith("/dev") && file.toString().matches("/dev/(std(out|err)|fd/\\d+)"))) {
                Files.write(file, bytes);
                return;
            }
            try (Replacement replacement = prepare(
                    file, bytes, Long.toHexString(ThreadLocalRandom.current().nextLong()))) {
                replacement.commit();
            }
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(file, "write", e));
        }
    }

    /** The draft has the file's permissions. It takes the place of any that a killed process has left with the same tag. */
    static Replacement prepare(Path file, byte[] bytes, String tag) throws IOException {
        Path target = target(file);
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = target.resolveSibling(".secco." + tag + ".new");
        try {
            Files.deleteIfExists(draft);
            if (exists) {
                Files.copy(target, draft, COPY_ATTRIBUTES);
            }
            Files.write(draft, bytes, CREATE, TRUNCATE_EXISTING, SYNC);
        } catch (IOException e) {
            discard(draft);
            throw e;
        }
        return new Replacement(target, draft);
    }

    void commit() throws IOException {
        Files.move(draft, target, ATOMIC_MOVE);
        boolean interrupted = Thread.interrupted();
        try (FileChannel folder = FileChannel.open(requireNonNull(target.getParent()))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // This makes the new name outlast a power cut, where a folder can be opened at all.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Where a path leads once all links are followed. The file need not exist, but its folder must. */
    static Path target(Path file) throws IOException {
        Path place = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(place); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links lead in a circle");
            }
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        return place.resolveSibling(".").toRealPath().resolve(place.getFileName());
    }

    static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException left) {
            // No store reads it, and a later save takes its place.
        }
    }

    @Override
    public void close() {
        discard(draft);
    }
}
