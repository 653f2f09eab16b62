package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** The obligations of lambdas and local functions. Each is walked where it stands, since it may rely on what is known there. */
final class LocalFunctionObligations {
    private final Expressions expressions;
    private final Demands demands;
    private final ExpressionObligations parts;

    LocalFunctionObligations(Expressions expressions, Demands demands, ExpressionObligations parts) {
        this.expressions = expressions;
        this.demands = demands;
        this.parts = parts;
    }

    void lambda(TCLambdaExpression lambda, Context context) {
        List<Binding> parameters = lambda.bindList.stream().map(Binding::of).toList();
        demands.parameters("function parameter patterns", parameters, lambda.location, context, values -> TRUE);
        parts.withinLambda().walk(lambda.expression, context.binding(parameters));
    }

    /** Gives the context in which the function can be called. */
    Context local(TCDefinition definition, Context context) {
        Context after = context.defining(definition);
        ModelFunction written = definition instanceof TCExplicitFunctionDefinition explicit
                ? ModelFunction.of(explicit)
                : ModelFunction.of((TCImplicitFunctionDefinition) definition);
        Optional<LocalFunction> self = after.scope().function(definition.name);
        List<Term> first = new ArrayList<>();
        written.typeParameters()
                .forEach(name -> first.add(after.scope().typeParameter(name).of()));
        self.ifPresent(local -> first.addAll(local.captured()));
        ModelFunction lifted = self.map(LocalFunction::lifted).orElse(written);
        demands.parameters(
                "function parameter patterns",
                written.parameters(),
                definition.location,
                after,
                values -> precondition(
                        lifted, Stream.concat(first.stream(), values.stream()).toList()));
        List<Term> arguments = new ArrayList<>(first);
        Context called = after.binding(written.parameters(), arguments::add);
        clause(written.pre(), called);
        Context allowed = called.assuming(scope -> precondition(lifted, arguments));
        ModelFunction measure = lifted.measure();
        if (measure != null) {
            if (requireNonNull(written.measure()).name().simple().startsWith("measure_")) {
                clause(written.measure(), allowed);
            }
            demands.add(
                    Obligation.TOTAL,
                    definition.location,
                    allowed,
                    scope -> typing(expressions.call(measure, arguments), Termination.naturals(measure.result())));
        }
        TCExpression body = written.body();
        if (body != null) {
            parts.within(lifted, arguments).walk(body, allowed);
            demands.subtype(body, written.result(), definition.location, allowed);
            demands.add(
                    written.name(),
                    Obligation.TOTAL,
                    definition.location,
                    () -> allowed.rule(
                            scope -> typing(expressions.call(lifted, arguments), allowed.valueOf(written.result()))));
        }
        promise(written, lifted, arguments, allowed);
        return after;
    }

    private Term precondition(ModelFunction function, List<Term> arguments) {
        ModelFunction pre = function.pre();
        return pre == null ? TRUE : expressions.call(pre, arguments);
    }

    private void clause(@Nullable ModelFunction clause, Context context) {
        if (clause != null && clause.body() != null) {
            parts.withinLambda().walk(requireNonNull(clause.body()), context);
        }
    }

    private void promise(ModelFunction written, ModelFunction lifted, List<Term> arguments, Context context) {
        ModelFunction post = lifted.post();
        if (post == null) {
            return;
        }
        Binding result = post.parameters().get(post.parameters().size() - 1);
        clause(written.post(), context.binding(List.of(result)));
        UnaryOperator<Term> holds = value -> expressions.call(
                post, Stream.concat(arguments.stream(), Stream.of(value)).toList());
        if (written.body() != null) {
            demands.add(
                    "postcondition",
                    written.location(),
                    context,
                    scope -> holds.apply(expressions.call(lifted, arguments)));
        } else {
            demands.add(
                    "function satisfiability",
                    written.location(),
                    context,
                    scope -> binder(
                            "exists", Patterns.nameFor(result.pattern()), context.valueOf(result.type()), holds));
        }
    }
}
