package secco.vdm;

import static secco.vdm.Logic.not;
import static secco.vdm.Outcome.either;
import static secco.vdm.Outcome.normal;
import static secco.vdm.Outcome.then;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCMultipleBind;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows the constructs that are alike as statements and as expressions that call operations. */
final class Branches {
    /** One way on, under a condition or a pattern. */
    record Branch<T>(T guard, Function<Context, List<Outcome>> body) {}

    private final Activation run;

    Branches(Activation run) {
        this.run = run;
    }

    /** The first branch whose condition holds. */
    List<Outcome> conditional(
            List<Branch<TCExpression>> branches, Function<Context, List<Outcome>> otherwise, Context context) {
        if (branches.isEmpty()) {
            return otherwise.apply(context);
        }
        TCExpression condition = branches.get(0).guard();
        return then(run.calls().made(condition, context), at -> {
            run.plain().condition(condition, at);
            return either(
                    then(normal(at.assuming(condition)), branches.get(0).body()),
                    then(
                            normal(at.denying(condition)),
                            rest -> conditional(branches.subList(1, branches.size()), otherwise, rest)));
        });
    }

    /** The first branch whose pattern matches. */
    List<Outcome> cases(
            TCExpression value,
            List<Branch<TCPattern>> branches,
            Function<Context, List<Outcome>> otherwise,
            Context context) {
        return run.calls().evaluated(value, context, at -> {
            List<Outcome> found = new ArrayList<>();
            Context rest = at;
            for (Branch<TCPattern> branch : branches) {
                run.plain().control().pattern(branch.guard(), rest);
                found.addAll(then(normal(rest.matching(branch.guard(), value)), branch.body()));
                rest = rest.assuming(scope -> not(at.test(branch.guard(), value)));
                if (rest.isImpossible()) {
                    return found;
                }
            }
            return either(found, otherwise.apply(rest));
        });
    }

    /** The paths on which the definitions of a {@code let} or {@code def} are in scope. */
    List<Outcome> defining(List<TCDefinition> definitions, Context context) {
        List<Outcome> outcomes = normal(context);
        for (TCDefinition definition : definitions) {
            outcomes = then(
                    outcomes, at -> definition.isFunction() ? normal(function(definition, at)) : value(definition, at));
        }
        return outcomes;
    }

    private List<Outcome> value(TCDefinition definition, Context context) {
        return then(
                run.calls().made(Syntax.parts(definition), context),
                at -> normal(run.plain().control().defining(definition, at)));
    }

    /** A local function reads a variable when it is called, so it must do whatever that holds by then. */
    private Context function(TCDefinition definition, Context context) {
        Set<Cell> read = Operations.visible(context).stream()
                .filter(cell -> Syntax.mentions(definition, cell.name()))
                .collect(Collectors.toSet());
        run.plain().functions().local(definition, run.paths().forgetting(read, context));
        return context.defining(definition);
    }

    /** The paths on which a choice has been made, whichever it is. */
    List<Outcome> choosing(TCMultipleBind bind, @Nullable TCExpression predicate, LexLocation place, Context context) {
        List<Binding> bindings = Binding.of(List.of(bind));
        return then(run.calls().made(Syntax.parts(bind), context), at -> {
            if (!(predicate instanceof Operand)) {
                return normal(run.plain().binders().chosen(bindings, predicate, place, at));
            }
            run.demands().unsupported("let be st existence", place, CallObligations.underABinder());
            return run.calls()
                    .repeated(predicate, bindings, predicate, List.of(), at, after -> normal(after.binding(bindings)));
        });
    }
}
