package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.joined;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.statements.TCErrorCase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import secco.kernel.Term;

/** The obligations of the clauses of an operation or a specification statement. */
final class SpecificationObligations {
    private final Activation run;
    private final Operation.Specification clauses;

    SpecificationObligations(Activation run, Operation.Specification clauses) {
        this.run = run;
        this.clauses = clauses;
    }

    /** Walks the precondition, and the condition of each error where nothing before it holds. */
    void conditions(Context context) {
        Context rest = context;
        for (TCExpression condition : conditions()) {
            run.plain().condition(condition, rest);
            rest = clauses.pre() == null ? rest : rest.denying(condition);
        }
    }

    private List<TCExpression> conditions() {
        return Stream.concat(
                        Stream.ofNullable(clauses.pre()),
                        clauses.errors().stream().map(error -> error.left))
                .toList();
    }

    /** Walks the postcondition, and what each error promises, where the condition for it held. */
    void promises(Context before, Context after) {
        TCExpression pre = clauses.pre();
        TCExpression post = clauses.post();
        if (post != null) {
            run.plain()
                    .condition(
                            post,
                            pre == null || clauses.errors().isEmpty()
                                    ? after
                                    : after.assuming(scope -> before.valueOf(pre)));
        }
        for (TCErrorCase error : clauses.errors()) {
            run.plain().condition(error.right, after.assuming(scope -> before.valueOf(error.left)));
        }
    }

    /** Any values that meet the postcondition must do, and there must be some. */
    List<Outcome> statement(LexLocation place, Context context) {
        conditions(context);
        TCExpression pre = clauses.pre();
        Context before = context;
        if (pre != null) {
            Function<Scope, Term> allowed = scope ->
                    joined("or", conditions().stream().map(context::valueOf).toList());
            run.demands().add("statement precondition", pre.location, context, allowed);
            before = context.assuming(allowed);
        }
        List<Cell> writes = Operations.visible(context).stream()
                .filter(cell -> clauses.mayWrite(cell.name()))
                .toList();
        Context after = Activation.withOldValues(before);
        for (Cell cell : writes) {
            after = after.with(after.memory().with(cell, cell.fresh()));
        }
        Context any = run.paths().settled(writes, after);
        promises(context, any);
        run.demands()
                .add(
                        "statement satisfiability",
                        place,
                        before,
                        scope -> run.paths().possible(writes, any, promise(context, any)));
        return Outcome.normal(any.assuming(scope -> promise(context, any)));
    }

    private Term promise(Context before, Context after) {
        TCExpression pre = clauses.pre();
        TCExpression post = clauses.post();
        List<Term> ways = new ArrayList<>(List.of(all(List.of(
                pre == null || clauses.errors().isEmpty() ? TRUE : before.valueOf(pre),
                post == null ? TRUE : after.valueOf(post)))));
        clauses.errors()
                .forEach(error -> ways.add(all(List.of(before.valueOf(error.left), after.valueOf(error.right)))));
        return joined("or", ways);
    }
}
