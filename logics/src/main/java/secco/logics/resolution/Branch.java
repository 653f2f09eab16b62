package secco.logics.resolution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.resolution.search.Literal;

/**
 * A branch of a proof by cases: the formula that it must reach, and the ground literals that are denied in it. A clause all
 * of whose literals are denied closes the branch.
 */
final class Branch {
    /** How a formula is denied. */
    sealed interface Denial {}

    /** Its opposite is proved. */
    record Refuted(Step opposite) implements Denial {}

    /** There is a way from a proof of it to the target. LPF has no more than that of a formula that may be undefined. */
    record Continued(UnaryOperator<Step> onward) implements Denial {}

    private record Entry(
            Literal literal, Denial denial, @Nullable Entry earlier) {}

    private final Calculus logic;
    private final Grounding grounding;
    private final Witnesses witnesses;
    private final Term target;
    private final @Nullable Entry last;
    private final int depth;

    Branch(Calculus logic, Grounding grounding, Witnesses witnesses, Term target) {
        this(logic, grounding, witnesses, target, null, 0);
    }

    private Branch(
            Calculus logic, Grounding grounding, Witnesses witnesses, Term target, @Nullable Entry last, int depth) {
        this.logic = logic;
        this.grounding = grounding;
        this.witnesses = witnesses;
        this.target = target;
        this.last = last;
        this.depth = depth;
    }

    Term target() {
        return target;
    }

    int depth() {
        return depth;
    }

    Branch denying(Literal literal, Denial denial) {
        return new Branch(logic, grounding, witnesses, target, new Entry(literal, denial, last), depth + 1);
    }

    Branch knowing(Literal literal, Step proof) {
        return denying(literal.complement(), new Refuted(proof));
    }

    @Nullable
    Denial denial(Literal literal) {
        Literal flipped = literal.isEquation() ? literal.flipped() : null;
        for (Entry entry = last; entry != null; entry = entry.earlier) {
            if (entry.literal.equals(literal)) {
                return entry.denial;
            }
            if (entry.literal.equals(flipped)) {
                return entry.denial instanceof Refuted refuted
                        ? new Refuted(logic.flip(refuted.opposite))
                        : through(logic::flip, (Continued) entry.denial);
            }
        }
        if (literal.positive() || !literal.isReflexive()) {
            return null;
        }
        Term term = grounding.term(literal.side(0), Shape.EXPRESSION);
        Step same = side(sides -> sides.reflexive(term));
        return same == null ? null : new Refuted(same);
    }

    static Continued through(UnaryOperator<Step> first, Continued then) {
        return new Continued(proof -> then.onward.apply(first.apply(proof)));
    }

    Denial required(Literal literal) {
        Denial denial = denial(literal);
        if (denial == null) {
            throw new Unjustified();
        }
        return denial;
    }

    /** Reaches the target from a proof of a literal that is denied. */
    Step close(Literal literal, Step proof) {
        Denial denial = required(literal);
        return denial instanceof Refuted refuted
                ? logic.absurd(proof, refuted.opposite, target)
                : ((Continued) denial).onward.apply(proof);
    }

    /** Goes on with a proof of a literal whose complement is denied. */
    Step obtain(Literal literal, UnaryOperator<Step> onward) {
        if (required(literal.complement()) instanceof Refuted refuted) {
            return onward.apply(refuted.opposite);
        }
        Term atom = grounding.term(literal.atom(), Shape.EXPRESSION);
        Step defined = Unjustified.unless(side(sides -> sides.defined(atom)));
        UnaryOperator<Step> otherwise = proof -> close(literal.complement(), proof);
        return literal.positive() ? logic.cases(defined, onward, otherwise) : logic.cases(defined, otherwise, onward);
    }

    /** Answers a question about side conditions: outside the branch if it can, so that the answer is shared. */
    @Nullable
    Step side(Function<Sides, @Nullable Step> question) {
        Step proof = question.apply(witnesses.sides());
        if (proof != null) {
            return proof;
        }
        List<Step> facts = new ArrayList<>();
        for (Entry entry = last; entry != null; entry = entry.earlier) {
            if (entry.denial instanceof Refuted refuted) {
                facts.add(refuted.opposite);
            }
        }
        return facts.isEmpty() ? null : question.apply(witnesses.sides().within(List.of(), facts));
    }
}
