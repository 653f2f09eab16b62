package secco.tactics.auto;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Term;

/** A formula's replacement by an equivalent one, with the ways from a proof of either to a proof of the other. */
record Change(Term result, UnaryOperator<Step> forward, UnaryOperator<Step> backward) {
    static Change none(Term formula) {
        return new Change(formula, step -> step, step -> step);
    }

    static Change unfolding(Definition definition, Term folded, Term unfolded) {
        return new Change(
                unfolded,
                step -> new Line(unfolded, new Justification.ByUnfolding(definition), List.of(step)),
                step -> new Line(folded, new Justification.ByFolding(definition), List.of(step)));
    }

    /** A proof of the original, if there is one of the result. */
    @Nullable
    Step back(@Nullable Step proof) {
        return proof == null ? null : backward.apply(proof);
    }

    Change then(Change next) {
        return new Change(
                next.result,
                step -> next.forward.apply(forward.apply(step)),
                step -> backward.apply(next.backward.apply(step)));
    }
}
