package secco.vdm;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import java.util.List;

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
        for (TCExpression condition : clauses.conditions()) {
            run.plain().condition(condition, rest);
            rest = clauses.pre() == null ? rest : rest.denying(condition);
        }
    }

    /** Walks the postcondition, and what each error promises, where the condition for it held. */
    void promises(Context before, Context after) {
        for (Operation.Promise promise : clauses.promises()) {
            run.plain().condition(promise.claim(), after.assuming(scope -> promise.isDue(before::valueOf)));
        }
    }

    /**
     * That each promise can be kept where its condition holds.
     *
     * @param unknowns the results, and the cells that may be written
     * @param after gives each of those a new variable
     */
    void satisfiable(String kind, LexLocation place, Context before, List<Cell> unknowns, Context after) {
        for (Operation.Promise promise : clauses.promises()) {
            Context due = before.assuming(scope ->
                    promise.condition() == null ? clauses.allowed(before::valueOf) : promise.isDue(before::valueOf));
            run.demands()
                    .add(
                            kind,
                            place,
                            due,
                            scope -> run.paths().possible(unknowns, before, after, after.valueOf(promise.claim())));
        }
    }

    /** Any values that meet the postcondition must do, and there must be some. */
    List<Outcome> statement(LexLocation place, Context context) {
        conditions(context);
        TCExpression pre = clauses.pre();
        if (pre != null) {
            run.demands()
                    .add(
                            "specification precondition",
                            pre.location,
                            context,
                            scope -> clauses.allowed(context::valueOf));
        }
        List<Cell> writes = Operations.visible(context).stream()
                .filter(cell -> clauses.mayWrite(cell.name()))
                .toList();
        Context after = Activation.withOldValues(context.assuming(scope -> clauses.allowed(context::valueOf)));
        for (Cell cell : writes) {
            after = after.with(after.memory().with(cell, cell.fresh()));
        }
        Context any = run.paths().settled(writes, after);
        promises(context, any);
        satisfiable("statement satisfiability", place, context, writes, any);
        return Outcome.normal(any.assuming(scope -> clauses.promised(context::valueOf, any::valueOf)));
    }
}
