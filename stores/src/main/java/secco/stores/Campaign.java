package secco.stores;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import secco.kernel.Derivation;
import secco.kernel.Oracle;
import secco.kernel.Rule;
import secco.kernel.Term;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;
import secco.stores.text.Mistake;
import secco.tactics.Tactic;
import secco.tactics.draft.Reason;

/** The attempts on one rule, in their order. Each has a share of the time left, so what one does not use goes to the rest. */
final class Campaign {
    /** What a rule is good for as a lemma, best first. */
    enum Credit {
        ESTABLISHED,
        UNSETTLED,
        /** It is refuted, or waits on a rule that is. */
        DISCREDITED
    }

    /**
     * What a run's campaigns share.
     *
     * @param heap held alone by an attempt that must have all the memory
     */
    record Means(
            boolean believesOracles,
            List<Tactic> specialists,
            List<Tactic> consultants,
            List<Oracle> oracles,
            Duration limit,
            ReadWriteLock heap) {}

    private static final long QUICK_STEPS = 150_000;
    private static final long LONG_STEPS = 3_000_000;

    /** The weight decides its share of the time. It says whether the campaign is over. */
    private record Stage(int weight, BooleanSupplier attempt) {}

    private final RuleEntry entry;
    private final Standing standing;
    private final Means means;
    private final Function<RuleEntry, Credit> credits;
    private final Consumer<Finding> keep;
    private final Calls calls;
    private final Allowance allowance;
    private final List<Finding.Proof> proofs = new ArrayList<>();
    private Credit credit;
    private double share;

    Campaign(
            RuleEntry entry,
            Standing standing,
            Means means,
            Function<RuleEntry, Credit> credits,
            Consumer<Finding> keep) {
        this.entry = entry;
        this.standing = standing;
        this.means = means;
        this.credits = credits;
        this.keep = keep;
        this.calls = new Calls(entry, standing);
        this.allowance = new Allowance(means.limit);
        this.credit = standing.status() == Status.CONDITIONAL ? Credit.DISCREDITED : Credit.UNSETTLED;
    }

    /**
     * A proof that leans on unsettled obligations is kept, since it will be the best once they are proved, but the campaign
     * goes on without them.
     */
    Credit run(List<RuleEntry> obligations, List<RuleEntry> classified, List<Term> measures) {
        List<Rule> established = rules(obligations, Credit.ESTABLISHED::equals);
        List<Rule> unrefuted = rules(obligations, other -> other != Credit.DISCREDITED);
        List<Rule> without = rules(classified, other -> other != Credit.ESTABLISHED);
        boolean leans = established.size() < unrefuted.size();

        List<Term> hints = new ArrayList<>(measures);
        List<Stage> stages = new ArrayList<>();
        stages.add(new Stage(6, () -> refute(QUICK_STEPS)));
        stages.add(new Stage(4, () -> {
            attempt(() -> Examples.search(entry, LONG_STEPS)).ifPresent(hints::addAll);
            return false;
        }));
        stages.add(new Stage(24, () -> call(Calls.AUTO, unrefuted, without, hints)));
        if (standing.status() == Status.OPEN && !entry.proofs().isEmpty()) {
            Reason.ByTactic call = new Reason.ByTactic(Calls.AUTO, List.of(), established, without);
            stages.add(new Stage(
                    16, () -> accept(attempt(() -> calls.completed(call)).filter(this::counts))));
        }
        if (leans) {
            stages.add(new Stage(6, () -> !proofs.isEmpty() && call(Calls.AUTO, established, without, hints)));
        }
        stages.add(new Stage(2, () -> refute(LONG_STEPS)));
        // A model's obligations need more than logic, and there are thousands of them.
        for (Tactic specialist : entry.origin().isEmpty() ? means.specialists : List.<Tactic>of()) {
            stages.add(new Stage(8, () -> call(specialist, established, without, List.of())));
        }
        for (Tactic consultant : means.consultants) {
            stages.add(new Stage(5, () -> call(consultant, established, without, List.of())));
        }
        for (Oracle oracle : means.oracles) {
            stages.add(new Stage(1, () -> accept(whole(calls.onHypotheses(oracle)))));
        }
        for (Tactic consultant : leans ? means.consultants : List.<Tactic>of()) {
            stages.add(new Stage(3, () -> proofs.isEmpty() && call(consultant, unrefuted, without, List.of())));
        }
        int weights = stages.stream().mapToInt(Stage::weight).sum();
        for (Stage stage : stages) {
            share = (double) stage.weight / weights;
            weights -= stage.weight;
            if (stage.attempt.getAsBoolean()) {
                break;
            }
        }
        return credit;
    }

