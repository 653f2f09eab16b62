package secco.vdm;

import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCTuplePattern;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.types.TCProductType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Term;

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
                values -> new Contract(
                                run, operation, () -> values, unbound.start().memory()::held)
                        .pre());
        clauses.conditions(run.start());
        Context start = run.start().assuming(scope -> contract.pre());
        run.termination().measured(run, start);
        TCStatement body = operation.body();
        if (body != null) {
            explicit(body, start);
        } else if (operation.specification().post() != null) {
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
            demands.add("operation postcondition", post.location, end.context(), scope -> contract.post(end));
        }
    }

    private Context withResult(Outcome end) {
        Binding result = operation.result();
        return result == null
                ? end.context()
                : end.context()
                        .assuming(scope -> typing(end.term(), end.context().valueOf(result.type())))
                        .destructuring(result, end::term);
    }

    /** What the operation may not write keeps its value. Its results are sought as the cells that it may write are. */
    private void implicit(Context start) {
        Set<Cell> writes = run.operations().writes(operation);
        Context after = run.paths().forgetting(writes, start);
        List<Cell> unknowns = new ArrayList<>();
        for (Binding result : results()) {
            Cell cell = new Cell(Patterns.nameFor(result.pattern()), result.type(), null);
            Term value = cell.fresh();
            unknowns.add(cell);
            after = run.paths()
                    .typed(cell, after.with(after.memory().with(cell, value)))
                    .destructuring(result, () -> value);
        }
        start.memory().cells().stream().filter(writes::contains).forEach(unknowns::add);
        clauses.promises(start, after);
        clauses.satisfiable("operation satisfiability", place, run.start(), unknowns, after);
    }

    private List<Binding> results() {
        Binding result = operation.result();
        return result != null
                        && result.pattern() instanceof TCTuplePattern names
                        && result.type() instanceof TCProductType types
                ? IntStream.range(0, names.plist.size())
                        .mapToObj(i -> Binding.inType(names.plist.get(i), types.types.get(i)))
                        .toList()
                : Stream.ofNullable(result).toList();
    }
}
