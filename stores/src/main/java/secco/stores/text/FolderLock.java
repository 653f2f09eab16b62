package secco.stores.text;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The right to save in a folder, which one thread of one process has at a time, and may take again. It is the system's lock
 * on a file that exists only meanwhile, so a process that is killed leaves nobody waiting.
 */
public final class FolderLock {
    public static final String FILE = ".secco.lock";

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(5);
    private static final Map<Path, FolderLock> LOCKS = new ConcurrentHashMap<>();

    public interface Work<T> {
        T run() throws BadInput;
    }

    private final Path folder;
    private final Path file;
    private final ReentrantLock threads = new ReentrantLock();
    private final List<FileChannel> channels = new ArrayList<>();

    private FolderLock(Path folder) {
        this.folder = folder;
        this.file = folder.resolve(FILE);
    }

    /** Does some work, during which no other Secco saves any of the files. A link is locked where it leads. */
    public static <T> T holding(List<Path> files, Work<T> work) throws BadInput {
        List<Path> folders = new ArrayList<>();
        for (Path file : files) {
            try {
                folders.add(requireNonNull(Replacement.target(file).getParent()));
            } catch (IOException e) {
                throw new BadInput(Diagnostic.of(file, "write", e));
            }
        }
        // All take them in one order, so that no two wait for each other.
        return within(folders.stream().distinct().sorted().toList(), work);
    }

    private static <T> T within(List<Path> folders, Work<T> work) throws BadInput {
        if (folders.isEmpty()) {
            return work.run();
        }
        FolderLock lock = LOCKS.computeIfAbsent(folders.get(0), FolderLock::new);
        lock.threads.lock();
        boolean outermost = lock.threads.getHoldCount() == 1;
        try {
            if (outermost) {
                lock.acquire();
            }
            return within(folders.subList(1, folders.size()), work);
        } finally {
            if (outermost) {
                lock.release();
            }
            lock.threads.unlock();
        }
    }

    /** Work that is told to stop still has its findings to save, so an interrupt is only passed on. */
    private void acquire() throws BadInput {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        boolean interrupted = false;
        try {
            while (!attempt()) {
                close();
                if (System.nanoTime() > deadline) {
                    throw new BadInput(Diagnostic.of(
                            file,
                            "cannot write: another process has held this lock for " + PATIENCE.toSeconds()
                                    + " seconds; end it, or remove this file"));
                }
                interrupted |= Thread.interrupted();
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        } catch (IOException e) {
            close();
            throw new BadInput(Diagnostic.of(folder, "write", e));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean attempt() throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
        } catch (AccessDeniedException denied) {
            // In a folder that can be written, the file is another user's, or Windows is about to remove it.
            if (Files.isWritable(folder)) {
                return false;
            }
            throw denied;
        }
        channels.add(channel);
        try {
            if (channel.tryLock() == null) {
                return false;
            }
        } catch (IOException unsupported) {
            // Some network file systems have no locks. A save still refuses a file that has changed.
            return true;
        }
        return isStillInPlace();
    }

    /**
     * The last holder may have removed the file just as it was opened. Java knows its own locks by the files' identities, so
     * a second lock on the name overlaps if, and only if, the name is still that of the locked file.
     */
    private boolean isStillInPlace() throws IOException {
        try {
            FileChannel again = FileChannel.open(file, WRITE, NOFOLLOW_LINKS);
            // It stays open, since closing any channel to a file drops the process's lock.
            channels.add(again);
            again.tryLock();
            return false;
        } catch (OverlappingFileLockException same) {
            return true;
        } catch (NoSuchFileException | AccessDeniedException gone) {
            return false;
        }
    }

    private void release() {
        if (!channels.isEmpty()) {
            Replacement.discard(file);
        }
        close();
    }

    private void close() {
        for (FileChannel channel : channels) {
            try {
                channel.close();
            } catch (IOException unwritten) {
                // It holds no data.
            }
        }
        channels.clear();
    }
}