    private List<Rule> rules(List<RuleEntry> entries, Predicate<Credit> wanted) {
        return entries.stream()
                .filter(other -> wanted.test(credits.apply(other)))
                .map(other -> other.rule().orElseThrow())
                .toList();
    }

    private boolean refute(long steps) {
        Optional<Counterexample> found = attempt(() -> Refutation.search(entry, steps));
        found.ifPresent(counterexample -> {
            credit = Credit.DISCREDITED;
            keep.accept(new Finding(List.of(), counterexample));
        });
        return found.isPresent();
    }

    /** The call that is saved names only the lemmas that it needs, if that replays. */
    private boolean call(Tactic tactic, List<Rule> using, List<Rule> without, List<Term> terms) {
        Reason.ByTactic call = new Reason.ByTactic(tactic, List.of(), using, without, List.copyOf(terms));
        Optional<Finding.Proof> found = whole(call);
        if (found.isEmpty()) {
            return false;
        }
        Derivation derivation = found.get().derivation();
        Reason.ByTactic brief = new Reason.ByTactic(
                tactic,
                List.of(),
                using.stream()
                        .filter(rule -> derivation.lemmas().contains(rule)
                                || derivation.assumptions().contains(rule))
                        .toList(),
                List.of(),
                call.terms());
        if (brief.equals(call)) {
            return accept(found);
        }
        keep.accept(new Finding(Stream.concat(proofs.stream(), found.stream()).toList(), null));
        return accept(whole(brief)
                .filter(replayed -> Collections.disjoint(replayed.derivation().lemmas(), without))
                .filter(replayed ->
                        derivation.oracles().containsAll(replayed.derivation().oracles()))
                .or(() -> found));
    }

    private Optional<Finding.Proof> whole(Reason reason) {
        List<Integer> taken = proofs.stream().map(Finding.Proof::attempt).toList();
        return attempt(() -> calls.whole(reason, taken)).filter(this::counts);
    }

    private boolean counts(Finding.Proof proof) {
        return means.believesOracles || proof.derivation().oracles().isEmpty();
    }

    private boolean accept(Optional<Finding.Proof> found) {
        found.ifPresent(proof -> {
            proofs.add(proof);
            credit = creditOf(proof.derivation().lemmas(), entry, credits);
            keep.accept(new Finding(List.copyOf(proofs), null));
        });
        return credit == Credit.ESTABLISHED;
    }

    /** The credit of a rule whose proof leans on some lemmas. */
    static Credit creditOf(List<Rule> lemmas, RuleEntry entry, Function<RuleEntry, Credit> credits) {
        return lemmas.stream()
                .map(lemma -> credits.apply(entry.file().entry(lemma)))
                .max(Comparator.naturalOrder())
                .orElse(Credit.ESTABLISHED);
    }

    /** Memory may have run out through the fault of another job, so the attempt is then made again, alone. */
    private <R> Optional<R> attempt(Callable<Optional<R>> work) {
        for (Lock lock : List.of(means.heap.readLock(), means.heap.writeLock())) {
            lock.lock();
            try {
                return allowance.spend(share, work);
            } catch (StackOverflowError | LinkageError | Mistake failure) {
                break;
            } catch (OutOfMemoryError full) {
                // On to the other lock.
            } finally {
                lock.unlock();
            }
        }
        return Optional.empty();
    }
}
