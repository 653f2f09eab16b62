package secco.kernel;

import java.util.List;
import java.util.Set;

/** A checked proof of a rule from the rules it cites, which may be unproved. Only the checker makes one. */
public final class Derivation implements Verdict {
    private final Rule rule;
    private final List<Rule> lemmas;
    private final List<Assumption> assumptions;
    private final List<String> oracles;

    Derivation(Rule rule, Set<Rule> lemmas, Set<Assumption> assumptions, Set<String> oracles) {
        this.rule = rule;
        this.lemmas = List.copyOf(lemmas);
        this.assumptions = List.copyOf(assumptions);
        this.oracles = List.copyOf(oracles);
    }

    public Rule rule() {
        return rule;
    }

    /** The rules that it cites, other than axioms. */
    public List<Rule> lemmas() {
        return lemmas;
    }

    public List<Assumption> assumptions() {
        return assumptions;
    }

    public List<String> oracles() {
        return oracles;
    }
}
