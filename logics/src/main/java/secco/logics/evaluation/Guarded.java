package secco.logics.evaluation;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import secco.kernel.Application;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.Bool;

/**
 * A function or type of which an axiom speaks only under some guards.
 *
 * @param body what it equals, or for an implicit function {@code ∃r : B · post}
 */
record Guarded(Symbol symbol, List<Variable> parameters, List<Term> guards, Term body, boolean implicit)
        implements Operator {
    /** What it takes to say where it has a value. */
    List<Term> conditions() {
        return implicit ? Stream.concat(guards.stream(), Stream.of(body)).toList() : guards;
    }

    /** It meets its axiom under fewer guards too. Whether a function is total is one that evaluation could seldom tell. */
    Guarded without(Predicate<Term> unwanted) {
        return new Guarded(
                symbol, parameters, guards.stream().filter(unwanted.negate()).toList(), body, implicit);
    }

    /** Outside its guards it is undefined, as in VDM, unless that would take it to say where it is defined. */
    @Override
    public Denotation apply(Operands operands) {
        Evaluator in = operands.evaluator();
        Denotation unknown = Denotation.unknown(symbol.sort());
        Scope scope = operands.passedAs(parameters);
        return in.fuel()
                .deeper(
                        () -> {
                            for (Term guard : guards) {
                                Outcome met = in.outcome(guard, scope).isTrue();
                                if (met != Bool.TRUE) {
                                    return met == Bool.FALSE && in.signature().hasDomain(symbol)
                                            ? Gap.UNDEFINED
                                            : unknown;
                                }
                            }
                            return implicit ? result(in, scope) : equated(in, scope);
                        },
                        unknown);
    }

    /** The least solution of {@code f(x) = body}, which meets the axiom wherever the body denotes. */
    private Denotation equated(Evaluator in, Scope scope) {
        Supplier<Denotation> value = () -> in.denote(body, scope);
        if (guards.isEmpty() || !in.signature().hasDomain(symbol)) {
            return value.get();
        }
        List<Denotation> arguments = arguments(in, scope);
        return arguments.stream().allMatch(x -> x instanceof Value || (x instanceof Type && x != Type.Basic.UNKNOWN))
                ? in.calls().make(symbol, arguments, value)
                : value.get();
    }

    private Outcome result(Evaluator in, Scope scope) {
        Operands exists = new Operands(in, (Application) body, scope);
        if (!in.signature().hasDomain(symbol)) {
            Outcome results = in.extents().satisfying(exists.type(0), exists.function(1));
            return DataOperators.sole(results, Gap.UNKNOWN) instanceof Value result ? result : Gap.UNKNOWN;
        }
        List<Outcome> arguments = arguments(in, scope).stream()
                .filter(Outcome.class::isInstance)
                .map(Outcome.class::cast)
                .toList();
        return in.looseness().result(symbol, arguments, exists.subtype(0));
    }

    private List<Denotation> arguments(Evaluator in, Scope scope) {
        return parameters.stream().map(x -> in.denote(x.of(), scope)).toList();
    }
}
