package secco.vdm;

import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.expressions.TCAndExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCEqualsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCGreaterEqualExpression;
import com.fujitsu.vdmj.tc.expressions.TCGreaterExpression;
import com.fujitsu.vdmj.tc.expressions.TCLessEqualExpression;
import com.fujitsu.vdmj.tc.expressions.TCLessExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotEqualExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotExpression;
import com.fujitsu.vdmj.tc.statements.TCCallStatement;
import com.fujitsu.vdmj.tc.statements.TCExitStatement;
import com.fujitsu.vdmj.tc.statements.TCReturnStatement;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.statements.TCWhileStatement;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.vdm.annotations.Annotation;

/** That a while loop ends: by its {@code @LoopMeasure}, or else by the distance that its condition leaves. */
final class LoopMeasure {
    private static final String KIND = "loop measure";

    private final Activation run;
    private final TCWhileStatement loop;
    private final Context start;
    private final Set<Cell> writes;
    private final @Nullable TCExpression given;
    private final @Nullable Function<Context, Term> obvious;

    /** The start is that of any round, before the condition is tested. */
    LoopMeasure(Activation run, TCStatement annotated, Context start) {
        this.run = run;
        this.loop = (TCWhileStatement) Annotation.subject(annotated);
        this.start = start;
        this.writes = run.operations().writes(loop, start);
        this.given = Annotation.on(annotated, Annotation.Kind.LoopMeasure).stream()
                .map(Annotation::argument)
                .findFirst()
                .orElse(null);
        this.obvious = distance(loop.exp);
    }

    /** That the measure is a natural number when a round begins. */
    void demandBounded(Context context) {
        if (given != null) {
            run.demands()
                    .add(
                            KIND,
                            given.location,
                            context,
                            scope -> typing(start.valueOf(given), Termination.naturals(StaticTypes.of(given))));
        }
    }

    /** That it is less when the round has ended. An obvious one is bounded by the condition, and matters only if that still holds. */
    void demandLess(Context end) {
        if (given != null) {
            TCType type = StaticTypes.of(given);
            run.demands()
                    .add(
                            KIND,
                            given.location,
                            end,
                            scope -> Termination.descends(
                                    Termination.components(end.valueOf(given), type),
                                    Termination.components(start.valueOf(given), type)));
        } else if (obvious != null) {
            run.demands()
                    .add(
                            KIND,
                            loop.location,
                            end.assuming(loop.exp),
                            scope -> term("less", obvious.apply(end), obvious.apply(start)));
        } else if (isEndless()) {
            run.demands().add(KIND, loop.location, end, scope -> term("false"));
        } else {
            run.demands()
                    .unsupported(
                            KIND, loop.location, new Unsupported("the loop has no @LoopMeasure, and none is obvious"));
        }
    }

    /** Whether nothing can end the loop once it has gone round. */
    private boolean isEndless() {
        return !changes(loop.exp)
                && run.operations().calledIn(loop).isEmpty()
                && Syntax.all(TCStatement.class, loop).stream()
                        .noneMatch(statement -> statement instanceof TCReturnStatement
                                || statement instanceof TCExitStatement
                                || statement instanceof TCCallStatement);
    }

    private boolean changes(TCExpression expression) {
        return writes.stream().anyMatch(cell -> Syntax.mentions(expression, cell.name()));
    }

    /** An integer that is not negative while the condition holds, from the first of its conjuncts that gives one. */
    private @Nullable Function<Context, Term> distance(TCExpression condition) {
        if (condition instanceof TCAndExpression both) {
            Function<Context, Term> left = distance(both.left);
            return left != null ? left : distance(both.right);
        }
        if (!changes(condition)) {
            return null;
        }
        if (condition instanceof TCLessExpression || condition instanceof TCLessEqualExpression) {
            return gap(((TCBinaryExpression) condition).left, ((TCBinaryExpression) condition).right);
        }
        if (condition instanceof TCGreaterExpression || condition instanceof TCGreaterEqualExpression) {
            return gap(((TCBinaryExpression) condition).right, ((TCBinaryExpression) condition).left);
        }
        TCBinaryExpression different = condition instanceof TCNotEqualExpression unequal
                ? unequal
                : condition instanceof TCNotExpression not && not.exp instanceof TCEqualsExpression equation
                        ? equation
                        : null;
        if (different == null) {
            return null;
        }
        Function<Context, Term> gap = gap(different.right, different.left);
        if (gap != null) {
            return at -> term("abs", gap.apply(at));
        }
        TCExpression collection = changes(different.left) ? different.left : different.right;
        return ObviousMeasure.size(start.typeOf(collection))
                .<Function<Context, Term>>map(size -> at -> size.apply(at.valueOf(collection)))
                .orElse(null);
    }

    private @Nullable Function<Context, Term> gap(TCExpression low, TCExpression high) {
        boolean integers = Stream.of(low, high).allMatch(side -> start.knows(side, OperatorObligations.INTEGER));
        return !integers
                ? null
                : at -> at.valueOf(low).equals(numeral(0))
                        ? at.valueOf(high)
                        : term("minus", at.valueOf(high), at.valueOf(low));
    }
}
