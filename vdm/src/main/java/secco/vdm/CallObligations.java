package secco.vdm;

import static secco.vdm.Logic.typing;
import static secco.vdm.Outcome.either;
import static secco.vdm.Outcome.normal;
import static secco.vdm.Outcome.replacing;
import static secco.vdm.Outcome.then;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCBooleanBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCCasesExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCImpliesExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetBeStExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.expressions.TCOrExpression;
import com.fujitsu.vdmj.tc.statements.TCExitStatement;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.vdm.Branches.Branch;

/** Follows the calls of operations within an expression, each through what its callee promises and may write. */
final class CallObligations {
    /** An expression, and the point just after it was evaluated. */
    record Evaluated(TCExpression expression, Context context) {
        Term term() {
            return context.valueOf(expression);
        }
    }

    private final Activation run;
    private final Demands demands;

    CallObligations(Activation run) {
        this.run = run;
        this.demands = run.demands();
    }

    static Unsupported underABinder() {
        return Unsupported.constructs("conditions that call an operation under a binder");
    }

    /** Makes the calls in an expression, demands what it needs, and goes on where it has a value. */
    List<Outcome> evaluated(TCExpression expression, Context context, Function<Context, List<Outcome>> next) {
        return then(made(expression, context), at -> {
            run.plain().walk(expression, at);
            return next.apply(at);
        });
    }

    /** The same for several, one after another. */
    List<Outcome> evaluated(
            List<TCExpression> expressions, Context context, BiFunction<List<Evaluated>, Context, List<Outcome>> next) {
        if (expressions.isEmpty()) {
            return next.apply(List.of(), context);
        }
        return evaluated(
                expressions.get(0),
                context,
                at -> evaluated(
                        expressions.subList(1, expressions.size()),
                        at,
                        (rest, end) -> next.apply(
                                Stream.concat(Stream.of(new Evaluated(expressions.get(0), at)), rest.stream())
                                        .toList(),
                                end)));
    }

    List<Outcome> made(List<TCExpression> expressions, Context context) {
        List<Outcome> outcomes = normal(context);
        for (TCExpression expression : expressions) {
            outcomes = then(outcomes, at -> made(expression, at));
        }
        return outcomes;
    }

    /** The paths on which an operand has its value. Any other expression makes no call, and is left to be walked. */
    List<Outcome> made(TCExpression expression, Context context) {
        if (!(expression instanceof Operand operand)) {
            return normal(context);
        }
        return replacing(value(operand.written, context), Outcome.Kind.RETURN, outcome -> {
            Context after = outcome.context().within(context);
            return normal(
                    outcome.value() == null
                            ? after
                            : after.naming(operand.name.getName(), outcome::term, Inference.Doubt.NONE));
        });
    }

    /** The paths that end by returning an expression's value. */
    private List<Outcome> returned(TCExpression expression, Context context) {
        return evaluated(expression, context, at -> returning(() -> at.valueOf(expression), at));
    }

    private static List<Outcome> returning(Supplier<Term> value, Context context) {
        return List.of(new Outcome(Outcome.Kind.RETURN, context, value));
    }

    private List<Outcome> value(TCExpression expression, Context context) {
        Optional<Operation> callee = run.operations().callee(expression);
        if (callee.isPresent()) {
            TCApplyExpression call = (TCApplyExpression) expression;
            return evaluated(call.args, context, (arguments, at) -> call(callee.get(), arguments, call.location, at));
        }
        if (Operand.isStrict(expression)) {
            return then(made(Syntax.parts(expression), context), at -> returned(expression, at));
        }
        if (expression instanceof TCBooleanBinaryExpression connective) {
            Function<Context, List<Outcome>> right = at ->
                    run.branches().conditional(List.of(new Branch<>(connective.right, truth(true))), truth(false), at);
            return connective instanceof TCOrExpression
                    ? run.branches().conditional(List.of(new Branch<>(connective.left, truth(true))), right, context)
                    : run.branches()
                            .conditional(
                                    List.of(new Branch<>(connective.left, right)),
                                    truth(connective instanceof TCImpliesExpression),
                                    context);
        }
        if (expression instanceof TCIfExpression choice) {
            List<Branch<TCExpression>> branches = new ArrayList<>(List.of(branch(choice.ifExp, choice.thenExp)));
            choice.elseList.forEach(next -> branches.add(branch(next.elseIfExp, next.thenExp)));
            return run.branches().conditional(branches, at -> returned(choice.elseExp, at), context);
        }
        if (expression instanceof TCCasesExpression cases) {
            return run.branches()
                    .cases(
                            cases.exp,
                            cases.cases.stream()
                                    .map(next -> branch(next.pattern, next.result))
                                    .toList(),
                            at -> {
                                if (cases.others != null) {
                                    return returned(cases.others, at);
                                }
                                demands.add("cases exhaustive", cases.location, at, scope -> Logic.term("false"));
                                return List.of();
                            },
                            context);
        }
        if (expression instanceof TCLetDefExpression let) {
            return then(run.branches().defining(let.localDefs, context), at -> returned(let.expression, at));
        }
        if (expression instanceof TCLetBeStExpression let) {
            return then(
                    run.branches().choosing(let.bind, let.suchThat, let.location, context),
                    at -> returned(let.value, at));
        }
        return binder(expression, context);
    }

