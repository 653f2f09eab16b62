package secco.stores;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Derivation;
import secco.stores.cache.Cache;
import secco.stores.cache.Discovery;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;
import secco.stores.text.Source;
import secco.stores.text.Span;

/**
 * What automation has found for one rule.
 *
 * @param counterexample if there is one, there are no proofs
 */
record Finding(List<Proof> proofs, @Nullable Counterexample counterexample) {
    static final Finding NOTHING = new Finding(List.of(), null);

    /**
     * @param attempt the position that it will have among the rule's attempts
     * @param text the attempt, as the edits leave it
     * @param derivation the kernel's word on the attempt, as the edits leave it
     * @param discovery its explicit steps, until the cache has them
     */
    record Proof(
            int attempt,
            String text,
            List<Source.Edit> edits,
            Derivation derivation,
            Duration time,
            @Nullable Discovery discovery) {}

    /** Hands its explicit proofs to a cache, and gives the finding without them: those of a whole store would fill the heap. */
    Finding keptIn(Cache cache) {
        List<Proof> kept = new ArrayList<>();
        for (Proof proof : proofs) {
            if (proof.discovery != null) {
                cache.keep(proof.discovery);
            }
            kept.add(new Proof(proof.attempt, proof.text, proof.edits, proof.derivation, proof.time, null));
        }
        return new Finding(kept, counterexample);
    }

    /** The edits that save it, and that remove the rule's counterexamples that no longer hold. */
    List<Source.Edit> edits(RuleEntry entry, List<Span> lapsed) {
        List<Source.Edit> edits = new ArrayList<>();
        proofs.forEach(proof -> edits.addAll(proof.edits));
        Iterator<Span> obsolete = lapsed.iterator();
        if (counterexample != null) {
            String clause = counterexample.written(entry.file().vocabulary());
            edits.add(
                    obsolete.hasNext()
                            ? new Source.Edit(obsolete.next(), clause)
                            : entry.saving(entry.proofs().size(), clause));
        }
        obsolete.forEachRemaining(clause -> edits.add(entry.removing(clause)));
        return edits;
    }

    /**
     * The same change, for a file that is no longer as it was read.
     *
     * @param saved what the file was given for this rule before, if anything
     */
    List<Amendment> amendments(RuleEntry entry, List<Span> lapsed, @Nullable Finding saved) {
        List<Amendment> amendments = new ArrayList<>();
        Finding earlier = saved == null ? NOTHING : saved;
        Stream.concat(proofs.stream(), earlier.proofs.stream())
                .map(Proof::attempt)
                .distinct()
                .forEach(place -> amendments.add(new Amendment(earlier.attempt(entry, place), attempt(entry, place))));
        amendments.add(new Amendment(earlier.refutation(entry), refutation(entry)));
        if (saved == null) {
            lapsed.forEach(clause -> amendments.add(new Amendment(Amendment.text(entry, clause), "")));
        }
        amendments.removeIf(amendment -> amendment.before().equals(amendment.after()));
        return amendments;
    }

    private String attempt(RuleEntry entry, int place) {
        return proofs.stream()
                .filter(proof -> proof.attempt == place)
                .map(proof -> proof.text.replaceAll("\r\n?", "\n"))
                .findFirst()
                .orElseGet(() -> place < entry.proofs().size()
                        ? Amendment.text(entry, entry.proofs().get(place))
                        : "");
    }

    private String refutation(RuleEntry entry) {
        return counterexample == null ? "" : counterexample.written(entry.file().vocabulary());
    }
}
