package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * An operation's clauses, for some arguments and a state before it. They are written out, so that they speak of the state's
 * fields and not of a record of them.
 */
record Contract(Activation run, Operation operation, Supplier<List<Term>> arguments, Function<Cell, Term> before) {
    boolean hasPre() {
        return operation.specification().pre() != null;
    }

    Term pre() {
        if (!hasPre()) {
            return TRUE;
        }
        List<Term> tests = new ArrayList<>();
        Scope scope = scope(before, tests);
        tests.add(
                operation.specification().allowed(condition -> run.expressions().of(condition, scope)));
        return all(tests);
    }

    /** The value of an expression about the parameters and the state before. */
    Term valueOf(TCExpression expression) {
        return run.expressions().of(expression, scope(before, new ArrayList<>()));
    }

    /** The result is absent if the operation returns none. */
    Term post(@Nullable Term result, Function<Cell, Term> after) {
        Scope plain = scope(after, new ArrayList<>());
        Binding named = operation.result();
        List<Term> tests = new ArrayList<>();
        Scope scope = named == null
                ? plain
                : within(
                        run.expressions()
                                .patterns()
                                .match(named.pattern(), requireNonNull(result), named.type(), plain),
                        plain,
                        tests);
        tests.add(operation
                .specification()
                .promised(this::valueOf, promise -> run.expressions().of(promise, scope)));
        return all(tests);
    }

    Term post(Outcome end) {
        return post(end.value() == null ? null : end.term(), end.context().memory()::held);
    }

    /** The operation's return, of which its postcondition is known, or a query's answer. What it may write has been forgotten. */
    Outcome kept(Context after) {
        Binding result = operation.result();
        Term value = new Variable("result").of();
        Outcome end = result == null
                ? new Outcome(Outcome.Kind.RETURN, after, null)
                : new Outcome(
                        Outcome.Kind.RETURN,
                        after.assuming(scope -> typing(value, after.valueOf(result.type()))),
                        () -> value);
        Context known = end.context().assuming(scope -> post(end));
        return end.at(run.operations()
                .queries()
                .answer(operation)
                .map(answer -> known.assuming(scope -> equal(value, valueOf(answer))))
                .orElse(known));
    }

    /** The list is given what must hold for the arguments to match their patterns. */
    private Scope scope(Function<Cell, Term> state, List<Term> tests) {
        Scope scope = run.demands().emptyContext().scope();
        for (Cell field : run.operations().fields(operation.state())) {
            scope = scope.with(field.name(), state.apply(field)).with(field.name() + "~", before.apply(field));
        }
        Patterns.Match match = run.expressions()
                .patterns()
                .match(operation.patterns(), arguments.get(), operation.parameterTypes(), scope);
        return within(match, scope, tests);
    }

    private Scope within(Patterns.Match match, Scope outer, List<Term> tests) {
        tests.addAll(match.tests());
        Scope scope = outer;
        for (Map.Entry<String, Term> part : match.bindings().entrySet()) {
            scope = scope.with(part.getKey(), selected(part.getValue()));
        }
        return scope;
    }

    /** A field of a record that is written out is taken at once. */
    private Term selected(Term term) {
        Symbols symbols = run.expressions().symbols();
        Term inner = term.map(this::selected);
        List<Term> parts = Terms.parts(inner);
        for (Symbols.TypeSymbols type : parts.size() == 1 ? symbols.types() : List.<Symbols.TypeSymbols>of()) {
            if (type.type() instanceof TCRecordType record && type.constructor() == Terms.head(parts.get(0))) {
                for (int i = 0; i < record.fields.size(); i++) {
                    if (symbols.selectors().get(record.fields.get(i).tag) == Terms.head(inner)) {
                        return Terms.parts(parts.get(0)).get(i);
                    }
                }
            }
        }
        return inner;
    }
}