    private <T> Branch<T> branch(T guard, TCExpression result) {
        return new Branch<>(guard, at -> returned(result, at));
    }

    private static Function<Context, List<Outcome>> truth(boolean value) {
        return at -> returning(() -> Logic.term(String.valueOf(value)), at);
    }

    /** Where only its domains make calls, a binder is a plain expression once they are made. Otherwise its value is lost. */
    private List<Outcome> binder(TCExpression expression, Context context) {
        List<Binding> bindings = BinderObligations.bindings(expression);
        if (bindings.isEmpty()) {
            return returned(expression, context);
        }
        TCExpression predicate = BinderObligations.predicate(expression);
        List<TCExpression> elements = BinderObligations.elements(expression);
        return then(made(BinderObligations.collections(bindings), context), at -> {
            if (!(predicate instanceof Operand) && elements.stream().noneMatch(Operand.class::isInstance)) {
                return returned(expression, at);
            }
            run.plain().binders().whole(expression, at.blocked(underABinder()));
            Term value = new Variable("v").of();
            TCType type =
                    at.doubt(expression) == Inference.Doubt.NONE ? StaticTypes.of(expression) : StaticTypes.UNKNOWN;
            return repeated(
                    expression,
                    bindings,
                    predicate,
                    elements,
                    at,
                    after -> returning(() -> value, after.assuming(scope -> typing(value, after.valueOf(type)))));
        });
    }

    /** Follows a predicate, and elements where it holds, for any one value of the bindings after any number of others. */
    List<Outcome> repeated(
            TCExpression whole,
            List<Binding> bindings,
            @Nullable TCExpression predicate,
            List<TCExpression> elements,
            Context context,
            Function<Context, List<Outcome>> next) {
        Set<Cell> writes = run.operations().writes(whole, context);
        Context any = run.paths().forgetting(writes, run.plain().binders().bound(bindings, null, context));
        Function<Context, List<Outcome>> chosen = at -> evaluated(elements, at, (values, end) -> List.of());
        return either(
                predicate == null
                        ? chosen.apply(any)
                        : run.branches().conditional(List.of(new Branch<>(predicate, chosen)), at -> List.of(), any),
                next.apply(run.paths().forgetting(writes, context)));
    }

    private List<Outcome> call(Operation callee, List<Evaluated> arguments, LexLocation place, Context context) {
        for (int i = 0; i < arguments.size(); i++) {
            TCExpression argument = arguments.get(i).expression();
            demands.subtype(
                    argument,
                    callee.parameterTypes().get(i),
                    argument.location,
                    arguments.get(i).context());
        }
        Contract contract = new Contract(
                run, callee, () -> arguments.stream().map(Evaluated::term).toList(), context.memory()::held);
        if (contract.hasPre()) {
            demands.add("operation precondition", place, context, scope -> contract.pre());
        }
        run.termination().called(run, contract, place, context);
        Context after = run.paths().forgetting(run.operations().writes(callee), context);
        return either(List.of(contract.kept(after)), exits(callee, after));
    }

    /** A callee that exits promises nothing. What it throws has the type of one of its exit statements. */
    private List<Outcome> exits(Operation callee, Context after) {
        List<TCExitStatement> exits = run.operations().exits(List.of(callee));
        List<Outcome> found = new ArrayList<>();
        if (exits.stream().anyMatch(exit -> exit.expression == null)) {
            found.add(new Outcome(Outcome.Kind.EXIT, after, null));
        }
        List<TCExpression> thrown = exits.stream()
                .flatMap(exit -> Stream.ofNullable(exit.expression))
                .toList();
        if (!thrown.isEmpty()) {
            TCType type = thrown.stream().allMatch(Inference::isCertain)
                    ? StaticTypes.union(thrown.stream().map(StaticTypes::of).toList())
                    : StaticTypes.UNKNOWN;
            Term value = new Variable("exception").of();
            found.add(new Outcome(
                    Outcome.Kind.EXIT, after.assuming(scope -> typing(value, after.valueOf(type))), () -> value));
        }
        return found;
    }
}
