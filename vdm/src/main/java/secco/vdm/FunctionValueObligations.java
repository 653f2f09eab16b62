package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.argumentType;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCOperationType;
import java.util.List;
import secco.kernel.Term;
import secco.kernel.Variable;

/** What applying, composing and iterating demand of values that are functions. */
final class FunctionValueObligations {
    private final Expressions expressions;
    private final Demands demands;

    FunctionValueObligations(Expressions expressions, Demands demands) {
        this.expressions = expressions;
        this.demands = demands;
    }

    /** The flag says that what is applied may also be a map or a sequence. */
    void application(TCApplyExpression application, boolean mayLookUp, Context context) {
        TCExpression root = application.root;
        List<TCFunctionType> types = typesOf(root);
        if (types.isEmpty() || mayLookUp) {
            demands.unsupported(
                    "function apply",
                    application.location,
                    StaticTypes.of(root) instanceof TCOperationType
                            ? Unsupported.constructs("calls of operations from functions")
                            : new Unsupported("the type of '" + root
                                    + "' does not say whether it is a function, a map or a sequence"));
            return;
        }
        demands.narrow(root, TCFunctionType.class::isInstance, StaticTypes.UNKNOWN, context);
        for (TCFunctionType type : types) {
            for (int i = 0; i < Math.min(application.args.size(), type.parameters.size()); i++) {
                TCExpression argument = application.args.get(i);
                demands.subtype(argument, type.parameters.get(i), argument.location, context);
            }
        }
        if (!admitsAll(root, context)) {
            demands.add(
                    "function apply",
                    application.location,
                    context,
                    scope -> expressions.functions().precondition(root, application.args, scope));
        }
    }

    void composition(TCBinaryExpression composed, Context context) {
        accepts("function compose", composed.left, composed.right, composed.location, context);
    }

    void iteration(TCBinaryExpression power, Context context) {
        accepts(
                "function iteration",
                power.left,
                power.left,
                power.location,
                context.assuming(scope -> term("greater", context.valueOf(power.right), numeral(1))));
    }

    /** That whatever the inner function yields, for an argument that it admits, suits the outer one. */
    private void accepts(String kind, TCExpression outer, TCExpression inner, LexLocation place, Context context) {
        demands.narrow(outer, TCFunctionType.class::isInstance, StaticTypes.UNKNOWN, context);
        demands.narrow(inner, TCFunctionType.class::isInstance, StaticTypes.UNKNOWN, context);
        for (TCFunctionType first : typesOf(inner)) {
            for (TCFunctionType second : typesOf(outer)) {
                boolean fits =
                        second.parameters.size() == 1 && StaticTypes.fits(first.result, second.parameters.get(0));
                if (fits && admitsAll(outer, context)) {
                    continue;
                }
                Term x = new Variable("x").of();
                Context admitted = context.assuming(scope -> typing(x, domain(first, scope)))
                        .assuming(scope -> term("admits", context.valueOf(inner), x));
                demands.add(kind, place, admitted, scope -> {
                    Term result = term("invoke", context.valueOf(inner), x);
                    return all(List.of(
                            fits ? TRUE : typing(result, domain(second, scope)),
                            term("admits", context.valueOf(outer), result)));
                });
            }
        }
    }

    private Term domain(TCFunctionType type, Scope scope) {
        return argumentType(expressions.types().of(type.parameters, scope));
    }

    /** Whether it is declared total, or is the name of a function without a precondition. */
    private boolean admitsAll(TCExpression function, Context context) {
        return expressions
                .functions()
                .use(function, context.scope())
                .filter(use -> !use.isCall())
                .map(use -> use.callee().function().pre() == null)
                .orElseGet(() -> function instanceof TCLambdaExpression
                        || (context.doubt(function) == Inference.Doubt.NONE
                                && typesOf(function).stream().noneMatch(type -> type.partial)));
    }

    private static List<TCFunctionType> typesOf(TCExpression function) {
        return StaticTypes.alternatives(StaticTypes.of(function), TCFunctionType.class);
    }
}
