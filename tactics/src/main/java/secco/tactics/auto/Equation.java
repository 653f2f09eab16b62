package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Literal;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * A proof that one term may replace another, with the rules that carry out the replacement each way.
 *
 * @param replace from a formula about {@code from} to one about {@code to}
 */
record Equation(Step proof, Term from, Term to, Clause replace, Clause restore) {
    /** Reads a proof as an equation from left to right, if the logic has substitution rules for its relation. */
    static @Nullable Equation of(Step proof, Clauses clauses) {
        List<Term> sides = Terms.parts(proof.formula());
        Clause rightward = null;
        Clause leftward = null;
        for (Clause clause : clauses.find(Role.SUBSTITUTION, proof.formula())) {
            List<Term> related = Terms.parts(clause.hypothesis(0));
            if (sides.size() == 2
                    && clause.hypotheses().size() == 2
                    && clause.match(clause.hypothesis(0), proof.formula()) != null) {
                List<Term> before = Terms.parts(clause.hypothesis(1));
                rightward = related.size() == 2 && before.equals(related.subList(0, 1)) ? clause : rightward;
                leftward = related.size() == 2 && before.equals(related.subList(1, 2)) ? clause : leftward;
            }
        }
        return rightward == null || leftward == null
                ? null
                : new Equation(proof, sides.get(0), sides.get(1), rightward, leftward);
    }

    Equation reversed() {
        return new Equation(proof, to, from, restore, replace);
    }

    /**
     * In the direction that removes a variable or, failing that, makes terms smaller. Null if neither will do.
     *
     * @param asStated whether a compound left side is replaced even by a larger term, as an induction hypothesis needs
     */
    @Nullable
    Equation oriented(boolean asStated) {
        if (from.equals(to)) {
            return null;
        }
        if (removesVariable() || reversed().removesVariable()) {
            return removesVariable() ? this : reversed();
        }
        if (asStated && !Rewriter.isGround(from) && !Terms.contains(to, from)) {
            return this;
        }
        return Terms.size(from) < Terms.size(to) || from instanceof Literal ? reversed() : this;
    }

    private boolean removesVariable() {
        return Terms.head(from) instanceof Variable && Terms.parts(from).isEmpty() && !Terms.contains(to, from);
    }

    /** Replaces every occurrence in a formula. */
    Change change(Term formula) {
        return change(Abstraction.over("x", from, formula));
    }

    /** Replaces the term at the places that an abstraction marks. */
    Change change(Abstraction places) {
        return new Change(
                places.at(List.of(to)),
                step -> substitute(replace, places, step),
                step -> substitute(restore, places, step));
    }

    private Step substitute(Clause clause, Abstraction places, Step step) {
        Bindings sides = requireNonNull(clause.match(clause.hypothesis(0), proof.formula()));
        return clause.apply(
                sides.with((Variable) requireNonNull(Terms.head(clause.hypothesis(1))), places), List.of(proof, step));
    }
}
