package secco.vdm;

import static secco.vdm.Outcome.either;
import static secco.vdm.Outcome.normal;
import static secco.vdm.Outcome.then;

import com.fujitsu.vdmj.tc.definitions.TCAssignmentDefinition;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.statements.TCAssignmentStatement;
import com.fujitsu.vdmj.tc.statements.TCAtomicStatement;
import com.fujitsu.vdmj.tc.statements.TCBlockStatement;
import com.fujitsu.vdmj.tc.statements.TCCallStatement;
import com.fujitsu.vdmj.tc.statements.TCCasesStatement;
import com.fujitsu.vdmj.tc.statements.TCDefStatement;
import com.fujitsu.vdmj.tc.statements.TCErrorStatement;
import com.fujitsu.vdmj.tc.statements.TCIfStatement;
import com.fujitsu.vdmj.tc.statements.TCLetBeStStatement;
import com.fujitsu.vdmj.tc.statements.TCLetDefStatement;
import com.fujitsu.vdmj.tc.statements.TCNonDeterministicStatement;
import com.fujitsu.vdmj.tc.statements.TCReturnStatement;
import com.fujitsu.vdmj.tc.statements.TCSkipStatement;
import com.fujitsu.vdmj.tc.statements.TCSpecificationStatement;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.vdm.Branches.Branch;
import secco.vdm.annotations.Annotation;

/** Follows a statement path by path, and demands what each step needs on the path that leads to it. */
final class StatementObligations {
    /** More paths than this do not go on side by side; those that a statement adds are joined. */
    private static final int PATHS = 6;

    /** The most statements of a nondeterministic one that are followed in every order. */
    private static final int PERMUTED = 3;

    private final Activation run;
    private final Demands demands;

    /** How many paths come to this statement. */
    private final int width;

    StatementObligations(Activation run) {
        this(run, 1);
    }

    private StatementObligations(Activation run, int width) {
        this.run = run;
        this.demands = run.demands();
        this.width = width;
    }

    /** The paths end with the names that were in scope at the start. */
    List<Outcome> follow(TCStatement statement, Context context) {
        return outcomes(statement, context).stream()
                .map(outcome -> outcome.at(outcome.context().within(context)))
                .toList();
    }

    private List<Outcome> outcomes(TCStatement annotated, Context context) {
        TCStatement statement = Annotation.subject(annotated);
        if (statement instanceof TCAssignmentStatement assignment) {
            return new AssignmentObligations(run).follow(List.of(assignment), assignment.location, context);
        } else if (statement instanceof TCAtomicStatement atomic) {
            return new AssignmentObligations(run).follow(atomic.assignments, atomic.location, context);
        } else if (statement instanceof TCBlockStatement block) {
            return then(declared(block.assignmentDefs, context), at -> sequence(block.statements, at));
        } else if (statement instanceof TCNonDeterministicStatement any) {
            return unordered(any.statements, context);
        } else if (statement instanceof TCCallStatement call) {
            return call(call, context);
        } else if (statement instanceof TCReturnStatement done) {
            return done.expression == null
                    ? List.of(new Outcome(Outcome.Kind.RETURN, context, null))
                    : returned(done.expression, context);
        } else if (statement instanceof TCSpecificationStatement specification) {
            return new SpecificationObligations(run, Operation.Specification.of(specification))
                    .statement(statement.location, context);
        } else if (statement instanceof TCErrorStatement) {
            demands.unreachable(statement.location, context);
            return List.of();
        } else if (statement instanceof TCSkipStatement) {
            return normal(context);
        }
        return control(statement, context)
                .or(() -> new LoopObligations(run, this, annotated).follow(context))
                .or(() -> new ExceptionObligations(run, this).follow(statement, context))
                .orElseGet(() -> {
                    demands.unsupported(
                            "operation",
                            statement.location,
                            new Unsupported("the statement '" + statement + "' is not translated"));
                    return normal(
                            run.paths().forgetting(Set.copyOf(context.memory().cells()), context));
                });
    }

    private Optional<List<Outcome>> control(TCStatement statement, Context context) {
        Branches branches = run.branches();
        if (statement instanceof TCIfStatement choice) {
            List<Branch<TCExpression>> ways =
                    new ArrayList<>(List.of(new Branch<>(choice.ifExp, next(choice.thenStmt))));
            Stream.ofNullable(choice.elseList)
                    .flatMap(List::stream)
                    .forEach(way -> ways.add(new Branch<>(way.elseIfExp, next(way.thenStmt))));
            return Optional.of(branches.conditional(ways, next(choice.elseStmt), context));
        } else if (statement instanceof TCCasesStatement cases) {
            return Optional.of(branches.cases(
                    cases.exp,
                    cases.cases.stream()
                            .map(way -> new Branch<>(way.pattern, next(way.statement)))
                            .toList(),
                    next(cases.others),
                    context));
        } else if (statement instanceof TCLetDefStatement let) {
            return Optional.of(then(branches.defining(let.localDefs, context), next(let.statement)));
        } else if (statement instanceof TCDefStatement def) {
            return Optional.of(then(branches.defining(def.equalsDefs, context), next(def.statement)));
        } else if (statement instanceof TCLetBeStStatement let) {
            return Optional.of(
                    then(branches.choosing(let.bind, let.suchThat, let.location, context), next(let.statement)));
        }
        return Optional.empty();
    }

