package secco.vdm;

import com.fujitsu.vdmj.tc.expressions.TCAndExpression;
import com.fujitsu.vdmj.tc.expressions.TCCasesExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFuncInstantiationExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCImpliesExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetBeStExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.expressions.TCOrExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A name in the place of an expression whose value depends on when it is evaluated: one that calls an operation, or stands
 * to the left of one that does. Each is evaluated in its turn, and what remains around it is a plain expression.
 */
final class Operand extends TCVariableExpression {
    private static final long serialVersionUID = 1L;

    /** Public, so that {@link Syntax} finds it. */
    public final TCExpression written;

    private Operand(TCExpression written, int number) {
        super(written.location, new TCNameToken(written.location, written.location.module, "$" + number), "");
        this.written = written;
        setType(StaticTypes.of(written));
    }

    @Override
    public String toString() {
        return written.toString();
    }

    /** Whether all its parts are evaluated, once each and from left to right. */
    static boolean isStrict(TCExpression expression) {
        return !(expression instanceof TCAndExpression
                || expression instanceof TCOrExpression
                || expression instanceof TCImpliesExpression
                || expression instanceof TCIfExpression
                || expression instanceof TCCasesExpression
                || expression instanceof TCLetDefExpression
                || expression instanceof TCLambdaExpression
                || expression instanceof TCLetBeStExpression
                || !BinderObligations.bindings(expression).isEmpty());
    }

    /** Whether it is the name of a function or operation, as opposed to a value that is a function. */
    static boolean namesFunction(TCExpression expression) {
        return expression instanceof TCFuncInstantiationExpression
                || (expression instanceof TCVariableExpression variable
                        && !(variable instanceof Operand)
                        && (variable.getDefinition() == null
                                || Inference.original(variable.getDefinition()).isFunctionOrOperation()));
    }

    /** Puts operands into the body of one operation. */
    static final class Naming {
        private final Predicate<Object> callsOperations;
        private int count;

        Naming(Predicate<Object> callsOperations) {
            this.callsOperations = callsOperations;
        }

        void within(Object node) {
            Syntax.replaceParts(node, this::named);
        }

        TCExpression named(TCExpression expression) {
            if (expression instanceof TCVariableExpression || !callsOperations.test(expression)) {
                return expression;
            }
            within(expression);
            if (isStrict(expression)) {
                List<TCExpression> parts = Syntax.parts(expression);
                Set<TCExpression> earlier = Collections.newSetFromMap(new IdentityHashMap<>());
                for (int i = parts.size() - 1, later = 0; i >= 0; i--) {
                    if (parts.get(i) instanceof Operand) {
                        later++;
                    } else if (later > 0 && !namesFunction(parts.get(i))) {
                        earlier.add(parts.get(i));
                    }
                }
                Syntax.replaceParts(expression, part -> earlier.contains(part) ? new Operand(part, ++count) : part);
            }
            return new Operand(expression, ++count);
        }
    }
}
