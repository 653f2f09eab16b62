package secco.vdm;

import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.unequal;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIntegerLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryMinusExpression;
import com.fujitsu.vdmj.tc.types.TCNumericType;
import java.util.List;
import secco.kernel.Term;
import secco.vdm.CallObligations.Evaluated;

/** The values that the variable of a loop {@code for i = first to last by step} runs through. */
final class Counter {
    private final List<Evaluated> bounds;

    /** The step, if it is written as a numeral or left out; otherwise 0. */
    private final long numeral;

    /** Demands that the first, the last and any step are integers, and that the step is not zero. */
    Counter(List<Evaluated> bounds, Demands demands) {
        this.bounds = bounds;
        this.numeral = bounds.size() == 2 ? 1 : numeral(bounds.get(2).expression());
        for (Evaluated bound : bounds) {
            demands.subtype(
                    bound.expression(), OperatorObligations.INTEGER, bound.expression().location, bound.context());
        }
        if (numeral == 0) {
            Evaluated step = bounds.get(2);
            demands.add(
                    "non-zero",
                    step.expression().location,
                    step.context(),
                    scope -> unequal(step.term(), Logic.numeral(0)));
        }
    }

    private static long numeral(TCExpression step) {
        return step instanceof TCUnaryMinusExpression negated
                ? -numeral(negated.exp)
                : step instanceof TCIntegerLiteralExpression written ? written.value.value : 0;
    }

    /** VDMJ gives the variable the type of its first value. */
    Inference.Doubt doubt() {
        Evaluated first = bounds.get(0);
        boolean kept = numeral > 0 && first.expression().getType() instanceof TCNumericType;
        return kept ? first.context().inheritedDoubt(first.expression()) : Inference.Doubt.BOUNDS;
    }

    Term first() {
        return bounds.get(0).term();
    }

    private Term last() {
        return bounds.get(1).term();
    }

    private Term step() {
        return numeral == 0 ? bounds.get(2).term() : Logic.numeral(numeral);
    }

    Term after(Term index) {
        return numeral < 0 ? term("minus", index, Logic.numeral(-numeral)) : term("plus", index, step());
    }

    /** That the loop does not stop at a value. */
    Term isWithin(Term index) {
        return inOrder(index, last());
    }

    private Term inOrder(Term earlier, Term later) {
        Term up = term("at_most", earlier, later);
        Term down = term("at_most", later, earlier);
        return numeral == 0 ? term("if", term("greater", step(), Logic.numeral(0)), up, down) : numeral > 0 ? up : down;
    }

    /** Knows that there is a round for the index. */
    Context during(Term index, Context context) {
        return reached(index, context)
                .assuming(scope -> inOrder(first(), index))
                .assuming(scope -> isWithin(index));
    }

    /** Knows that the index is the value at which a loop of one or more rounds stops. */
    Context beyond(Term index, Context context) {
        Context reached = reached(index, context);
        return Math.abs(numeral) == 1
                ? reached.assuming(scope -> equal(index, after(last())))
                : reached.assuming(scope -> not(isWithin(index)))
                        .assuming(scope -> isWithin(term("minus", index, step())));
    }

    private Context reached(Term index, Context context) {
        boolean kept = doubt() == Inference.Doubt.NONE
                && StaticTypes.fits(StaticTypes.of(bounds.get(0).expression()), OperatorObligations.INTEGER);
        Context typed = context.assuming(scope -> typing(
                index,
                context.valueOf(kept ? StaticTypes.of(bounds.get(0).expression()) : OperatorObligations.INTEGER)));
        return Math.abs(numeral) == 1
                ? typed
                : typed.assuming(scope -> equal(
                        term(
                                "mod",
                                term("minus", index, first()),
                                numeral == 0 ? step() : Logic.numeral(Math.abs(numeral))),
                        Logic.numeral(0)));
    }
}
