package secco.stores.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text as it looks, with its own line ends. The encoding and the typography give back the file's bytes, so an edit
 * leaves all other lines as they were.
 */
public final class Source {
    /** Replaces a span by text whose lines end in a line feed. */
    public record Edit(Span span, String text) {}

    private final Path path;
    private final String text;
    private final Encoding encoding;
    private final Typography typography;
    private volatile int @Nullable [] lineStarts;

    public Source(Path path, String text) {
        this(path, text, Encoding.PLAIN, Typography.PLAIN);
    }

    private Source(Path path, String text, Encoding encoding, Typography typography) {
        this.path = path;
        this.text = text;
        this.encoding = encoding;
        this.typography = typography;
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public Charset charset() {
        return encoding.charset();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Source that
                && path.equals(that.path)
                && text.equals(that.text)
                && encoding.equals(that.encoding)
                && typography.equals(that.typography);
    }

    @Override
    public int hashCode() {
        return Objects.hash(path, text);
    }

    /** It is bad input if some bytes are not in the file's encoding, since a save would lose them. */
    public static Source read(Path path) throws BadInput {
        List<Diagnostic> faults = new ArrayList<>();
        Source source = read(path, faults::add);
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return source;
    }

    /** For a file that is never saved. Bytes that are not in its encoding become U+FFFD, and the first of them is told. */
    public static Source read(Path path, Consumer<Diagnostic> fault) throws BadInput {
        byte[] bytes;
        try {
            if (Files.size(path) > (long) Limits.FILE_MEGABYTES << 20) {
                throw new BadInput(
                        Diagnostic.of(path, Limits.exceeded("the file is too large", Limits.FILE_MEGABYTES, "MB")));
            }
            bytes = Files.readAllBytes(path);
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(path, "read", e));
        }
        Encoding.Decoded decoded = Encoding.decode(bytes);
        if (decoded.fault() >= 0) {
            fault.accept(new Source(path, decoded.text())
                    .diagnostic(decoded.fault(), decoded.problem() + "; save the file as UTF-8"));
        }
        boolean ascii = decoded.encoding().isPlain() && decoded.text().length() == bytes.length;
        Typography typography = ascii ? Typography.PLAIN : Typography.of(decoded.text());
        return new Source(path, typography.applyTo(decoded.text()), decoded.encoding(), typography);
    }

    /** The same contents, for another file. */
    public Source at(Path other) {
        return new Source(other, text, encoding, typography);
    }

    /** The text with every line ending in a line feed. */
    public String withLineFeeds() {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Another text in this file's encoding and line ends. Its own lines end in a line feed. */
    public Source withText(String other) {
        return edited(List.of(new Edit(new Span(0, text.length()), other)));
    }

    /** What was read exactly as it is written, though its author may have meant what it looks like. */
    public List<Diagnostic> warnings() {
        return typography.doubts(text).stream()
                .map(doubt -> diagnostic(doubt).asWarning())
                .toList();
    }

    /** The folder that holds the file. */
    public Path folder() {
        return requireNonNull(path.toAbsolutePath().normalize().getParent());
    }

    public Diagnostic diagnostic(Mistake mistake) {
        return diagnostic(mistake.offset(), mistake.problem());
    }

    public Diagnostic diagnostic(int offset, String message) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        int line = found < 0 ? -found - 1 : found + 1;
        return new Diagnostic(path.toString(), line, text.codePointCount(startOf(line), offset) + 1, message);
    }

    /** Where a line starts, counting from 1; past the last, the end of the text. */
    public int startOf(int line) {
        return line > lineStarts().length ? text.length() : lineStarts()[Math.max(0, line - 1)];
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            IntStream.Builder found = IntStream.builder().add(0);
            for (int i = 0; i < text.length(); i++) {
                if (endsLine(i)) {
                    found.add(i + 1);
                }
            }
            starts = found.build().toArray();
            lineStarts = starts;
        }
        return starts;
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
        return new Source(path, result.toString(), encoding, typography);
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
        replace(List.of(this), List.of(next));
    }

    /** Replaces the file in one step, whatever it holds. */
    public void write() throws BadInput {
        replace(List.of(), List.of(this));
    }

    /** Whether saving either would give the same file. */
    public boolean hasBytesOf(Source other) {
        return equals(other) || Arrays.equals(bytes(), other.bytes());
    }

    private byte[] bytes() {
        return encoding.encode(typography.restore(text));
    }

    /**
     * Saves some files, if those that were read are still as they were. All are on the disk before the first takes its
     * place, so a full disk changes none.
     */
    public static void replace(List<Source> read, List<Source> next) throws BadInput {
        FolderLock.holding(next.stream().map(Source::path).toList(), () -> {
            for (Source old : read) {
                if (!read(old.path).hasBytesOf(old)) {
                    throw new BadInput(
                            Diagnostic.of(old.path, "the file has changed since it was read, so it was left as it is"));
                }
            }
            for (Source source : next) {
                source.refuseNewerFormat();
            }
            commit(next);
            return next;
        });
    }

    /** Every save passes here. A text that turns newer is refused as well, since that could not be undone. */
    private void refuseNewerFormat() throws BadInput {
        if (Files.exists(path)) {
            read(path, fault -> {}).requireKnownFormat();
            requireKnownFormat();
        }
    }

    public void requireKnownFormat() throws BadInput {
        Optional<Mistake> refusal = Version.refusalOf(text);
        if (refusal.isPresent()) {
            throw new BadInput(diagnostic(refusal.get()));
        }
    }

    private static void commit(List<Source> sources) throws BadInput {
        List<Replacement> prepared = new ArrayList<>();
        int at = 0;
        try {
            for (; at < sources.size(); at++) {
                prepared.add(Replacement.prepare(
                        sources.get(at).path, sources.get(at).bytes(), Integer.toString(at)));
            }
            for (at = 0; at < sources.size(); at++) {
                prepared.get(at).commit();
            }
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(sources.get(at).path, "write", e));
        } finally {
            prepared.forEach(Replacement::close);
        }
    }
}
