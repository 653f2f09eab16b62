package secco.vdm;

import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.product;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.stores.Components;

/** That the recursive calls of a model's functions and operations end. */
final class Termination {
    private static final String OF_FUNCTION = "recursive function";
    private static final String OF_OPERATION = "recursive operation";

    private final Expressions expressions;
    private final Operations operations;

    /** For each function and operation, those that it leads to and that lead back to it. */
    private final Map<Name, List<Name>> cycles = new HashMap<>();

    private final Map<List<Name>, List<ObviousMeasure.Call>> unmeasured = new LinkedHashMap<>();

    Termination(Expressions expressions, Operations operations) {
        this.expressions = expressions;
        this.operations = operations;
        Map<Name, List<Name>> uses = new LinkedHashMap<>();
        expressions.glossary().functions().forEach(function -> uses.put(function.name(), functionsIn(function.body())));
        operations
                .all()
                .forEach(operation -> uses.put(
                        operation.name(),
                        operations.calledBy(operation).stream()
                                .map(Operation::name)
                                .toList()));
        for (List<Name> cycle : Components.of(List.copyOf(uses.keySet()), name -> uses.getOrDefault(name, List.of()))) {
            cycle.forEach(name -> cycles.put(name, cycle));
        }
    }

    /** The model's text decides, since a call whose result is not used is missing from the translation. */
    private List<Name> functionsIn(@Nullable TCExpression body) {
        return body == null
                ? List.of()
                : Syntax.all(TCVariableExpression.class, body).stream()
                        .map(Glossary::referent)
                        .filter(name -> expressions.glossary().function(name).isPresent())
                        .toList();
    }

    /** A local function's cycle is itself alone. */
    private List<Name> cycle(Name name) {
        return cycles.getOrDefault(name, List.of(name));
    }

    /** Measures the calls in a function's body that may lead back to it. The terms are those of all its parameters. */
    ExpressionObligations.Calls callsIn(ModelFunction caller, List<Term> parameters, Demands demands) {
        List<Name> cycle = cycle(caller.name());
        boolean measured = cycle.stream()
                .allMatch(name ->
                        expressions.glossary().function(name).orElse(caller).measure() != null);
        return (use, place, context) -> {
            ModelFunction callee = use.callee().function();
            if (!cycle.contains(callee.name())) {
                return;
            }
            if (!use.isCall()) {
                demands.unsupported(
                        OF_FUNCTION, place, new Unsupported("recursion through a function value is not measured"));
                return;
            }
            Supplier<List<Term>> arguments = () -> expressions.functions().arguments(use, context.scope());
            ModelFunction outer = caller.measure();
            ModelFunction inner = callee.measure();
            if (outer != null && inner != null) {
                demands.add(
                        OF_FUNCTION,
                        place,
                        context,
                        scope -> descends(
                                components(expressions.call(inner, arguments.get()), inner.result()),
                                components(expressions.call(outer, parameters), outer.result())));
            }
            if (!measured) {
                int skipped = callee.typeParameters().size();
                guess(
                        cycle,
                        new ObviousMeasure.Call(
                                caller.name(),
                                callee.name(),
                                caller.parameterTypes(),
                                () -> parameters.subList(caller.typeParameters().size(), parameters.size()),
                                () -> arguments.get().stream().skip(skipped).toList(),
                                context,
                                goal(OF_FUNCTION, place, context, demands)));
            }
        };
    }

    /** That an operation's measure, if it has one, is a natural number or a tuple of them. */
    void measured(Activation run, Context start) {
        run.operation()
                .measure()
                .ifPresent(measure -> run.demands()
                        .add(
                                OF_OPERATION,
                                measure.location,
                                start,
                                scope -> typing(start.valueOf(measure), naturals(StaticTypes.of(measure)))));
    }

    /** Measures a call of an operation, if it may lead back to the caller. The state counts as further parameters. */
    void called(Activation run, Contract call, LexLocation place, Context context) {
        Operation caller = run.operation();
        Operation callee = call.operation();
        List<Name> cycle = cycle(caller.name());
        if (!cycle.contains(callee.name())) {
            return;
        }
        caller.measure()
                .ifPresent(outer -> callee.measure()
                        .ifPresent(inner -> run.demands()
                                .add(
                                        OF_OPERATION,
                                        place,
                                        context,
                                        scope -> descends(
                                                components(call.valueOf(inner), StaticTypes.of(inner)),
                                                components(run.start().valueOf(outer), StaticTypes.of(outer))))));
        if (cycle.stream().anyMatch(name -> operations.named(name).measure().isEmpty())) {
            guess(
                    cycle,
                    new ObviousMeasure.Call(
                            caller.name(),
                            callee.name(),
                            Stream.concat(
                                            caller.parameterTypes().stream(),
                                            operations.fields(caller.state()).stream()
                                                    .map(Cell::type))
                                    .toList(),
                            () -> withState(run.arguments(), caller, run.start()),
                            () -> withState(call.arguments().get(), callee, context),
                            context,
                            goal(OF_OPERATION, place, context, run.demands())));
        }
    }

    private List<Term> withState(List<Term> arguments, Operation operation, Context context) {
        return Stream.concat(
                        arguments.stream(),
                        operations.fields(operation.state()).stream().map(context.memory()::held))
                .toList();
    }

    private static Consumer<Supplier<Term>> goal(String kind, LexLocation place, Context context, Demands demands) {
        Demands later = demands.reserved();
        return goal -> later.add(kind, place, context, scope -> goal.get());
    }

    private void guess(List<Name> cycle, ObviousMeasure.Call call) {
        unmeasured.computeIfAbsent(cycle, key -> new ArrayList<>()).add(call);
    }

    /** Demands what the calls without a measure need, once all of them have been met. */
    void guessMeasures() {
        unmeasured.values().forEach(calls -> ObviousMeasure.demand(expressions.symbols(), calls));
    }

    /** What a measure of a static type must be. */
    static Term naturals(TCType type) {
        int width = width(type);
        return width == 1 ? term("nat") : product(Collections.nCopies(width, term("nat")));
    }

    static List<Term> components(Term measure, TCType type) {
        int width = width(type);
        return width == 1
                ? List.of(measure)
                : IntStream.range(0, width).mapToObj(i -> component(measure, i)).toList();
    }

    private static int width(TCType type) {
        return StaticTypes.alternatives(type, TCProductType.class).stream()
                .findFirst()
                .map(product -> product.types.size())
                .orElse(1);
    }

    /** The lexicographic order. The shorter measure is taken to go on with zeros. */
    static Term descends(List<Term> after, List<Term> before) {
        Term a = after.isEmpty() ? numeral(0) : after.get(0);
        Term b = before.isEmpty() ? numeral(0) : before.get(0);
        return before.size() <= 1
                ? term("less", a, b)
                : term(
                        "or",
                        term("less", a, b),
                        term(
                                "and",
                                equal(a, b),
                                descends(after.stream().skip(1).toList(), before.subList(1, before.size()))));
    }
}
