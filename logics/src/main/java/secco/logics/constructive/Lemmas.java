package secco.logics.constructive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.constructive.Calculus.Sign;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * Instantiates named rules and sequent hypotheses for a world. The conclusion may match a falsehood, and the hypotheses
 * match truths. A variable that is still free then ranges over the world's terms.
 */
final class Lemmas {
    private final Clauses clauses;
    private final Horizon horizon;
    private final Budget budget;
    private final Map<Schema, Map<List<Term>, Clause>> instances = new LinkedHashMap<>();

    /** The hypotheses of the schemas are formulas. */
    Lemmas(List<Schema> schemas, Clauses clauses, Horizon horizon, Budget budget) {
        this.clauses = clauses;
        this.horizon = horizon;
        this.budget = budget;
        schemas.forEach(schema -> instances.put(schema, new LinkedHashMap<>()));
    }

    /** Settles the instances, and says whether some were new to the solver. */
    boolean instantiate(World world) {
        boolean added = false;
        for (Map.Entry<Schema, Map<List<Term>, Clause>> entry : instances.entrySet()) {
            for (List<Term> values : candidates(entry.getKey().statement(), world)) {
                Clause clause = entry.getValue().get(values);
                int generation = values.stream()
                        .mapToInt(value -> clauses.generation(value) + 1)
                        .max()
                        .orElse(0);
                if (clause != null) {
                    world.satisfy(clause);
                } else if (horizon.admits(generation)) {
                    clause = clauses.instance(entry.getKey(), values, generation);
                    clause.antecedents.forEach(clauses::introduce);
                    clause.succedents.forEach(clauses::eliminate);
                    entry.getValue().put(values, clause);
                    added = true;
                }
            }
        }
        return added;
    }

    private Set<List<Term>> candidates(Sequent statement, World world) {
        List<Bindings> found = new ArrayList<>(List.of(Bindings.of(statement)));
        found.addAll(matches(statement.conclusion(), found, world.falsehoods));
        for (Sequent hypothesis : statement.hypotheses()) {
            found = matches(hypothesis.conclusion(), found, world.truths);
        }
        for (Variable variable : statement.variables()) {
            if (found.stream().anyMatch(bindings -> bindings.isFree(variable))) {
                found = completions(
                        variable, found, variable.shape().equals(Shape.EXPRESSION) ? terms(world) : Set.of());
            }
        }
        Set<List<Term>> candidates = new LinkedHashSet<>();
        found.forEach(bindings -> candidates.add(statement.variables().stream()
                .map(variable -> bindings.apply(Terms.value(variable)))
                .toList()));
        return candidates;
    }

    private List<Bindings> matches(Term pattern, List<Bindings> partial, List<Formula> formulas) {
        List<Bindings> found = new ArrayList<>();
        for (Bindings bindings : partial) {
            if (bindings.determines(pattern)) {
                found.add(bindings);
            } else {
                budget.spend(Budget.TERM * (long) formulas.size());
                formulas.stream()
                        .flatMap(formula -> Stream.ofNullable(Matcher.first(pattern, formula.term(), bindings)))
                        .forEach(found::add);
            }
        }
        return found;
    }

    private List<Bindings> completions(Variable variable, List<Bindings> partial, Set<Term> terms) {
        List<Bindings> found = new ArrayList<>();
        for (Bindings bindings : partial) {
            if (bindings.isFree(variable)) {
                budget.spend(Budget.TERM * 4L * terms.size());
                terms.forEach(term -> found.add(bindings.with(variable, term)));
            } else {
                found.add(bindings);
            }
        }
        return found;
    }

    /** Every term denotes, so any will serve where the world has none. */
    private Set<Term> terms(World world) {
        budget.spend(Budget.TERM * (long) world.size());
        Set<Term> terms = new LinkedHashSet<>();
        Stream.concat(world.truths.stream(), world.falsehoods.stream())
                .filter(formula -> formula.kind() == Formula.Kind.ATOM)
                .flatMap(atom -> Terms.parts(atom.term()).stream())
                .forEach(argument -> Terms.each(argument, term -> {
                    if (Terms.isClosedExpression(term) && horizon.admits(clauses.generation(term) + 1)) {
                        terms.add(term);
                    }
                }));
        return terms.isEmpty() ? Set.of(clauses.calculus.make(Sign.FALSE)) : terms;
    }
}
