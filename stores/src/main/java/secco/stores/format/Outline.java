package secco.stores.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Grammar;
import secco.stores.notation.Words;
import secco.stores.text.Characters;
import secco.stores.text.Mistake;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.stores.text.Typography;
import secco.stores.text.Version;

/** A theory file split into items, with its heading read. That is enough to find its parents. */
public final class Outline {
    public static final String EXTENSION = ".theory";

    public record Parent(String name, int offset) {}

    private final Source source;
    private final String name;
    private final List<Item> items;
    private final List<Parent> parents = new ArrayList<>();
    private @Nullable Mistake mistake;

    public Outline(Source source) {
        this.source = source;
        this.name = nameOf(source.path());
        this.items = Item.split(source.text());
        try {
            readVersion();
            readHeading();
        } catch (Mistake found) {
            mistake = found;
        }
    }

    /** Whether a path ends as a theory file's does, in capitals or not. */
    public static boolean isTheory(String path) {
        return path.regionMatches(true, path.length() - EXTENSION.length(), EXTENSION, 0, EXTENSION.length());
    }

    /** The name of the theory that a file must hold. */
    public static String nameOf(Path file) {
        String name = file.getFileName().toString();
        return Typography.plain(name.substring(0, name.length() - EXTENSION.length()));
    }

    /** The version is no item. Nothing of a newer file can be trusted to mean what it seems to, not even its rules' names. */
    private void readVersion() {
        Optional<Mistake> newer = Version.refusalOf(source.text());
        if (newer.isPresent()) {
            items.clear();
            throw newer.get();
        }
        Version.statedIn(source.text()).ifPresent(version -> {
            if (version.number().signum() == 0) {
                throw new Mistake(version.span().start(), "there is no format 0; the first is format 1");
            }
            if (items.get(0).span().equals(version.span())) {
                items.remove(0);
            }
        });
    }

    private void readHeading() {
        if (items.isEmpty() || !items.get(0).keyword().equals("theory")) {
            int start = items.isEmpty() ? 0 : items.get(0).span().start();
            throw new Mistake(start, "a theory file starts with 'theory " + name + "'" + obstacle(start));
        }
        Cursor in = new Cursor(source.text(), items.get(0).span(), Grammar.CORE);
        in.expect("theory");
        int offset = in.position();
        String declared = in.name();
        if (!declared.equals(name)) {
            throw new Mistake(offset, "the theory " + declared + " must be in a file named " + declared + EXTENSION);
        }
        if (in.accept("extends")) {
            parents.addAll(in.list(() -> {
                int start = in.position();
                return new Parent(in.name(), start);
            }));
        }
        // What starts on a later line is a mistyped item, and spoils nothing else.
        int end = in.taken();
        if (in.kind() != Cursor.Kind.END && Words.endOfLine(source.text(), end) < in.position()) {
            Item heading = items.get(0);
            items.add(1, new Item("", new Span(in.position(), heading.span().end()), List.of(), ""));
        } else {
            in.expectEnd();
        }
    }

    /** What stands in the heading's way, if an editor would not show it. */
    private String obstacle(int offset) {
        if (source.text().isBlank()) {
            return ", but this one is empty";
        }
        int first = source.text().codePointAt(offset);
        return items.isEmpty() || (first > ' ' && first <= '~') ? "" : ", but this one with " + Characters.name(first);
    }

    public Source source() {
        return source;
    }

    /** The file's name without its extension, which is the theory's name. */
    public String name() {
        return name;
    }

    public List<Parent> parents() {
        return parents;
    }

    /** The sources of its morphisms, as far as they can be read. */
    public List<Parent> sources() {
        List<Parent> sources = new ArrayList<>();
        for (Item item : items) {
            try {
                if (ItemReader.isMorphism(item)) {
                    sources.add(MorphismReader.source(new Cursor(source.text(), item.head(), Grammar.CORE)));
                }
            } catch (Mistake unreadable) {
                // It is told when the morphism is read.
            }
        }
        return sources;
    }

    /** The mistake in the heading, if it has one. */
    public Optional<Mistake> mistake() {
        return Optional.ofNullable(mistake);
    }

    /** Whether they differ in nothing but proofs, and the comments between items. */
    boolean statesTheSameAs(Outline other) {
        return items.size() == other.items.size()
                && IntStream.range(0, items.size()).allMatch(i -> statement(i).equals(other.statement(i)));
    }

    /** A tactic, once read, knows its documentation and its line. */
    private String statement(int index) {
        Item item = items.get(index);
        Span span = item.span();
        return switch (item.keyword()) {
            case "rule", "morphism" -> item.head().of(source.text()).strip();
            case "tactic" -> source.diagnostic(span.start(), "").line() + item.documentation() + span.of(source.text());
            default -> span.of(source.text());
        };
    }

    List<Item> items() {
        return items;
    }
}
