package secco.stores;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.kernel.Term;
import secco.stores.format.RuleEntry;

/** The rules of a store that automation might cite in proving another. All of them come before that rule. */
final class Lemmas {
    private final Ledger ledger;
    private final List<RuleEntry> classified;
    private final Obligations obligations;

    Lemmas(Ledger ledger) {
        this.ledger = ledger;
        Map<Boolean, List<RuleEntry>> roleless = ledger.store().theories().stream()
                .flatMap(file -> file.lineage().stream())
                .distinct()
                .filter(file -> !Library.holds(file))
                .flatMap(file -> file.rules().stream())
                .filter(entry -> entry.rule().isPresent())
                .collect(Collectors.partitioningBy(
                        entry -> entry.attributes().roles().isEmpty()));
        this.classified = requireNonNull(roleless.get(false)).stream()
                .filter(entry -> !entry.rule().orElseThrow().isAxiom())
                .toList();
        this.obligations = new Obligations(requireNonNull(roleless.get(true)));
    }

    /** The store's rules, each after those that it might cite. */
    List<RuleEntry> inOrder() {
        return ledger.store().theories().stream()
                .flatMap(file -> file.rules().stream().sorted(order()))
                .toList();
    }

    /** What a rule was good for when the store was checked. */
    Campaign.Credit credit(RuleEntry entry) {
        Standing standing = ledger.find(entry).orElse(null);
        if (Library.holds(entry.file())
                || entry.rule().filter(Rule::isAxiom).isPresent()
                || (standing != null && standing.status().isEstablished())) {
            return Campaign.Credit.ESTABLISHED;
        }
        boolean discredited = standing != null
                && (standing.status() == Status.REFUTED
                        || standing.waitingOn().stream()
                                .flatMap(lemma -> ledger.find(entry.file().entry(lemma)).stream())
                                .anyMatch(awaited -> awaited.status() == Status.REFUTED));
        return discredited ? Campaign.Credit.DISCREDITED : Campaign.Credit.UNSETTLED;
    }

    /** The rules that a conditional one waits on. */
    List<RuleEntry> awaitedBefore(RuleEntry entry) {
        return ledger.standing(entry).waitingOn().stream()
                .map(entry.file()::entry)
                .filter(other -> precedes(other, entry))
                .toList();
    }

    /** The store's own rules that a tactic would use for their attributes. */
    List<RuleEntry> classifiedBefore(RuleEntry entry) {
        return classified.stream()
                .filter(other -> other.file() == entry.file()
                        ? other.span().start() < entry.span().start()
                        : precedes(other, entry))
                .toList();
    }

    /** For an obligation, the axioms of its model and the other obligations that bear on it. */
    List<RuleEntry> obligationsFor(RuleEntry entry) {
        Rule rule = entry.rule().orElseThrow();
        return obligations.bearingOn(entry).stream()
                .filter(other -> precedes(other, entry))
                .filter(other -> other.origin().isEmpty()
                        || (other.file() == entry.file()
                                && !ledger.standing(other).waitingOn().contains(rule)))
                .sorted(Comparator.comparing((RuleEntry other) -> other.origin().isPresent())
                        .thenComparing(order()))
                .toList();
    }

    /** All that it might cite, whatever has been proved. */
    List<RuleEntry> candidates(RuleEntry entry) {
        return Stream.concat(
                        obligations.bearingOn(entry).stream().filter(other -> precedes(other, entry)),
                        classifiedBefore(entry).stream())
                .toList();
    }

    List<Term> measures(RuleEntry entry) {
        return obligations.measures(entry);
    }

    private boolean precedes(RuleEntry other, RuleEntry entry) {
        return other.file() == entry.file()
                ? order().compare(other, entry) < 0
                : entry.file().lineage().contains(other.file());
    }

    private Comparator<RuleEntry> order() {
        return Comparator.comparingInt(obligations::rank)
                .thenComparingInt(entry -> entry.span().start());
    }
}
