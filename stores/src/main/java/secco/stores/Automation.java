package secco.stores;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import secco.kernel.Derivation;
import secco.kernel.Rule;
import secco.stores.format.Attempt;
import secco.stores.format.Plugins;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.tactics.Tactic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

/** Tries {@code auto} on a store's open rules, and saves the calls that succeed. */
public final class Automation {
    private static final String TACTIC = "auto";

    /** The edits that give a rule its proof, and whether all that the proof cites is established. */
    private record Found(List<Source.Edit> edits, boolean established) {}

    private final Ledger ledger;
    private final Settings settings;
    private final Duration limit;
    private final Tactic auto = Plugins.tactic(TACTIC).orElseThrow();
    private final Map<RuleEntry, CompletableFuture<Boolean>> outcomes = new LinkedHashMap<>();
    private final Lemmas lemmas;

    private Automation(Ledger ledger, Settings settings, Duration limit) {
        this.ledger = ledger;
        this.settings = settings;
        this.limit = limit;
        this.lemmas = new Lemmas(ledger);
    }

    /**
     * Gives how many proofs were found and saved. What is found does not depend on the number of jobs, unless time runs
     * out.
     *
     * @param limit the time for each rule
     */
    public static int prove(Ledger ledger, Settings settings, Duration limit) throws BadInput {
        return new Automation(ledger, settings, limit).run();
    }

    private int run() throws BadInput {
        List<RuleEntry> targets =
                ledger.store().rules().stream().filter(this::isTarget).toList();
        targets.forEach(target -> outcomes.put(target, new CompletableFuture<>()));
        List<Optional<Found>> results = Workers.map(targets, this::settle, settings, "Proving");
        Map<TheoryFile, List<Source.Edit>> edits = new LinkedHashMap<>();
        for (int i = 0; i < targets.size(); i++) {
            TheoryFile file = targets.get(i).file();
            results.get(i)
                    .ifPresent(found ->
                            edits.computeIfAbsent(file, f -> new ArrayList<>()).addAll(found.edits));
        }
        List<Diagnostic> unsaved = new ArrayList<>();
        edits.forEach((file, changes) -> {
            try {
                file.source().save(changes);
            } catch (BadInput refused) {
                unsaved.addAll(refused.diagnostics());
            }
        });
        if (!unsaved.isEmpty()) {
            throw new BadInput(unsaved);
        }
        return (int) results.stream().filter(Optional::isPresent).count();
    }

    /** A change to the model can break an obligation's proof through no fault of its author, so that is tried too. */
    private boolean isTarget(RuleEntry entry) {
        Status status = ledger.standing(entry).status();
        return status == Status.OPEN
                || (status == Status.BROKEN
                        && entry.rule().isPresent()
                        && entry.origin().isPresent());
    }

    private Optional<Found> settle(RuleEntry entry) {
        Optional<Found> found = Optional.empty();
        try {
            found = search(entry);
            return found;
        } finally {
            requireNonNull(outcomes.get(entry)).complete(found.isPresent() && found.get().established);
        }
    }

    /** It may wait for the outcome of an earlier rule. Those were started first, so it never waits for ever. */
    private boolean isEstablished(RuleEntry entry) {
        CompletableFuture<Boolean> outcome = outcomes.get(entry);
        return outcome != null ? outcome.join() : lemmas.isEstablished(entry);
    }

    /** Other obligations are leant on only if the established ones are not enough. */
    private Optional<Found> search(RuleEntry entry) {
        List<RuleEntry> related = lemmas.obligationsFor(entry);
        List<RuleEntry> established =
                related.stream().filter(this::isEstablished).toList();
        List<Rule> without = rules(lemmas.classifiedBefore(entry).stream()
                .filter(e -> !isEstablished(e))
                .toList());
        List<Supplier<Optional<Found>>> tries = new ArrayList<>();
        Reason.ByTactic plain = new Reason.ByTactic(auto, List.of(), rules(established), without);
        tries.add(() -> whole(entry, plain, true));
        if (ledger.standing(entry).status() == Status.OPEN && !entry.proofs().isEmpty()) {
            tries.add(() -> completed(entry, plain));
        }
        if (established.size() < related.size()) {
            tries.add(() -> whole(entry, new Reason.ByTactic(auto, List.of(), rules(related), without), false));
        }
        long deadline = System.nanoTime() + limit.toNanos();
        for (int i = 0; i < tries.size(); i++) {
            Duration share = Duration.ofNanos(Math.max(0, deadline - System.nanoTime()) / (tries.size() - i));
            Optional<Found> found = Workers.within(share, tries.get(i)::get);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** One call for the whole rule. The call that is saved names only the lemmas that it needs, if that replays. */
    private Optional<Found> whole(RuleEntry entry, Reason.ByTactic call, boolean established) {
        Draft start = Draft.start(entry.rule().orElseThrow());
        int goal = start.root().conclusion().id();
        Derivation derivation = elaborate(entry, start.justify(goal, call)).derivation();
        if (derivation == null) {
            return Optional.empty();
        }
        Reason.ByTactic saved = call;
        Reason.ByTactic brief = new Reason.ByTactic(
                auto,
                List.of(),
                call.using().stream().filter(derivation.lemmas()::contains).toList(),
                List.of());
        if (!brief.equals(call)) {
            Derivation replayed = elaborate(entry, start.justify(goal, brief)).derivation();
            saved = replayed != null && Collections.disjoint(replayed.lemmas(), call.without()) ? brief : call;
        }
        return Optional.of(new Found(List.of(entry.saving(place(entry), start.justify(goal, saved))), established));
    }

    /** A proof that is only a {@code ?} or an earlier call is replaced. Any other is kept. */
    private static int place(RuleEntry entry) {
        List<Span> proofs = entry.proofs();
        return IntStream.range(0, proofs.size())
                .filter(i -> proofs.get(i)
                        .of(entry.file().source().text())
                        .matches("proof\\s+by\\s+(\\?|tactic\\s+" + TACTIC + "(\\(.*\\))?)"))
                .findFirst()
                .orElse(proofs.size());
    }

    /** Finishes the author's attempt, by putting a call in place of each {@code ?} where one succeeds. */
    private Optional<Found> completed(RuleEntry entry, Reason.ByTactic call) {
        Attempt attempt = entry.attempt(ledger.standing(entry).attempt());
        Draft draft = attempt.draft();
        for (Part.Assertion goal : attempt.draft().goals()) {
            draft = draft.justify(goal.id(), call);
        }
        Elaboration result = elaborate(entry, draft);
        Derivation derivation = result.derivation();
        if (derivation == null || draft.equals(attempt.draft())) {
            return Optional.empty();
        }
        String text = ProofWriter.justification(call, Map.of(), entry.file().vocabulary());
        List<Source.Edit> edits = attempt.draft().goals().stream()
                .filter(goal -> result.mark(goal.id()).state() == Mark.State.KNOWN)
                .map(goal ->
                        new Source.Edit(requireNonNull(attempt.justifications().get(goal.id())), text))
                .toList();
        boolean established = derivation.lemmas().stream()
                .allMatch(lemma -> call.using().contains(lemma)
                        || lemmas.isEstablished(entry.file().entry(lemma)));
        return Optional.of(new Found(edits, established));
    }

    private static Elaboration elaborate(RuleEntry entry, Draft draft) {
        return Elaboration.of(draft, entry.rulebook());
    }

    private static List<Rule> rules(List<RuleEntry> entries) {
        return entries.stream().map(entry -> entry.rule().orElseThrow()).toList();
    }
}
