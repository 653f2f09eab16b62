package secco.tactics.script;

import java.util.List;
import secco.kernel.Term;

/** What a value is matched against. */
public sealed interface Pattern {
    Pattern ANYTHING = new Name("_");

    record Name(String name) implements Pattern {}

    /** A term whose variables are the tactic's. Its unknowns are bound by the match, to their names without the mark. */
    record Quote(Expression.Place place, Term term) implements Pattern {}

    /** If it is open, its last pattern takes the remaining items, as a list. */
    record Listing(List<Pattern> items, boolean open) implements Pattern {}
}
