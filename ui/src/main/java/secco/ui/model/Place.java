package secco.ui.model;

import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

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

    static Place of(RuleEntry entry) {
        return new Place(
                entry.file(),
                entry.file().source().diagnostic(entry.span().start(), "").line());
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
