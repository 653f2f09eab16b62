package secco.stores.cache;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Random bytes that a user keeps outside every store, and that go into each key. The kernel sees that a cached proof is sound; this
 * shows that the user's own Secco found it for that very call.
 */
final class Secret {
    private static final int LENGTH = 32;

    private final Path file;
    private byte @Nullable [] bytes;

    Secret(Path file) {
        this.file = file;
    }

    static Path usualPlace() {
        String configured = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        Path folder = configured.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(configured);
        return folder.resolve("secco").resolve("secret");
    }

    /** It is made on first use. There is none if it cannot be kept, or if its place depends on the working folder. */
    synchronized Optional<byte[]> bytes() {
        try {
            if (bytes == null && file.isAbsolute()) {
                if (!Files.isRegularFile(file) || Files.size(file) != LENGTH) {
                    make();
                }
                bytes = Files.readAllBytes(file);
            }
        } catch (IOException unkept) {
            // Every call is searched.
        }
        return Optional.ofNullable(bytes).filter(read -> read.length == LENGTH);
    }

    /** A temporary file can be read by its owner alone. Should two processes race, the loser's entries are merely stale. */
    private void make() throws IOException {
        byte[] fresh = new byte[LENGTH];
        new SecureRandom().nextBytes(fresh);
        Path temporary = Files.createTempFile(Files.createDirectories(requireNonNull(file.getParent())), "secret", "");
        try {
            Files.move(Files.write(temporary, fresh), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
