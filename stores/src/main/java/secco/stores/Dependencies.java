package secco.stores;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import secco.kernel.Assumption;
import secco.kernel.Rule;
import secco.kernel.Theorem;
import secco.stores.format.RuleEntry;

/**
 * What a rule rests on, at any remove, and what uses it. Only complete proofs count, and of several only the best.
 *
 * @param lemmas the rules that its own proof uses, through tactics too
 * @param assumptions the axioms, recursive definitions and built-in meanings
 * @param open the rules that it waits on
 * @param users the rules whose own proofs use it
 */
public record Dependencies(
        List<RuleEntry> lemmas,
        List<Assumption> assumptions,
        List<String> oracles,
        List<RuleEntry> open,
        List<RuleEntry> users) {
    /** The standing is the rule's own. Its users are looked for in the stores of the given ledgers. */
    public static Dependencies of(RuleEntry entry, Standing standing, List<Ledger> ledgers) {
        Optional<Theorem> theorem = standing.theorem();
        List<RuleEntry> users = ledgers.stream()
                .flatMap(ledger -> ledger.store().rules().stream()
                        .filter(other -> used(ledger.standing(other)).anyMatch(rule -> is(entry, rule))))
                .toList();
        return new Dependencies(
                used(standing).map(entry.file()::entry).toList(),
                theorem.stream()
                        .flatMap(found -> found.assumptions().stream())
                        .sorted(Comparator.comparing(Assumption::qualifiedName))
                        .toList(),
                standing.oracles(),
                standing.waitingOn().stream().map(entry.file()::entry).toList(),
                users);
    }

    private static boolean is(RuleEntry entry, Rule rule) {
        return rule.name().equals(entry.name())
                && rule.theory().name().equals(entry.file().name());
    }

    private static Stream<Rule> used(Standing standing) {
        return standing.theorem().map(Theorem::derivation).stream()
                .flatMap(derivation -> Stream.concat(
                        derivation.lemmas().stream(),
                        derivation.assumptions().stream()
                                .filter(Rule.class::isInstance)
                                .map(Rule.class::cast)))
                .distinct();
    }
}
