package secco.stores;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import secco.kernel.Derivation;
import secco.stores.cache.Cache;
import secco.stores.cache.Discovery;
import secco.stores.cache.Trial;
import secco.stores.format.Attempt;
import secco.stores.format.Counterexample;
import secco.stores.format.Explanation;
import secco.stores.format.Lookups;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

/**
 * What came of checking a rule's attempts, each on its own, taking the rules they cite on trust.
 *
 * @param derivations the attempts that are whole, with their positions
 * @param unfinished the position of the first attempt that is merely unfinished, or -1
 * @param unreadable the text that cannot be read, in any of them
 * @param problems why those that can be read are broken
 * @param lookups what its tactics asked for
 */
record Replay(
        Map<Derivation, Integer> derivations,
        int unfinished,
        List<Diagnostic> unreadable,
        List<Diagnostic> problems,
        Refutation refutation,
        Lookups lookups,
        Duration time) {
    /** Without oracles, a line justified by one counts as open, and so does an attempt whose tactics consult one. */
    static Replay of(RuleEntry entry, boolean oracles, Cache cache) {
        long start = System.nanoTime();
        Map<Derivation, Integer> derivations = new LinkedHashMap<>();
        List<Diagnostic> problems = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        int unfinished = -1;
        Lookups lookups = new Lookups();
        Source source = entry.file().source();
        if (entry.isCarried()) {
            Carriage carriage = Carriage.of(entry, oracles);
            carriage.proofs().stream()
                    .map(Carriage.Proof::derivation)
                    .filter(derivation -> oracles || derivation.oracles().isEmpty())
                    .forEach(derivation -> derivations.put(derivation, 0));
            problems.addAll(carriage.problems());
        }
        for (int i = 0; i < entry.proofs().size() && entry.rule().isPresent(); i++) {
            try {
                Attempt attempt = entry.attempt(i);
                mistakes.addAll(attempt.mistakes());
                Draft draft = oracles ? attempt.draft() : withoutOracles(attempt.draft());
                Trial trial = new Trial(
                        entry,
                        i,
                        entry.proofs().get(i).of(source.text()),
                        draft,
                        !oracles && !draft.equals(attempt.draft()));
                Derivation recalled = cache.recall(trial, lookups).orElse(null);
                Elaboration result = recalled == null ? elaborate(trial, lookups, cache) : null;
                Derivation derivation = result == null ? recalled : result.derivation();
                if (derivation != null && (oracles || derivation.oracles().isEmpty())) {
                    derivations.put(derivation, i);
                } else if (result != null && result.objection() != null) {
                    if (attempt.mistakes().isEmpty()) {
                        problems.add(explain(entry, attempt, requireNonNull(result.culprit()), result.objection()));
                    }
                } else if (unfinished < 0) {
                    unfinished = i;
                }
            } catch (Mistake mistake) {
                mistakes.add(mistake);
            } catch (StackOverflowError tooDeep) {
                problems.add(source.diagnostic(
                        entry.proofs().get(i).start(), entry.name() + ": the proof is nested too deeply"));
            } catch (OutOfMemoryError | LinkageError failure) {
                problems.add(source.diagnostic(
                        entry.proofs().get(i).start(), entry.name() + ": checking the proof failed with " + failure));
            }
        }
        Refutation refutation = Refutation.of(entry);
        mistakes.addAll(refutation.mistakes());
        List<Diagnostic> unreadable = new ArrayList<>();
        for (Mistake mistake : mistakes) {
            unreadable.add(source.diagnostic(mistake.offset(), entry.name() + ": " + mistake.problem()));
        }
        return new Replay(
                derivations,
                unfinished,
                unreadable,
                problems,
                refutation,
                lookups,
                Duration.ofNanos(System.nanoTime() - start));
    }

    private static Elaboration elaborate(Trial trial, Lookups lookups, Cache cache) {
        Lookups own = new Lookups();
        try {
            Elaboration result =
                    Elaboration.of(trial.draft(), own.watching(trial.entry().rulebook()));
            if (result.proof() != null) {
                cache.offer(new Discovery(trial, result.proof(), own), result.searching());
            }
            return result;
        } finally {
            lookups.addAll(own);
        }
    }

    static Draft withoutOracles(Draft draft) {
        return draft.justifyAll(line -> line.reason() instanceof Reason.ByOracle ? new Reason.Open() : line.reason());
    }

    private static Diagnostic explain(RuleEntry entry, Attempt attempt, int culprit, Objection objection) {
        int line = attempt.draft().part(culprit) instanceof Part.Subproof box
                ? box.conclusion().id()
                : culprit;
        Span span = requireNonNull(attempt.justifications().get(line));
        String label = requireNonNull(attempt.labels().get(line));
        String place = label.equals("qed")
                ? "the last line"
                : label.endsWith(".c")
                        ? "the last line of box " + label.substring(0, label.length() - 2)
                        : "line " + label;
        Source source = entry.file().source();
        return source.diagnostic(
                span.start(),
                entry.name() + ": " + place + " does not follow by "
                        + span.of(source.text()).replaceAll("\\s+", " ") + ": "
                        + Explanation.of(objection, entry.file().vocabulary().printer()));
    }

    Replay with(Diagnostic problem) {
        return new Replay(
                derivations,
                unfinished,
                unreadable,
                Stream.concat(problems.stream(), Stream.of(problem)).toList(),
                refutation,
                lookups,
                time);
    }

    /** Whether a problem gives a line of some tactic's text. */
    boolean blamesTactic() {
        return problems.stream().anyMatch(problem -> problem.message().contains(", line "));
    }

    /** For the same text, where it stands in a later reading. */
    Replay moved(RuleEntry from, RuleEntry to) {
        if (from == to
                || (unreadable.isEmpty()
                        && problems.isEmpty()
                        && from.counterexamples().isEmpty())) {
            return this;
        }
        Diagnostic was = from.file().source().diagnostic(from.span().start(), "");
        Diagnostic now = to.file().source().diagnostic(to.span().start(), "");
        UnaryOperator<Diagnostic> move = old -> new Diagnostic(
                now.file(),
                old.line() + now.line() - was.line(),
                old.column() + (old.line() == was.line() ? now.column() - was.column() : 0),
                old.message());
        List<Span> lapsed = refutation.lapsed().stream()
                .map(clause -> to.counterexamples().get(from.counterexamples().indexOf(clause)))
                .toList();
        return new Replay(
                derivations,
                unfinished,
                unreadable.stream().map(move).toList(),
                problems.stream().map(move).toList(),
                new Refutation(refutation.confirmed(), lapsed, List.of()),
                lookups,
                time);
    }

    /** As it will be once a finding is saved. */
    Replay with(Finding finding) {
        Map<Derivation, Integer> whole = new LinkedHashMap<>(derivations);
        Duration total = time;
        for (Finding.Proof proof : finding.proofs()) {
            whole.values().remove(proof.attempt());
            whole.put(proof.derivation(), proof.attempt());
            total = total.plus(proof.time());
        }
        Counterexample counterexample =
                finding.counterexample() != null ? finding.counterexample() : refutation.confirmed();
        return new Replay(
                whole,
                unfinished,
                unreadable,
                problems,
                new Refutation(counterexample, List.of(), List.of()),
                lookups,
                total);
    }
}