    private Function<Context, List<Outcome>> next(@Nullable TCStatement statement) {
        return context -> statement == null ? normal(context) : follow(statement, context);
    }

    private List<Outcome> declared(List<TCDefinition> declarations, Context context) {
        List<Outcome> outcomes = normal(context);
        for (TCDefinition declaration : declarations) {
            outcomes = then(
                    outcomes, at -> new AssignmentObligations(run).declare((TCAssignmentDefinition) declaration, at));
        }
        return outcomes;
    }

    private List<Outcome> sequence(List<TCStatement> statements, Context context) {
        List<Outcome> outcomes = normal(context);
        for (int i = 0; i < statements.size(); i++) {
            TCStatement statement = statements.get(i);
            boolean last = i == statements.size() - 1;
            StatementObligations step = beside(outcomes, Outcome.Kind.NORMAL);
            outcomes = then(
                    outcomes,
                    at -> last
                            ? step.follow(statement, at)
                            : step.bounded(Outcome.Kind.NORMAL, step.follow(statement, at), at));
        }
        return outcomes;
    }

    /** For what follows each of the paths that end in one way. */
    StatementObligations beside(List<Outcome> outcomes, Outcome.Kind kind) {
        long count = outcomes.stream().filter(outcome -> outcome.kind() == kind).count();
        return new StatementObligations(run, (int) Math.min(width * count, PATHS + 1));
    }

    /** Joins the paths from a start that end in one way, if they are too many to go on with. */
    List<Outcome> bounded(Outcome.Kind kind, List<Outcome> outcomes, Context start) {
        return beside(outcomes, kind).width > PATHS ? run.paths().joined(kind, outcomes, start) : outcomes;
    }

    /** Every order must do. Where there are too many, each statement must do after whatever the others may have done. */
    private List<Outcome> unordered(List<TCStatement> statements, Context context) {
        if (areIndependent(statements, context)) {
            return sequence(statements, context);
        }
        List<Outcome> found = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            List<TCStatement> others = new ArrayList<>(statements);
            TCStatement first = others.remove(i);
            if (statements.size() <= PERMUTED) {
                StatementObligations step = new StatementObligations(run, width * statements.size());
                found.addAll(then(
                        step.bounded(Outcome.Kind.NORMAL, step.follow(first, context), context),
                        at -> step.unordered(others, at)));
            } else {
                found.addAll(then(follow(first, forgetting(others, context)), at -> List.of()));
            }
        }
        return statements.size() <= PERMUTED ? found : either(found, normal(forgetting(statements, context)));
    }

    private Context forgetting(List<TCStatement> statements, Context context) {
        return run.paths().forgetting(run.operations().writes(statements, context), context);
    }

    /** Whether their order cannot matter: each is an assignment to a cell that no other names, under no common invariant. */
    private boolean areIndependent(List<TCStatement> statements, Context context) {
        if (statements.size() < 2) {
            return true;
        }
        Set<Cell> written = run.operations().writes(statements, context);
        boolean apart = written.size() == statements.size()
                && statements.stream().allMatch(TCAssignmentStatement.class::isInstance)
                && run.operations().calledIn(statements).isEmpty()
                && written.stream()
                                .filter(cell ->
                                        !Paths.constrained(List.of(cell)).isEmpty())
                                .count()
                        < 2;
        return apart
                && statements.stream().allMatch(statement -> {
                    Set<Cell> own = run.operations().writes(statement, context);
                    return written.stream()
                            .allMatch(cell -> own.contains(cell) || !Syntax.mentions(statement, cell.name()));
                });
    }

    /** A call that yields a value returns it. */
    private List<Outcome> call(TCCallStatement call, Context context) {
        TCExpression expression = run.operations().expression(call);
        return run.operations()
                        .callee(call)
                        .filter(callee -> callee.result() == null)
                        .isPresent()
                ? run.calls().made(expression, context)
                : returned(expression, context);
    }

    private List<Outcome> returned(TCExpression value, Context context) {
        Binding result = run.operation().result();
        return run.calls().evaluated(value, context, at -> {
            if (result == null) {
                return List.of(new Outcome(Outcome.Kind.RETURN, at, null));
            }
            demands.subtype(value, result.type(), value.location, at);
            return List.of(new Outcome(Outcome.Kind.RETURN, at, () -> at.valueOf(value)));
        });
    }
}
