package secco.logics.evaluation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Symbol;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

/**
 * Evaluates loose choices and implicit functions. An interpretation may state what they give, which counts only where the
 * axioms admit it. Otherwise they are known only where there is just one candidate.
 */
final class Looseness {
    private static final int MOST_RUNS = 64;

    private record Occasion(Symbol symbol, List<Outcome> arguments, Value candidates) {}

    /**
     * One way to make the choices, while all are being tried.
     *
     * @param probes how many were in use at the start; one pick cannot stand for all the values of a later one
     */
    private record Way(Choices choices, int probes, Map<Occasion, Value> made) {}

    private final Evaluator evaluator;
    private final Interpretation interpretation;
    private long uses;

    private @Nullable Way exploring;

    Looseness(Evaluator evaluator, Interpretation interpretation) {
        this.evaluator = evaluator;
        this.interpretation = interpretation;
    }

    /** How often an outcome has rested on what the interpretation states. */
    long uses() {
        return uses;
    }

    /** What a term denotes however its choices are made, if there are few ways to make them and all agree. */
    Optional<Denotation> regardless(Supplier<Denotation> term) {
        Way outer = exploring;
        long before = uses;
        try {
            Enumeration ways = new Enumeration();
            Set<Denotation> found = new HashSet<>();
            int runs = 0;
            for (Choices way = ways.next(); way != null; way = ways.next()) {
                exploring = new Way(way, evaluator.extents().probes(), new HashMap<>());
                Denotation next = term.get();
                found.add(next);
                if (uses > before && (!(next instanceof Value) || found.size() > 1 || ++runs > MOST_RUNS)) {
                    return Optional.empty();
                }
            }
            return found.stream().findFirst();
        } catch (Choices.Rejection tooMany) {
            return Optional.empty();
        } finally {
            exploring = outer;
            uses = before;
        }
    }

    /**
     * A site's table gives a sequence, of which it chooses the first candidate. So equal candidates give equal choices, and
     * the choice is monotone in the predicate.
     */
    Outcome choice(Operands o) {
        Symbol choose = (Symbol) o.use().head();
        List<Outcome> site = List.of(o.outcome(0));
        if (site.get(0).isDoubtful()) {
            return Gap.UNKNOWN;
        }
        Type.Subtype candidates = o.subtype(1);
        return resolved(
                choose,
                site,
                candidates,
                candidates.predicate()::of,
                stated -> stated instanceof Sequence order ? order.parts() : List.of());
    }

    /** The result of an implicit function, at arguments that meet its guards. */
    Outcome result(Symbol function, List<Outcome> arguments, Type.Subtype candidates) {
        return arguments.stream().anyMatch(Outcome::isDoubtful)
                ? Gap.UNKNOWN
                : resolved(function, arguments, candidates, candidates.predicate()::isTrueOf, List::of);
    }

    private Outcome resolved(
            Symbol symbol,
            List<Outcome> arguments,
            Type.Subtype candidates,
            UnaryOperator<Outcome> formula,
            Function<Value, List<Value>> preferred) {
        if (exploring != null) {
            return explored(exploring, symbol, arguments, evaluator.extents().satisfying(candidates.base(), formula));
        }
        Supplier<Optional<Outcome>> stated = () -> interpretation.at(symbol, arguments) instanceof Value value
                ? first(preferred.apply(value), candidates.base(), formula)
                : Optional.empty();
        return stated.get().orElseGet(() -> {
            Outcome all = evaluator.extents().satisfying(candidates.base(), formula);
            Outcome sole = DataOperators.sole(all, Gap.UNKNOWN);
            Type among = all instanceof FiniteSet set ? new Type.Listed(List.copyOf(set.parts())) : candidates;
            return sole.isDoubtful() && interpretation.decides(symbol, arguments, among)
                    ? stated.get().orElse(sole)
                    : sole;
        });
    }

    private Outcome explored(Way way, Symbol symbol, List<Outcome> arguments, Outcome candidates) {
        if (candidates instanceof FiniteSet set && set.parts().size() < 2) {
            return DataOperators.sole(set, Gap.UNKNOWN);
        }
        uses++;
        return candidates instanceof FiniteSet set && evaluator.extents().probes() == way.probes
                ? way.made.computeIfAbsent(
                        new Occasion(symbol, arguments, set), first -> way.choices.pick(List.copyOf(set.parts())))
                : Gap.UNKNOWN;
    }

    private Optional<Outcome> first(List<Value> preferred, Type type, UnaryOperator<Outcome> formula) {
        for (Value value : preferred) {
            Outcome fits = evaluator.extents().fits(type, formula, value);
            if (fits != Bool.FALSE) {
                uses++;
                return Optional.of(fits == Bool.TRUE ? value : Gap.of(List.of(fits)));
            }
        }
        return Optional.empty();
    }
}
