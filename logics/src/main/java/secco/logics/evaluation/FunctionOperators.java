package secco.logics.evaluation;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Symbol;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;

/**
 * The meanings of the symbols of {@code VDMFunctions}. A function is a {@link FunctionValue} of the model, or a table with
 * or without a result for all other arguments.
 */
final class FunctionOperators {
    private final Symbol partial;
    private final Symbol total;

    private FunctionOperators(Logic logic) {
        this.partial = logic.symbol("partial_table");
        this.total = logic.symbol("total_table");
    }

    static void functions(Logic logic) {
        FunctionOperators functions = new FunctionOperators(logic);
        logic.strict("partial_table", FiniteMap.class, rows -> new Compound(functions.partial, List.of(rows)));
        logic.strict(
                "total_table",
                FiniteMap.class,
                Value.class,
                (rows, other) -> new Compound(functions.total, List.of(rows, other)));
        logic.give(
                "function_value",
                o -> new Type.Functions(
                        functions.tables(Type.Basic.ANY, Type.Basic.ANY, false),
                        x -> functions.isFunction(o.evaluator(), x)));
        logic.give("partial_function", o -> functions.type(o, false));
        logic.give("total_function", o -> functions.type(o, true));
        logic.give("invoke", o -> functions.call(o, true));
        logic.give("admits", o -> functions.call(o, false));
        logic.invert("invoke", w -> functions.revise(w, true));
        logic.invert("admits", w -> functions.revise(w, false));
    }

    private Type tables(Type domain, Type range, boolean isTotal) {
        Type rows = new Type.MapOf(domain, range);
        Type totals = new Type.Constructed(total, List.of(rows, range));
        return isTotal ? totals : new Type.Union(totals, new Type.Constructed(partial, List.of(rows)));
    }

    private boolean isTable(Outcome outcome) {
        return outcome instanceof Compound made
                && (made.constructor() == partial || made.constructor() == total)
                && made.parts().get(0) instanceof FiniteMap;
    }

    /** Null for anything but a function value of the model. */
    private static @Nullable Operands parts(Evaluator in, Outcome function) {
        if (function instanceof Instance instance) {
            return instance.parts();
        }
        return function instanceof Compound made
                ? in.signature()
                        .functionValue(made.constructor())
                        .map(value ->
                                value.parts(in, i -> arguments -> made.parts().get(i)))
                        .orElse(null)
                : null;
    }

    private Outcome isFunction(Evaluator in, Outcome subject) {
        if (subject instanceof Probe probe) {
            return probe.isInteger() ? Bool.FALSE : Gap.UNKNOWN;
        }
        return Bool.of(isTable(subject) || parts(in, subject) != null);
    }

    /** The definition quantifies over the domain, so it is the last resort. */
    private Type type(Operands o, boolean isTotal) {
        Evaluator in = o.evaluator();
        Type range = o.type(1);
        Type tables = tables(o.type(0), range, isTotal);
        return new Type.Functions(tables, subject -> {
            Operands parts = parts(in, subject);
            boolean plain = parts == null
                    ? isTable(subject) && in.extents().has(tables, subject) == Bool.TRUE
                    : !isTotal && parts.type(1) instanceof Type.Fixed declared && declared == range;
            return plain ? Bool.TRUE : in.extents().has((Type) in.unfolded(o), subject);
        });
    }

    /** The result of a function, or else whether it admits the argument. */
    private Outcome call(Operands o, boolean result) {
        Evaluator in = o.evaluator();
        Outcome function = o.outcome(0);
        Outcome argument = o.outcome(1);
        if (function instanceof Gap || function instanceof Probe || argument instanceof Gap) {
            return Gap.of(List.of(function, argument));
        }
        if (function instanceof Value value && isTable(value)) {
            NavigableMap<Value, Value> rows = ((FiniteMap) Edits.part(value, 0)).maplets();
            Value found = argument instanceof Value key ? rows.get(key) : null;
            if (argument instanceof Probe probe) {
                probe.among(rows.keySet());
            }
            Outcome image = found != null ? found : value.parts().size() > 1 ? Edits.part(value, 1) : Gap.UNDEFINED;
            return result ? image : Bool.of(image instanceof Value);
        }
        Operands parts = parts(in, function);
        if (parts == null) {
            return Gap.UNDEFINED;
        }
        Supplier<Denotation> body = () -> typed(in, parts.type(0), argument) instanceof Gap outside
                ? outside
                : result
                        ? typed(in, parts.type(1), parts.function(3).apply(argument))
                        : parts.function(2).apply(argument).not().not();
        return (Outcome) in.fuel()
                .deeper(
                        () -> argument instanceof Value
                                ? in.calls().make((Symbol) o.use().head(), List.of(function, argument), body)
                                : body.get(),
                        Gap.UNKNOWN);
    }

    /** The outcome, where it is of the type. */
    private static Outcome typed(Evaluator in, Type type, Outcome outcome) {
        Outcome has = in.extents().has(type, outcome).isTrue();
        return has == Bool.TRUE ? outcome : has == Bool.FALSE ? Gap.UNDEFINED : Gap.UNKNOWN;
    }

    private boolean revise(Wish w, boolean result) {
        if (!(w.operand(0) instanceof Compound function && w.operand(1) instanceof Value argument)) {
            return w.vary();
        }
        if (isTable(function) && result) {
            Value rows = Edits.with(function.parts().get(0), argument, w.wanted());
            return w.rather(() -> w.put(0, Edits.replaced(function, 0, rows)), w::vary);
        }
        Evaluator in = w.operands().evaluator();
        Optional<Operands> parts = in.signature()
                .functionValue(function.constructor())
                .map(value -> value.parts(
                        in,
                        i -> new Repair.Part(function.parts().get(i), x -> w.put(0, Edits.replaced(function, i, x)))));
        return (parts.isPresent()
                        && w.repair()
                                .put(
                                        parts.get()
                                                .argument(result ? 3 : 2)
                                                .at(w.operands().argument(1)),
                                        w.wanted()))
                || w.vary();
    }
}
