package secco.stores;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import secco.kernel.Derivation;
import secco.kernel.Rule;
import secco.kernel.Theorem;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;

/**
 * Turns derivations into theorems, in an order that gives each rule its best status: first all that can be proved, then
 * all that can be made rigorous, then the conditional ones. What remains cites itself, at some remove, or waits on a rule
 * that does. A counterexample yields only to a proof that is checked down to axioms.
 */
final class Settlement {
    /** An attempt that is whole, and how many of the rules that it cites are not settled yet. */
    private static final class Candidate {
        final RuleEntry entry;
        final Derivation derivation;
        int missing;

        Candidate(RuleEntry entry, Derivation derivation) {
            this.entry = entry;
            this.derivation = derivation;
            this.missing = derivation.lemmas().size();
        }
    }

    private final Map<RuleEntry, Replay> replays;
    private final Map<RuleEntry, Standing> standings = new HashMap<>();
    private final Map<Rule, Theorem> theorems = new HashMap<>();
    private final Map<Rule, List<Candidate>> citing = new HashMap<>();
    private final Deque<Candidate> plain = new ArrayDeque<>();
    private final Deque<Candidate> oracular = new ArrayDeque<>();

    Settlement(Map<RuleEntry, Replay> replays) {
        this.replays = replays;
    }

    Map<RuleEntry, Standing> settle() {
        replays.forEach((entry, replay) -> replay.derivations().keySet().forEach(derivation -> {
            Candidate candidate = new Candidate(entry, derivation);
            derivation
                    .lemmas()
                    .forEach(lemma -> citing.computeIfAbsent(lemma, rule -> new ArrayList<>())
                            .add(candidate));
            offer(candidate);
        }));
        propagate();
        replays.forEach((entry, replay) -> {
            if (replay.derivations().isEmpty()) {
                record(entry, Standing.withoutTheorem(entry, replay));
            }
        });
        propagate();
        for (List<RuleEntry> component : Components.of(List.copyOf(replays.keySet()), this::unsettledLemmas)) {
            List<RuleEntry> circle = component.stream()
                    .filter(entry -> !standings.containsKey(entry))
                    .toList();
            circle.forEach(entry ->
                    record(entry, Standing.withoutTheorem(entry, replay(entry).with(circular(entry, circle)))));
            propagate();
        }
        return standings;
    }

    private void propagate() {
        while (!plain.isEmpty() || !oracular.isEmpty()) {
            Candidate candidate = (plain.isEmpty() ? oracular : plain).remove();
            if (!standings.containsKey(candidate.entry)) {
                Theorem theorem = new Theorem(candidate.derivation, theorems);
                Replay replay = replay(candidate.entry);
                if (theorem.grade() == Theorem.Grade.PROVED
                        || replay.refutation().confirmed() == null) {
                    theorems.put(theorem.rule(), theorem);
                    record(candidate.entry, Standing.of(theorem, replay));
                } else {
                    record(candidate.entry, Standing.withoutTheorem(candidate.entry, replay));
                }
            }
        }
    }

    private void record(RuleEntry entry, Standing standing) {
        standings.put(entry, standing);
        for (Candidate candidate : entry.rule().map(citing::get).orElse(List.of())) {
            candidate.missing--;
            offer(candidate);
        }
    }

    private void offer(Candidate candidate) {
        if (candidate.missing == 0) {
            (candidate.derivation.oracles().isEmpty() ? plain : oracular).add(candidate);
        }
    }

    private List<RuleEntry> unsettledLemmas(RuleEntry entry) {
        return standings.containsKey(entry)
                ? List.of()
                : replay(entry).derivations().keySet().stream()
                        .flatMap(derivation -> derivation.lemmas().stream())
                        .map(entry.file()::entry)
                        .toList();
    }

    private Replay replay(RuleEntry entry) {
        return requireNonNull(replays.get(entry));
    }

    private static Diagnostic circular(RuleEntry entry, List<RuleEntry> circle) {
        String others = circle.stream()
                .filter(other -> other != entry)
                .limit(5)
                .map(RuleEntry::name)
                .collect(Collectors.joining(", "));
        return entry.file()
                .source()
                .diagnostic(
                        (entry.isCarried() ? entry.span() : entry.proofs().get(0)).start(),
                        entry.name()
                                + (others.isEmpty()
                                        ? ": the proof cites the rule itself"
                                        : ": the proof is in a cycle with " + others));
    }
}
