package secco.stores;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import secco.kernel.Oracle;
import secco.stores.cache.Discovery;
import secco.stores.cache.Trial;
import secco.stores.format.Attempt;
import secco.stores.format.Lookups;
import secco.stores.format.Plugins;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.tactics.Tactic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

/** The justifications that automation tries on one rule, and the edits that save them. */
final class Calls {
    static final Tactic AUTO = Plugins.tactic("auto").orElseThrow();

    private final RuleEntry entry;
    private final Standing standing;
    private final Draft start;

    Calls(RuleEntry entry, Standing standing) {
        this.entry = entry;
        this.standing = standing;
        this.start = Draft.start(entry.rule().orElseThrow());
    }

    static List<Tactic> tactics(Class<? extends Tactic> kind) {
        return Plugins.tactics().stream().filter(kind::isInstance).toList();
    }

    Reason onHypotheses(Oracle oracle) {
        return new Reason.ByOracle(
                oracle, start.root().hypotheses().stream().map(Part.Given::id).toList());
    }

    /**
     * One justification for the whole rule. What is checked is the text that will be saved, so that need not be replayed.
     *
     * @param taken the positions that new proofs have already
     */
    Optional<Finding.Proof> whole(Reason reason, List<Integer> taken) {
        long began = System.nanoTime();
        String text = written(reason);
        Lookups lookups = new Lookups();
        Elaboration result = elaborate(entry.attempt(text).draft(), lookups);
        int place = IntStream.iterate(0, i -> i + 1)
                .filter(i -> !taken.contains(i) && (i >= entry.proofs().size() || isReplaceable(i, reason)))
                .findFirst()
                .orElseThrow();
        return proof(place, List.of(entry.saving(place, text)), text, result, lookups, began);
    }

    /** A proof that is only a {@code ?} or an earlier call of {@code auto}, or of the same, is replaced. Any other is kept. */
    private boolean isReplaceable(int attempt, Reason reason) {
        String same = Pattern.quote(written(reason).replaceFirst("\\(.*", ""));
        return entry.proofs()
                .get(attempt)
                .of(entry.file().source().text())
                .replaceAll("\\s+", " ")
                .matches("proof by \\?|(proof by tactic " + AUTO.name() + "|" + same + ")(\\(.*\\))?");
    }

    /** Finishes the author's attempt, by putting a call in place of each {@code ?} where one succeeds. */
    Optional<Finding.Proof> completed(Reason.ByTactic call) {
        long began = System.nanoTime();
        Attempt attempt = entry.attempt(standing.attempt());
        Reason read = entry.attempt(written(call)).draft().root().conclusion().reason();
        Draft draft = attempt.draft();
        for (Part.Assertion goal : attempt.draft().goals()) {
            draft = draft.justify(goal.id(), read);
        }
        if (draft.equals(attempt.draft())) {
            return Optional.empty();
        }
        Lookups lookups = new Lookups();
        Elaboration result = elaborate(draft, lookups);
        String text = ProofWriter.justification(call, Map.of(), entry.file().vocabulary());
        List<Source.Edit> edits = attempt.draft().goals().stream()
                .filter(goal -> result.mark(goal.id()).state() == Mark.State.KNOWN)
                .map(goal ->
                        new Source.Edit(requireNonNull(attempt.justifications().get(goal.id())), text))
                .toList();
        Source source = entry.file().source();
        Span span = entry.proofs().get(standing.attempt());
        String edited = source.edited(edits).text();
        String whole = edited.substring(
                span.start(), span.end() + edited.length() - source.text().length());
        return proof(standing.attempt(), edits, whole, result, lookups, began);
    }

    /** @param text the attempt, as the edits leave it */
    private Optional<Finding.Proof> proof(
            int place, List<Source.Edit> edits, String text, Elaboration result, Lookups lookups, long began) {
        return Optional.ofNullable(result.derivation()).map(derivation -> {
            Trial trial = new Trial(entry, place, text, entry.attempt(text).draft(), false);
            Discovery discovery = new Discovery(trial, requireNonNull(result.proof()), lookups);
            return new Finding.Proof(
                    place, text, edits, derivation, Duration.ofNanos(System.nanoTime() - began), discovery);
        });
    }

    private String written(Reason reason) {
        return ProofWriter.write(
                start.justify(start.root().conclusion().id(), reason),
                entry.file().vocabulary());
    }

    private Elaboration elaborate(Draft draft, Lookups lookups) {
        return Elaboration.of(draft, lookups.watching(entry.rulebook()));
    }
}
