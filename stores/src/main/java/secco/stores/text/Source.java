package secco.stores.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;

/**
 * A file's text, exactly as it was read: line ends and a byte-order mark are part of it. Encoding the text again gives the
 * file's bytes, so an edit leaves all else as it was.
 */
public record Source(Path path, String text, Charset charset) {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Replaces a span by text whose lines end in a line feed. */
    public record Edit(Span span, String text) {}

    public Source(Path path, String text) {
        this(path, text, StandardCharsets.UTF_8);
    }

    /** Reads UTF-8, or UTF-16 with a byte-order mark. */
    public static Source read(Path path) throws BadInput {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(path, "read", e));
        }
        Charset charset = charsetOf(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        Source source = new Source(path, chars.flip().toString(), charset);
        if (malformed) {
            throw new BadInput(source.diagnostic(
                    source.text.length(), "this is not " + charset + " text; save the file as UTF-8"));
        }
        return source;
    }

    /** UTF-8, unless a byte-order mark says UTF-16. */
    public static Charset charsetOf(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        return mark == 0xFEFF
                ? StandardCharsets.UTF_16BE
                : mark == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** The folder that holds the file. */
    public Path folder() {
        return requireNonNull(path.toAbsolutePath().normalize().getParent());
    }

    public Diagnostic diagnostic(Mistake mistake) {
        return diagnostic(mistake.offset(), mistake.problem());
    }

    public Diagnostic diagnostic(int offset, String message) {
        int line = 1;
        int start = offset > 0 && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        for (int i = 0; i < offset; i++) {
            if (endsLine(i)) {
                line++;
                start = i + 1;
            }
        }
        return new Diagnostic(path.toString(), line, text.codePointCount(start, offset) + 1, message);
    }

    /** Where a line starts, counting from 1; past the last, the end of the text. */
    public int startOf(int line) {
        int offset = 0;
        for (int seen = 1; seen < line && offset < text.length(); offset++) {
            seen += endsLine(offset) ? 1 : 0;
        }
        return offset;
    }

    private boolean endsLine(int offset) {
        return text.charAt(offset) == '\n' || (text.charAt(offset) == '\r' && !text.startsWith("\n", offset + 1));
    }

    /** The text after edits that do not overlap. New lines end as the file's first line does. */
    public Source edited(List<Edit> edits) {
        int feed = text.indexOf('\n');
        String lineEnd =
                feed > 0 && text.charAt(feed - 1) == '\r' ? "\r\n" : feed < 0 && text.contains("\r") ? "\r" : "\n";
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(e -> e.span.start()))
                .toList()) {
            join(result, text.substring(done, edit.span.start()));
            join(result, edit.text.replace("\n", lineEnd));
            done = edit.span.end();
        }
        join(result, text.substring(done));
        return new Source(path, result.toString(), charset);
    }

    /** Keeps apart two words that an edit would run together. */
    private static void join(StringBuilder text, String more) {
        boolean merges = !text.isEmpty()
                && !more.isEmpty()
                && Character.isLetterOrDigit(text.charAt(text.length() - 1))
                && Character.isLetterOrDigit(more.charAt(0));
        text.append(merges ? " " : "").append(more);
    }

    /** Saves edits, unless the file has been changed since it was read. */
    public void save(List<Edit> edits) throws BadInput {
        replaceBy(edited(edits));
    }

    /** Saves a later state of the file, on the same condition. */
    public void replaceBy(Source next) throws BadInput {
        if (!read(path).text.equals(text)) {
            throw new BadInput(Diagnostic.of(path, "the file has changed since it was read, so it was left as it is"));
        }
        next.write();
    }

    /** Replaces the file in one step, so that it is never seen half written. */
    public void write() throws BadInput {
        try {
            boolean exists = Files.exists(path);
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(path.toString());
            }
            Path temporary = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".new");
            try {
                if (exists) {
                    Files.copy(
                            target, temporary, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
                }
                Files.write(
                        temporary,
                        text.getBytes(charset),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.TRUNCATE_EXISTING,
                        StandardOpenOption.SYNC);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(path, "write", e));
        }
    }
}
