package secco.stores.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Literal;
import secco.kernel.Term;
import secco.tactics.match.Position;

/**
 * Where each subterm stands in a term as it is printed. Offsets count the characters that are not blank, and so hold
 * wherever the lines break. What a notation does not show, such as the tail of an enumeration, has no extent.
 */
public final class Subterms {
    public record Extent(Position position, int start, int end) {}

    private final IdentityHashMap<Term, Position> positions = new IdentityHashMap<>();
    private final IdentityHashMap<Doc, Integer> starts = new IdentityHashMap<>();
    private final List<Extent> extents = new ArrayList<>();

    public Subterms(Printer printer, Term term) {
        record Written(Position position, Doc doc) {}
        List<Written> written = new ArrayList<>();
        Doc whole = printer.typesetter()
                .telling((part, doc) -> {
                    Position position = positions.get(part);
                    if (position != null) {
                        written.add(new Written(position, doc));
                    }
                })
                .term(unshared(term, Position.TOP));
        measure(whole, 0);
        for (Written part : written) {
            Integer start = start(part.doc);
            if (start != null) {
                extents.add(new Extent(part.position, start, start + length(part.doc)));
            }
        }
        extents.sort(Comparator.comparingInt(Extent::start)
                .thenComparingInt(extent -> extent.position.path().size()));
    }

    /** From left to right, each before those within it. */
    public List<Position> positions() {
        return extents.stream().map(Extent::position).toList();
    }

    public Optional<Extent> extent(Position position) {
        return extents.stream()
                .filter(extent -> extent.position.equals(position))
                .findFirst();
    }

    /** The smallest that holds the characters at both offsets. */
    public Optional<Position> covering(int one, int other) {
        return extents.stream()
                .filter(extent -> extent.start <= Math.min(one, other) && Math.max(one, other) < extent.end)
                .reduce((outer, inner) -> inner)
                .map(Extent::position);
    }

    /** The offset of the character at an index of some printed text. */
    public static int offset(String text, int index) {
        return (int) text.chars()
                .limit(index)
                .filter(c -> !Character.isWhitespace(c))
                .count();
    }

    /** The index in some printed text of the character at an offset. */
    public static int index(String text, int offset) {
        return IntStream.range(0, text.length())
                .filter(i -> !Character.isWhitespace(text.charAt(i)))
                .skip(offset)
                .findFirst()
                .orElse(text.length());
    }

    /** A copy in which each occurrence of a subterm is an object of its own. */
    private Term unshared(Term term, Position position) {
        Term copy;
        if (term instanceof Application use) {
            copy = new Application(
                    use.head(),
                    IntStream.range(0, use.arguments().size())
                            .mapToObj(i -> unshared(use.argument(i), position.then(i)))
                            .toList());
        } else if (term instanceof Abstraction scope) {
            return new Abstraction(scope.hint(), unshared(scope.body(), position.then(0)));
        } else if (term instanceof Bound variable) {
            copy = new Bound(variable.index());
        } else if (term instanceof Literal.Numeral numeral) {
            copy = new Literal.Numeral(numeral.value());
        } else {
            copy = term instanceof Literal.Char character
                    ? new Literal.Char(character.codePoint())
                    : new Literal.Quote(((Literal.Quote) term).name());
        }
        positions.put(copy, position);
        return copy;
    }

    private int measure(Doc doc, int start) {
        int end = start;
        if (doc instanceof Doc.Group group) {
            for (Doc part : group.parts()) {
                end = measure(part, end);
            }
        } else if (doc instanceof Doc.Merged merged) {
            end = measure(merged.group(), end);
        } else if (doc instanceof Doc.Token) {
            starts.put(doc, start);
            end += length(doc);
        }
        return end;
    }

    /** That of its first token. */
    private @Nullable Integer start(Doc doc) {
        if (doc instanceof Doc.Merged merged) {
            return start(merged.group());
        }
        return doc instanceof Doc.Group group
                ? group.parts().stream()
                        .filter(part -> !(part instanceof Doc.Gap))
                        .findFirst()
                        .map(this::start)
                        .orElse(null)
                : starts.get(doc);
    }

    private static int length(Doc doc) {
        if (doc instanceof Doc.Merged merged) {
            return length(merged.group());
        }
        if (doc instanceof Doc.Group group) {
            return group.parts().stream().mapToInt(Subterms::length).sum();
        }
        return doc instanceof Doc.Token token
                ? offset(token.text(), token.text().length())
                : 0;
    }
}
