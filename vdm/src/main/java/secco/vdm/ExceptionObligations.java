package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.not;
import static secco.vdm.Outcome.Kind.EXIT;
import static secco.vdm.Outcome.either;
import static secco.vdm.Outcome.normal;
import static secco.vdm.Outcome.replacing;
import static secco.vdm.Outcome.then;

import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCPatternBind;
import com.fujitsu.vdmj.tc.statements.TCAlwaysStatement;
import com.fujitsu.vdmj.tc.statements.TCExitStatement;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.statements.TCTixeStatement;
import com.fujitsu.vdmj.tc.statements.TCTrapStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import secco.kernel.Term;
import secco.vdm.Branches.Branch;

/** Follows {@code exit}, and the statements that handle it. An exit that nothing handles is a way for an operation to end. */
final class ExceptionObligations {
    private final Activation run;
    private final StatementObligations statements;

    ExceptionObligations(Activation run, StatementObligations statements) {
        this.run = run;
        this.statements = statements;
    }

    /** Empty for any other statement. */
    Optional<List<Outcome>> follow(TCStatement statement, Context context) {
        if (statement instanceof TCExitStatement exit) {
            return Optional.of(exit(exit, context));
        } else if (statement instanceof TCTrapStatement trap) {
            List<Outcome> outcomes = statements.bounded(EXIT, statements.follow(trap.body, context), context);
            StatementObligations handler = statements.beside(outcomes, EXIT);
            Branch<TCPatternBind> way = new Branch<>(trap.patternBind, at -> handler.follow(trap.with, at));
            return Optional.of(replacing(outcomes, EXIT, thrown -> caught(thrown, List.of(way))));
        } else if (statement instanceof TCTixeStatement tixe) {
            return Optional.of(rounds(tixe, statements.follow(tixe.body, context), tixe.traps.size(), context));
        } else if (statement instanceof TCAlwaysStatement always) {
            return Optional.of(always(always, context));
        }
        return Optional.empty();
    }

    private List<Outcome> exit(TCExitStatement exit, Context context) {
        if (run.operation().definition().isPure()) {
            run.demands().unreachable(exit.location, context);
            return List.of();
        }
        return exit.expression == null
                ? List.of(new Outcome(EXIT, context, null))
                : run.calls()
                        .evaluated(
                                exit.expression,
                                context,
                                at -> List.of(new Outcome(EXIT, at, () -> at.valueOf(exit.expression))));
    }

    /** The body's ending stands, unless the other statement exits. */
    private List<Outcome> always(TCAlwaysStatement always, Context context) {
        List<Outcome> outcomes = statements.follow(always.body, context);
        for (Outcome.Kind kind : Outcome.Kind.values()) {
            outcomes = statements.bounded(kind, outcomes, context);
        }
        List<Outcome> found = new ArrayList<>();
        for (Outcome ending : outcomes) {
            for (Outcome after : statements.beside(outcomes, ending.kind()).follow(always.always, ending.context())) {
                found.add(after.kind() == EXIT ? after : ending.at(after.context()));
            }
        }
        return found;
    }

    /** An exit from a handler is handled again. That this ends is shown by there being no more rounds than handlers. */
    private List<Outcome> rounds(TCTixeStatement tixe, List<Outcome> outcomes, int left, Context start) {
        List<Outcome> handled = new ArrayList<>();
        List<Outcome> few = statements.bounded(EXIT, outcomes, start);
        StatementObligations handler = statements.beside(few, EXIT);
        List<Branch<TCPatternBind>> ways = tixe.traps.stream()
                .map(way -> new Branch<>(way.patternBind, at -> {
                    if (left == 0) {
                        run.demands().unreachable(way.statement.location, at);
                    } else {
                        handler.follow(way.statement, at)
                                .forEach(after ->
                                        handled.add(after.at(after.context().within(start))));
                    }
                    return List.of();
                }))
                .toList();
        List<Outcome> found = replacing(few, EXIT, thrown -> caught(thrown, ways));
        return handled.isEmpty() ? found : either(found, rounds(tixe, handled, left - 1, start));
    }

    /** Takes the first way that fits what is thrown. An exit without a value fits none. */
    private List<Outcome> caught(Outcome thrown, List<Branch<TCPatternBind>> ways) {
        if (ways.isEmpty() || thrown.value() == null) {
            return List.of(thrown);
        }
        TCPatternBind guard = ways.get(0).guard();
        TCPattern pattern = guard.bind == null ? guard.pattern : guard.bind.pattern;
        return run.calls().evaluated(Syntax.parts(guard), thrown.context(), (values, at) -> {
            Context fitting = at.assuming(scope -> isBound(guard, thrown.term(), at))
                    .matching(
                            pattern,
                            thrown::term,
                            StaticTypes.UNKNOWN,
                            guard.bind == null ? Inference.Doubt.KIND : Inference.Doubt.NONE);
            Context missing = at.assuming(scope -> not(all(List.of(
                    isBound(guard, thrown.term(), at),
                    run.expressions()
                            .patterns()
                            .match(pattern, thrown.term(), StaticTypes.UNKNOWN, scope)
                            .test()))));
            return either(
                    then(normal(fitting), ways.get(0).body()),
                    then(normal(missing), rest -> caught(thrown.at(rest), ways.subList(1, ways.size()))));
        });
    }

    private Term isBound(TCPatternBind guard, Term value, Context context) {
        return guard.bind == null ? TRUE : run.plain().binders().holds(Binding.of(guard.bind), value, context);
    }
}
