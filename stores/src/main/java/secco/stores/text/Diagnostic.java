package secco.stores.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something wrong with the input, and where. Lines and columns count from 1. */
public record Diagnostic(String file, int line, int column, String message) {
    /** About a file as a whole. */
    public static Diagnostic of(Path file, String message) {
        return new Diagnostic(file.toString(), 1, 1, message);
    }

    /** For a file that could not be read or written; {@code action} is the verb. */
    public static Diagnostic of(Path file, String action, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof java.nio.file.FileAlreadyExistsException
                                ? "a file is in the way"
                                : cause instanceof java.nio.file.FileSystemException known
                                        ? known.getReason()
                                        : cause.getMessage();
        return of(file, "cannot " + action + (reason == null ? "" : ": " + reason));
    }

    /** The same, said of something that does not stop the work. */
    public Diagnostic asWarning() {
        return new Diagnostic(file, line, column, "warning: " + message);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + message;
    }
}
