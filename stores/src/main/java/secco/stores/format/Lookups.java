package secco.stores.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.draft.Rulebook;

/** What the tactics in a rule's proofs have looked up, beyond attributes. Its text does not show that. */
public final class Lookups {
    private final Set<String> names = ConcurrentHashMap.newKeySet();
    private volatile boolean everyRule;

    public Lookups() {}

    /** Those of an earlier search. */
    public Lookups(List<String> names, boolean everyRule) {
        names.forEach(name -> this.names.add(name.intern()));
        this.everyRule = everyRule;
    }

    public void addAll(Lookups others) {
        names.addAll(others.names);
        if (others.everyRule) {
            everyRule = true;
        }
    }

    /** Without their qualifiers, and whether or not they were found. */
    public Set<String> names() {
        return names;
    }

    public boolean includeEveryRule() {
        return everyRule;
    }

    /** The same rulebook, with what is asked of it noted here. */
    public Rulebook watching(Rulebook book) {
        return new Rulebook() {
            @Override
            public List<Rule> rules(String attribute, List<Rule> named) {
                return book.rules(attribute, named);
            }

            @Override
            public List<Rule> rules() {
                everyRule = true;
                return book.rules();
            }

            @Override
            public Set<Rule> candidates(@Nullable Term goal, List<Term> knowns) {
                everyRule = true;
                return book.candidates(goal, knowns);
            }

            @Override
            public List<Symbol> symbols(String attribute) {
                return book.symbols(attribute);
            }

            @Override
            public Optional<Rule> rule(String name) {
                return book.rule(noted(name));
            }

            @Override
            public Optional<Symbol> symbol(String name) {
                return book.symbol(noted(name));
            }
        };
    }

    /** Thousands of proofs ask for the same few names, so one copy of each is kept. */
    private String noted(String name) {
        names.add(name.substring(name.indexOf('.') + 1).intern());
        return name;
    }
}
