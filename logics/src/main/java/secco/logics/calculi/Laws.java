package secco.logics.calculi;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/** The symbols and rules of one theory from which a tactic builds its proofs. */
final class Laws {
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, Rule> rules = new HashMap<>();

    private Laws() {}

    /** Nothing unless all are in scope and some rule has a side condition, since a store's own theory may have the name. */
    static Optional<Laws> of(Goal goal, String theory, List<String> symbols, List<String> rules) {
        Laws laws = new Laws();
        symbols.forEach(name -> goal.symbol(theory + "." + name).ifPresent(symbol -> laws.symbols.put(name, symbol)));
        if (laws.symbols.size() < symbols.size()) {
            return Optional.empty();
        }
        rules.forEach(name -> goal.rule(theory + "." + name).ifPresent(rule -> laws.rules.put(name, rule)));
        boolean conditioned =
                laws.rules.values().stream().anyMatch(rule -> !rule.conditions().isEmpty());
        return conditioned && laws.rules.size() == rules.size() ? Optional.of(laws) : Optional.empty();
    }

    boolean is(String symbol, Term term) {
        return Terms.head(term) == requireNonNull(symbols.get(symbol));
    }

    /** Whether the term's head is one of the symbols. */
    boolean covers(Term term) {
        return symbols.containsValue(Terms.head(term));
    }

    Term make(String symbol, Term... arguments) {
        return requireNonNull(symbols.get(symbol)).of(arguments);
    }

    /** The values are those of the rule's metavariables, in order. */
    Line apply(String name, List<Term> values, Step... premises) {
        return apply(requireNonNull(rules.get(name)), values, premises);
    }

    private static Line apply(Rule rule, List<Term> values, Step... premises) {
        List<Variable> variables = rule.statement().variables();
        Map<Variable, Term> paired = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            paired.put(variables.get(i), values.get(i));
        }
        Instantiation instantiation = new Instantiation(paired);
        return new Line(
                instantiation.apply(rule.statement().conclusion()),
                new Justification.ByRule(rule, instantiation),
                List.of(premises));
    }

    /** Lines for those of the rules that are plain formulas. */
    static List<Step> facts(List<Rule> rules) {
        return rules.stream()
                .filter(rule -> rule.statement().isFormula())
                .<Step>map(rule -> apply(rule, List.of()))
                .toList();
    }

    static Term part(Term term, int index) {
        return Terms.parts(term).get(index);
    }
}
