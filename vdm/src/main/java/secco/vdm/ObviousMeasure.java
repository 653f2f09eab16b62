package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.term;

import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.Components;
import secco.tactics.match.Terms;
import secco.vdm.Descents.Descent;

/**
 * Finds a measure for recursive definitions that have none. It is lexicographic: each place ranks every definition by one
 * of its parameters, so that no remaining call ascends and some descend. Those are then done with.
 */
final class ObviousMeasure {
    /** How many rankings are tried for one place, in part or whole. */
    private static final int TRIALS = 10_000;

    /**
     * A call from one definition of a cycle to another.
     *
     * @param types those of the caller's parameters
     * @param demand states a goal where the call is made
     */
    record Call(
            Name caller,
            Name callee,
            List<TCType> types,
            Supplier<List<Term>> parameters,
            Supplier<List<Term>> arguments,
            Context context,
            Consumer<Supplier<Term>> demand) {}

    /** A call whose terms could be translated. */
    private record Step(Call call, List<Term> parameters, List<Term> arguments, Descents descents) {
        Descent descent(int from, int to) {
            Descent found = descents.of(arguments.get(to), parameters.get(from));
            return found == Descent.SHRINKS && smaller(from, to).isEmpty() ? Descent.UNKNOWN : found;
        }

        Optional<Term> smaller(int from, int to) {
            Term before = parameters.get(from);
            Term after = arguments.get(to);
            TCType type = call.types.get(from);
            if (!isInteger(type)) {
                return size(type).map(size -> term("less", size.apply(after), size.apply(before)));
            }
            Term bounded =
                    StaticTypes.fits(type, OperatorObligations.NATURAL) ? TRUE : term("at_most", numeral(0), before);
            return Optional.of(all(List.of(bounded, term("less", after, before))));
        }
    }

    private final Map<Name, Integer> ranking = new HashMap<>();
    private int trials;

    private ObviousMeasure() {}

    static void demand(Symbols symbols, List<Call> calls) {
        List<Step> steps;
        try {
            steps = calls.stream()
                    .map(call -> new Step(
                            call,
                            call.parameters.get(),
                            call.arguments.get(),
                            new Descents(symbols, call.context.hypotheses())))
                    .toList();
        } catch (Unsupported unsupported) {
            calls.forEach(call -> refuse(call, unsupported));
            return;
        }
        order(steps);
    }

    private static void order(List<Step> steps) {
        List<Name> callers =
                steps.stream().map(step -> step.call.caller).distinct().toList();
        for (List<Name> cycle : Components.of(
                callers,
                name -> steps.stream()
                        .filter(step -> step.call.caller.equals(name))
                        .map(step -> step.call.callee)
                        .toList())) {
            List<Step> inner = steps.stream()
                    .filter(step -> cycle.contains(step.call.caller) && cycle.contains(step.call.callee))
                    .toList();
            ObviousMeasure measure = new ObviousMeasure();
            if (!inner.isEmpty() && measure.rank(cycle, inner)) {
                order(inner.stream().filter(step -> !measure.settles(step)).toList());
            } else if (cycle.size() > 1) {
                byFirstParameters(cycle, inner);
            } else if (!inner.isEmpty()) {
                lastResort(inner);
            }
        }
    }

    /** Blames only the calls that do not fit the commonest ranking. An integer among those may still be shown to fall. */
    private static void byFirstParameters(List<Name> cycle, List<Step> steps) {
        if (steps.stream().anyMatch(step -> step.parameters.isEmpty())) {
            steps.forEach(ObviousMeasure::refuse);
            return;
        }
        ObviousMeasure measure = new ObviousMeasure();
        cycle.forEach(name -> measure.ranking.put(name, 0));
        boolean level = steps.stream().allMatch(step -> measure.descent(step) == Descent.SAME);
        List<Step> rest = new ArrayList<>();
        for (Step step : steps) {
            if (!level && measure.descent(step) != Descent.UNKNOWN) {
                if (!measure.settles(step)) {
                    rest.add(step);
                }
            } else if (isInteger(step.call.types.get(0))) {
                step.call.demand.accept(() -> step.smaller(0, 0).orElseThrow());
            } else {
                refuse(step);
            }
        }
        order(rest);
    }

    /** Extends the ranking to the remaining definitions, if it can. */
    private boolean rank(List<Name> remaining, List<Step> steps) {
        if (remaining.isEmpty()) {
            return steps.stream().anyMatch(step -> descent(step) != Descent.SAME);
        }
        Name next = remaining.get(0);
        int count = steps.stream()
                .filter(step -> step.call.caller.equals(next))
                .findFirst()
                .orElseThrow()
                .parameters
                .size();
        for (int i = 0; i < count && trials++ < TRIALS; i++) {
            ranking.put(next, i);
            boolean fits = steps.stream()
                    .filter(step -> (step.call.caller.equals(next) && ranking.containsKey(step.call.callee))
                            || (step.call.callee.equals(next) && ranking.containsKey(step.call.caller)))
                    .noneMatch(step -> descent(step) == Descent.UNKNOWN);
            if (fits && rank(remaining.subList(1, remaining.size()), steps)) {
                return true;
            }
        }
        ranking.remove(next);
        return false;
    }

