package secco.vdm;

import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The obligations of one operation. */
final class OperationObligations {
    private final Activation run;
    private final Operation operation;
    private final Demands demands;
    private final Contract contract;
    private final SpecificationObligations clauses;
    private final LexLocation place;

    OperationObligations(Activation run) {
        this.run = run;
        this.operation = run.operation();
        this.demands = run.demands();
        this.contract = run.contract();
        this.clauses = new SpecificationObligations(run, operation.specification());
        this.place = operation.definition().location;
    }

    void demand() {
        Activation unbound = run.with(List.of());
        demands.parameters(
                "operation parameter patterns",
                operation.parameters(),
                place,
                unbound.start(),
                values -> Contract.at(unbound.start(), run.expressions(), operation, () -> values)
                        .pre());
        clauses.conditions(run.start());
        Context start = run.start().assuming(scope -> contract.pre());
        run.termination().measured(run, start);
        TCStatement body = operation.body();
        if (body != null) {
            explicit(body, start);
        } else if (contract.hasPost()) {
            implicit(start);
        }
    }

    /** The postcondition is only ever evaluated where the body ends, so that is where it must be defined. */
    private void explicit(TCStatement body, Context start) {
        List<Outcome> ends = new ArrayList<>();
        for (Outcome outcome : new StatementObligations(run).follow(body, start)) {
            if (outcome.kind() == Outcome.Kind.EXIT) {
                continue;
            }
            if (operation.result() != null && outcome.value() == null) {
                demands.add("operation result", place, outcome.context(), scope -> term("false"));
            } else {
                ends.add(new Outcome(Outcome.Kind.RETURN, outcome.context(), outcome.value()));
            }
        }
        TCExpression post = operation.specification().post();
        if (post == null) {
            return;
        }
        for (Outcome end : run.paths().joined(Outcome.Kind.RETURN, ends, start)) {
            clauses.promises(start, withResult(end));
        }
        for (Outcome end : ends) {
            demands.add(
                    "operation postcondition",
                    post.location,
                    end.context(),
                    scope -> contract.post(end.value() == null ? null : end.term(), end.context()));
        }
    }

    private Context withResult(Outcome end) {
        Binding result = operation.result();
        return result == null
                ? end.context()
                : end.context()
                        .assuming(scope -> typing(end.term(), end.context().valueOf(result.type())))
                        .matching(result.pattern(), end::term, result.type(), Inference.Doubt.NONE);
    }

    /** What the operation may not write keeps its value. */
    private void implicit(Context start) {
        Set<Cell> writes = run.operations().writes(operation);
        Context after = run.paths().forgetting(writes, start);
        Binding result = operation.result();
        clauses.promises(start, result == null ? after : after.binding(List.of(result)));
        List<Cell> cells =
                start.memory().cells().stream().filter(writes::contains).toList();
        demands.add(
                "operation satisfiability",
                place,
                start,
                scope -> result == null
                        ? run.paths().possible(cells, after, contract.post(null, after))
                        : binder(
                                "exists",
                                Patterns.nameFor(result.pattern()),
                                after.valueOf(result.type()),
                                value -> run.paths().possible(cells, after, contract.post(value, after))));
    }
}
