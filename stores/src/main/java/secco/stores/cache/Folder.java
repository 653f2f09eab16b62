package secco.stores.cache;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The files of a cache, one to a slot. Each is compressed, with a checksum. A file that cannot be read or written is no error. */
final class Folder {
    private static final Duration SHELF_LIFE = Duration.ofDays(30);
    private static final Duration DAY = Duration.ofDays(1);

    /** A small file may unpack to any size. */
    private static final int LARGEST_ENTRY = 64 << 20;

    private static final String OWN_FILE = "[0-9a-f]{16}\\.proof(\\.[0-9a-f]+)?";

    private final Path path;
    private boolean ready;

    Folder(Path store) {
        this.path = store.resolve(".secco").resolve("proofs");
    }

    boolean exists() {
        return Files.isDirectory(path);
    }

    Optional<byte[]> read(long slot) {
        Path file = file(slot);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(raw, 1 << 13)) {
            return Optional.of(in.readNBytes(LARGEST_ENTRY));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Notes that a slot is still of use. */
    void renew(long slot) {
        File file = file(slot).toFile();
        if (isOlder(file, DAY)) {
            file.setLastModified(System.currentTimeMillis());
        }
    }

    /** Replaces the file in one step. The bytes are asked for only if there is somewhere to put them. */
    void write(long slot, Supplier<byte[]> bytes) {
        Path file = file(slot);
        Path temporary = path.resolve(file.getFileName() + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            prepare();
            try (OutputStream raw = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
                    OutputStream out = new GZIPOutputStream(raw, 1 << 14)) {
                out.write(bytes.get());
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            // The next check searches again.
        } finally {
            temporary.toFile().delete();
        }
    }

    /** Makes the folder, though never the store's own, and clears out what has long been unused. */
    private synchronized void prepare() throws IOException {
        if (ready && exists()) {
            return;
        }
        Path secco = requireNonNull(path.getParent());
        secco.toFile().mkdir();
        path.toFile().mkdir();
        try {
            Files.writeString(secco.resolve(".gitignore"), "*\n", StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException kept) {
            // It may be the user's own.
        }
        for (File file : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
            if (isOlder(file, SHELF_LIFE) && file.getName().matches(OWN_FILE)) {
                file.delete();
            }
        }
        ready = true;
    }

    private static boolean isOlder(File file, Duration age) {
        return file.lastModified() < System.currentTimeMillis() - age.toMillis();
    }

    private Path file(long slot) {
        return path.resolve(HexFormat.of().toHexDigits(slot) + ".proof");
    }
}
