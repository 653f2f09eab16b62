package secco.ui.model;

import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.Span;

/** A line of a theory that the user has gone to. Places are equal only when identical, so that each visit counts. */
public final class Place {
    private final TheoryFile theory;
    private final int line;

    private final boolean whole;

    public Place(TheoryFile theory, int line) {
        this(theory, line, false);
    }

    /** A theory as a whole. */
    public Place(TheoryFile theory) {
        this(theory, 1, true);
    }

    private Place(TheoryFile theory, int line, boolean whole) {
        this.whole = whole;
        this.theory = theory;
        this.line = line;
    }

    /** A rule that has no text of its own is at its morphism. */
    static Place of(RuleEntry entry) {
        Span span =
                entry.isUnwritten() ? entry.preimage().orElseThrow().morphism().span() : entry.span();
        return of(entry.file(), span);
    }

    public static Place of(TheoryFile theory, Span span) {
        return new Place(theory, theory.source().diagnostic(span.start(), "").line());
    }

    public TheoryFile theory() {
        return theory;
    }

    public boolean isWhole() {
        return whole;
    }

    public int line() {
        return line;
    }
}
