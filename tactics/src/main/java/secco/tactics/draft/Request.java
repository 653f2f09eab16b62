package secco.tactics.draft;

import java.util.List;
import java.util.Optional;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.tactics.Goal;

/** The goal that a built-in tactic is given for one call. */
record Request(Theory theory, Term formula, List<Step> knowns, Reason.ByTactic call, Rulebook rulebook)
        implements Goal {
    @Override
    public List<Rule> rules(String attribute) {
        return rulebook.rules(attribute, call.using()).stream()
                .filter(rule -> !call.without().contains(rule))
                .toList();
    }

    @Override
    public List<Symbol> symbols(String attribute) {
        return rulebook.symbols(attribute);
    }

    @Override
    public List<Rule> lemmas() {
        return call.using();
    }

    @Override
    public List<Term> terms() {
        return call.terms();
    }

    @Override
    public Optional<Rule> rule(String name) {
        return rulebook.rule(name);
    }

    @Override
    public Optional<Symbol> symbol(String name) {
        return rulebook.symbol(name);
    }
}
