package secco.logics.constructive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/** A formula, numbered so that the solver can take it for an atom. A search has one for each term. */
record Formula(int number, Term term, Kind kind, List<Formula> parts) {
    enum Kind {
        ATOM,
        FALSITY,
        /** An equivalence is the conjunction of two implications. */
        CONJUNCTION,
        DISJUNCTION,
        /** A negation is an implication of falsity. */
        IMPLICATION,
        UNIVERSAL,
        EXISTENTIAL,
        /** Its one part is itself with a definition expanded. */
        DEFINED
    }

    Formula left() {
        return parts.get(0);
    }

    Formula right() {
        return parts.get(1);
    }

    Term argument(int index) {
        return Terms.parts(term).get(index);
    }

    /** What a quantified formula says of a term. */
    Term at(Term value) {
        return argument(1).at(List.of(value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && number == that.number;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
