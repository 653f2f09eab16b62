package secco.tactics.auto;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.tactics.Goal;

/** What one tactic asks of another: a different formula or different knowns, under the same rules or fewer. */
public record Subgoal(Goal whole, Term formula, List<Step> knowns, List<Term> terms, Set<Rule> hidden) implements Goal {
    public Subgoal(Goal whole, Term formula, List<Step> knowns) {
        this(whole, formula, knowns, List.of(), Set.of());
    }

    @Override
    public Theory theory() {
        return whole.theory();
    }

    @Override
    public List<Rule> rules(String attribute) {
        return whole.rules(attribute).stream()
                .filter(rule -> !hidden.contains(rule))
                .toList();
    }

    @Override
    public List<Symbol> symbols(String attribute) {
        return whole.symbols(attribute);
    }

    @Override
    public List<Rule> lemmas() {
        return whole.lemmas();
    }

    @Override
    public Optional<Rule> rule(String name) {
        return whole.rule(name);
    }

    @Override
    public Optional<Symbol> symbol(String name) {
        return whole.symbol(name);
    }
}
