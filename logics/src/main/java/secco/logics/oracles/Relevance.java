package secco.logics.oracles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/** Chooses the rules of the user's own theories that may bear on a goal, by the symbols that they share with it. */
final class Relevance {
    private static final int MOST = 120;

    private static final List<String> ATTRIBUTES =
            List.of("typing", "widening", "witness", "immediate", "backward", "intro", "forward", "unit", "rewrite");

    /** How an imported model names the axioms of a function, after the function. They have no attributes. */
    private static final List<String> SUFFIXES = List.of("-definition", "-specification");

    private final Goal goal;
    private final Set<Symbol> reached = new HashSet<>();
    private final Set<Rule> chosen = new LinkedHashSet<>();
    private final Map<Rule, List<Symbol>> candidates = new LinkedHashMap<>();

    private Relevance(Goal goal) {
        this.goal = goal;
    }

    /** The rules that the call names, and then one by one the rule that brings in the fewest new symbols. */
    static List<Rule> of(Goal goal) {
        Relevance relevance = new Relevance(goal);
        ATTRIBUTES.forEach(attribute -> goal.rules(attribute).forEach(relevance::consider));
        relevance.reach(List.of(goal.formula()));
        goal.knowns().forEach(known -> relevance.reach(Translation.formulas(known.claim())));
        goal.lemmas().forEach(relevance::choose);
        for (int i = 0; i < MOST; i++) {
            relevance.nearest().ifPresent(relevance::choose);
        }
        return new ArrayList<>(relevance.chosen);
    }

    private Optional<Rule> nearest() {
        return candidates.entrySet().stream()
                .filter(entry ->
                        entry.getValue().isEmpty() || entry.getValue().stream().anyMatch(reached::contains))
                .min(Comparator.comparingLong(entry -> entry.getValue().stream()
                        .filter(symbol -> !reached.contains(symbol))
                        .count()))
                .map(Map.Entry::getKey);
    }

    private void consider(Rule rule) {
        if (!Shipped.holds(rule.theory()) && !chosen.contains(rule) && !rewritesEquations(rule)) {
            candidates.computeIfAbsent(rule, r -> symbols(Translation.formulas(r.statement())));
        }
    }

    /** Such a rule, like the equality of records, would be tried on every pair of terms. Congruence mostly does its work. */
    private static boolean rewritesEquations(Rule rule) {
        Term conclusion = rule.statement().conclusion();
        return Shipped.name(conclusion).equals("LPF.iff")
                && Shipped.name(Terms.parts(conclusion).get(0)).equals("LPF.equals");
    }

    private void choose(Rule rule) {
        candidates.remove(rule);
        if (chosen.add(rule)) {
            reach(Translation.formulas(rule.statement()));
        }
    }

    private void reach(List<Term> terms) {
        for (Symbol symbol : symbols(terms)) {
            if (reached.add(symbol)) {
                goal.theory().definition(symbol).ifPresent(definition -> reach(List.of(definition.body())));
                SUFFIXES.forEach(suffix -> goal.rule(symbol.theory().name() + "." + symbol.name() + suffix)
                        .filter(Rule::isAxiom)
                        .ifPresent(this::consider));
            }
        }
    }

    private static List<Symbol> symbols(List<Term> terms) {
        return terms.stream()
                .flatMap(term -> Terms.heads(term).stream())
                .distinct()
                .flatMap(head -> head instanceof Symbol symbol && !Shipped.holds(symbol.theory())
                        ? Stream.of(symbol)
                        : Stream.empty())
                .toList();
    }
}
