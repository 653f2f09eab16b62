package secco.stores;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import secco.kernel.Box;
import secco.kernel.Derivation;
import secco.kernel.Rule;
import secco.kernel.Theorem;
import secco.stores.cache.Trial;
import secco.stores.explicit.CertificateWriter;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;

/**
 * A certificate that claims each rule of a store, with the proofs that count and those of the lemmas that they lead to.
 *
 * @param claims how many rules it claims; axioms, and rules whose statements cannot be read, are not among them
 * @param unestablished how many of those are neither proved nor rigorous
 */
public record Certification(String text, int claims, int unestablished) {
    public static Certification of(Ledger ledger, Settings settings) {
        List<RuleEntry> claimed = ledger.store().rules().stream()
                .filter(entry -> entry.rule().filter(rule -> !rule.isAxiom()).isPresent())
                .toList();
        List<RuleEntry> proved = inOrder(claimed, ledger);
        Iterator<Box> found = Workers.map(proved, entry -> proof(entry, ledger), settings, "Exporting")
                .iterator();
        Map<Rule, Box> proofs = new LinkedHashMap<>();
        proved.forEach(entry -> proofs.put(entry.rule().orElseThrow(), found.next()));
        return new Certification(
                CertificateWriter.write(
                        claimed.stream()
                                .map(entry -> entry.rule().orElseThrow())
                                .toList(),
                        proofs),
                claimed.size(),
                (int) claimed.stream()
                        .filter(entry -> !ledger.standing(entry).status().isEstablished())
                        .count());
    }

    /** A ledger keeps no explicit proofs, so the one that counts is found again in the same way. */
    private static Box proof(RuleEntry entry, Ledger ledger) {
        Standing standing = ledger.standing(entry);
        if (entry.isCarried()) {
            Derivation counted = standing.theorem().orElseThrow().derivation();
            return Carriage.of(entry, true).proofs().stream()
                    .filter(proof -> proof.derivation().lemmas().equals(counted.lemmas())
                            && proof.derivation().oracles().equals(counted.oracles()))
                    .findFirst()
                    .orElseThrow()
                    .steps();
        }
        int attempt = standing.attempt();
        Draft draft = entry.attempt(attempt).draft();
        String text = entry.proofs().get(attempt).of(entry.file().source().text());
        return ledger.cache()
                .proof(new Trial(entry, attempt, text, draft, false))
                .orElseGet(() ->
                        requireNonNull(Elaboration.of(draft, entry.rulebook()).proof()));
    }

    /** The rules with theorems that the claims lead to, each after its lemmas. Theorems form no cycle. */
    private static List<RuleEntry> inOrder(List<RuleEntry> claimed, Ledger ledger) {
        Set<RuleEntry> begun = new HashSet<>();
        Set<RuleEntry> done = new LinkedHashSet<>();
        Deque<RuleEntry> pending = new ArrayDeque<>(claimed);
        while (!pending.isEmpty()) {
            RuleEntry entry = pending.pop();
            Theorem theorem = ledger.standing(entry).theorem().orElse(null);
            if (theorem != null && begun.add(entry)) {
                pending.push(entry);
                theorem.derivation()
                        .lemmas()
                        .forEach(lemma -> pending.push(entry.file().entry(lemma)));
            } else if (theorem != null) {
                done.add(entry);
            }
        }
        return List.copyOf(done);
    }
}
