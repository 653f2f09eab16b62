package secco.tactics.auto;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Head;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * Chooses values for a quantified known, such that some part of its body becomes a term that is already in play. If the
 * body has no such part, the deciders choose.
 */
final class Instances {
    private static final int BOUNDARIES = 8;

    private final Search search;
    private final Map<Head, Set<Term>> inPlay = new HashMap<>();

    Instances(Search search, Context context, Term goal) {
        this.search = search;
        Stream.concat(
                        Stream.of(goal),
                        context.knowns().stream()
                                .filter(known -> !context.isSuperseded(known))
                                .map(Step::formula))
                .forEach(formula -> Terms.each(formula, part -> {
                    if (part instanceof Application use && part.reach() == 0 && isPattern(use)) {
                        inPlay.computeIfAbsent(use.head(), head -> new LinkedHashSet<>())
                                .add(use);
                    }
                }));
    }

    /** Equality, typing and arithmetic are everywhere, and so tell nothing. */
    private boolean isPattern(Application term) {
        return !term.arguments().isEmpty() && term.shape().equals(Shape.EXPRESSION) && !search.isComputed(term.head());
    }

    /** The trigger's bindings with each such value; null if it lacks not just one value, or nothing could give it. */
    @Nullable
    List<Bindings> of(Context.Trigger trigger) {
        List<Variable> free = trigger.clause.variables().stream()
                .filter(variable -> variable.sort() == Sort.EXPRESSION && trigger.bindings.isFree(variable))
                .toList();
        if (free.size() != 1 || free.get(0).shape().arity() > 0) {
            return null;
        }
        Term wanted = free.get(0).of();
        Set<Application> patterns = new LinkedHashSet<>();
        Term body = trigger.bindings.apply(trigger.clause.conclusion());
        Terms.each(body, part -> {
            if (part instanceof Application use
                    && isPattern(use)
                    && (search.clauses.isFormula(use)
                            ? use.arguments().contains(wanted)
                            : Terms.contains(use, wanted))) {
                patterns.add(use);
            }
        });
        Set<Term> values = new LinkedHashSet<>();
        for (Application pattern : patterns) {
            Set<Term> candidates = inPlay.getOrDefault(pattern.head(), Set.of());
            search.spend(candidates.size() / 20);
            for (Term candidate : candidates) {
                Set<Term> found = new LinkedHashSet<>();
                if (fits(pattern, candidate, wanted, found) && found.size() == 1) {
                    values.addAll(found);
                }
            }
        }
        if (patterns.isEmpty() && search.chains && Terms.any(body, Abstraction.class::isInstance)) {
            return List.of();
        }
        if (patterns.isEmpty()) {
            search.deciders.stream()
                    .flatMap(decider -> decider.boundaries(body, wanted).stream())
                    .limit(BOUNDARIES)
                    .forEach(values::add);
        }
        return patterns.isEmpty() && values.isEmpty()
                ? null
                : values.stream()
                        .map(value -> trigger.bindings.with(free.get(0), value))
                        .toList();
    }

    /** The variables of inner quantifiers fit anything. */
    private static boolean fits(Term pattern, Term term, Term wanted, Set<Term> values) {
        if (pattern.equals(wanted)) {
            values.add(term);
            return term.reach() == 0;
        }
        List<Term> parts = Terms.parts(pattern);
        if (parts.isEmpty()) {
            return pattern instanceof Bound || pattern.equals(term);
        }
        return Terms.head(pattern) == Terms.head(term)
                && IntStream.range(0, parts.size())
                        .allMatch(i -> fits(parts.get(i), Terms.parts(term).get(i), wanted, values));
    }
}