    private Descent descent(Step step) {
        return step.descent(place(step.call.caller), place(step.call.callee));
    }

    private int place(Name name) {
        return requireNonNull(ranking.get(name));
    }

    /** Whether the call descends. If its form does not show that, it is demanded. */
    private boolean settles(Step step) {
        Descent descent = descent(step);
        if (descent == Descent.SHRINKS) {
            step.call.demand.accept(() -> step.smaller(place(step.call.caller), place(step.call.callee))
                    .orElseThrow());
        }
        return descent != Descent.SAME;
    }

    /** For one definition: an integer that climbs to a bound, or else the first parameter that changes and has a size. */
    private static void lastResort(List<Step> steps) {
        Step first = steps.get(0);
        List<Integer> changing = IntStream.range(0, first.parameters.size())
                .filter(i -> steps.stream()
                        .anyMatch(step ->
                                !step.descents.unfolded(step.arguments.get(i)).equals(step.parameters.get(i))))
                .boxed()
                .toList();
        if (changing.isEmpty()) {
            steps.forEach(step -> step.call.demand.accept(() -> term("false")));
            return;
        }
        for (int i : changing) {
            Optional<Term> bound = bound(first, i, changing);
            if (bound.isPresent()) {
                steps.forEach(step -> step.call.demand.accept(() -> all(List.of(
                        term("at_most", step.parameters.get(i), bound.get()),
                        term("less", step.parameters.get(i), step.arguments.get(i))))));
                return;
            }
        }
        for (int i : changing) {
            if (first.smaller(i, i).isPresent()) {
                steps.forEach(
                        step -> step.call.demand.accept(() -> step.smaller(i, i).orElseThrow()));
                return;
            }
        }
        steps.forEach(ObviousMeasure::refuse);
    }

    /** What a climbing integer is compared with on the way to the call, if that depends only on parameters that stay. */
    private static Optional<Term> bound(Step step, int index, List<Integer> changing) {
        Term parameter = step.parameters.get(index);
        if (!isInteger(step.call.types.get(index)) || !is(step.descents.unfolded(step.arguments.get(index)), "plus")) {
            return Optional.empty();
        }
        Set<Head> fixed = new HashSet<>();
        IntStream.range(0, step.parameters.size())
                .filter(i -> !changing.contains(i))
                .forEach(i -> fixed.addAll(Terms.heads(step.parameters.get(i))));
        List<Term> found = new ArrayList<>();
        step.call
                .context
                .hypotheses()
                .forEach(hypothesis -> Terms.each(hypothesis, part -> {
                    List<Term> sides = Terms.parts(part);
                    if (part.reach() == 0
                            && Stream.of("less", "at_most", "greater", "at_least", "equals")
                                    .anyMatch(symbol -> is(part, symbol))
                            && sides.contains(parameter)) {
                        found.add(0, sides.get(1 - sides.indexOf(parameter)));
                    } else if (part.reach() == 0
                            && is(part, "member")
                            && sides.get(0).equals(parameter)
                            && is(sides.get(1), "inds")) {
                        found.add(0, term("len", Terms.parts(sides.get(1)).get(0)));
                    }
                }));
        return found.stream()
                .filter(bound -> Terms.heads(bound).stream()
                        .allMatch(head -> !(head instanceof Variable) || fixed.contains(head)))
                .min(Comparator.comparing(bound -> bound instanceof Literal));
    }

    private static void refuse(Step step) {
        refuse(
                step.call,
                new Unsupported(step.call.caller.simple() + " is recursive and has no measure, and none is obvious"));
    }

    private static void refuse(Call call, Unsupported why) {
        call.demand.accept(() -> {
            throw why;
        });
    }

    static boolean isInteger(TCType type) {
        return !StaticTypes.isUnknown(type) && StaticTypes.fits(type, OperatorObligations.INTEGER);
    }

    /** How many elements a value has, if it is a collection of one kind. */
    static Optional<UnaryOperator<Term>> size(TCType type) {
        if (StaticTypes.always(type, TCSeqType.class)) {
            return Optional.of(value -> term("len", value));
        }
        if (StaticTypes.always(type, TCSetType.class)) {
            return Optional.of(value -> term("card", value));
        }
        return StaticTypes.always(type, TCMapType.class)
                ? Optional.of(value -> term("card", term("dom", value)))
                : Optional.empty();
    }
}
