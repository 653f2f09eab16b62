package secco.vdm;

import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.ArrayList;
import java.util.List;
import secco.kernel.Term;

/**
 * One run of an operation's body, with all that its statements share.
 *
 * @param start where the parameters and the state are bound
 * @param arguments the terms that the parameters stand for
 */
record Activation(
        Expressions expressions,
        Operations operations,
        Termination termination,
        Demands demands,
        Operation operation,
        Context start,
        List<Term> arguments) {

    /** Knows the types of the parameters, and of every state that the operation may come to depend on. */
    static Activation of(
            Expressions expressions,
            Operations operations,
            Termination termination,
            Demands demands,
            Operation operation,
            List<Binding> parameters) {
        Context context = demands.emptyContext();
        List<TCRecordType> states = new ArrayList<>();
        for (Operation reached : operations.reached(List.of(operation))) {
            List<Cell> fields = operations.fields(reached.state());
            if (!context.memory().cells().containsAll(fields)) {
                states.add(reached.state());
                for (Cell field : fields) {
                    context = context.with(context.memory().with(field, field.fresh()));
                }
            }
        }
        for (Cell field : operations.fields(operation.state())) {
            context = context.seeing(field);
        }
        List<Term> arguments = new ArrayList<>();
        Context start = withOldValues(context).binding(parameters, arguments::add);
        Context known = start;
        for (TCRecordType state : states) {
            known = known.assuming(scope -> new Paths(expressions).isWhole(state, start));
        }
        return new Activation(expressions, operations, termination, demands, operation, known, arguments);
    }

    /** From here on, {@code x~} stands for what {@code x} holds here. */
    static Context withOldValues(Context context) {
        Context named = context;
        for (Cell cell : Operations.visible(context)) {
            named = named.naming(cell.name() + "~", () -> context.memory().held(cell), Inference.Doubt.NONE);
        }
        return named;
    }

    /** Another run of the same operation, in which these parameters are bound instead. */
    Activation with(List<Binding> parameters) {
        return of(expressions, operations, termination, demands, operation, parameters);
    }

    Activation demanding(Demands other) {
        return new Activation(expressions, operations, termination, other, operation, start, arguments);
    }

    Contract contract() {
        return new Contract(this, operation, () -> arguments, start.memory()::held);
    }

    Paths paths() {
        return new Paths(expressions);
    }

    ExpressionObligations plain() {
        return new ExpressionObligations(expressions, demands, termination);
    }

    CallObligations calls() {
        return new CallObligations(this);
    }

    Branches branches() {
        return new Branches(this);
    }
}
