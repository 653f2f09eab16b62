package secco.stores;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.stream.Stream;
import secco.stores.format.Plugins;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Plural;
import secco.tactics.auto.Consultant;
import secco.tactics.auto.Specialist;

/** Looks for proofs and counterexamples of a store's open rules, and saves them as they are found. */
public final class Automation {
    /** How many rules have gained a proof, and how many a counterexample. */
    public record Tally(int proofs, int counterexamples) {
        static Tally of(Collection<Finding> findings) {
            return new Tally(
                    (int) findings.stream().filter(f -> !f.proofs().isEmpty()).count(), (int) findings.stream()
                            .filter(f -> f.counterexample() != null)
                            .count());
        }

        public int total() {
            return proofs + counterexamples;
        }

        /** As in a sentence. */
        @Override
        public String toString() {
            String refuted = Plural.of(counterexamples, "counterexample");
            return counterexamples == 0
                    ? Plural.of(proofs, "proof")
                    : proofs == 0 ? refuted : Plural.of(proofs, "proof") + " and " + refuted;
        }
    }

    private final Ledger ledger;
    private final Settings settings;
    private final Lemmas lemmas;
    private final Campaign.Means means;
    private final Map<RuleEntry, Campaign.Credit> outcomes = new ConcurrentHashMap<>();
    private Map<RuleEntry, Finding> findings = Map.of();

    private Automation(Ledger ledger, Settings settings, Duration limit) {
        this.ledger = ledger;
        this.settings = settings;
        this.lemmas = new Lemmas(ledger);
        this.means = new Campaign.Means(
                settings.oracles(),
                Calls.tactics(Specialist.class),
                settings.oracles() ? Calls.tactics(Consultant.class) : List.of(),
                settings.oracles() ? Plugins.oracles() : List.of(),
                limit,
                new ReentrantReadWriteLock());
    }

    /** Gives how many proofs and counterexamples a {@link #run} finds. */
    public static int prove(Ledger ledger, Settings settings, Duration limit) throws BadInput {
        return run(ledger, settings, limit).tally().total();
    }

    /**
     * What is found does not depend on the number of jobs, unless time runs out.
     *
     * @param limit the time for each rule
     */
    public static Automation run(Ledger ledger, Settings settings, Duration limit) throws BadInput {
        return run(ledger, settings, limit, ledger.store().rules());
    }

    /** The same for some of the rules. Those that bear on them are tried too, so each fares as in a run on all. */
    public static Automation run(Ledger ledger, Settings settings, Duration limit, Collection<RuleEntry> wanted)
            throws BadInput {
        Automation automation = new Automation(ledger, settings, limit);
        automation.work(wanted);
        return automation;
    }

    public Tally tally() {
        return Tally.of(findings.values());
    }

    /**
     * How the rules now stand, without a second search for any proof: the kernel has checked each as it is written. The
     * ledger's store is the one from before, so places in its files may have moved.
     */
    public Ledger ledger() {
        return ledger.with(findings, settings);
    }

    private void work(Collection<RuleEntry> wanted) throws BadInput {
        List<RuleEntry> all = lemmas.inOrder();
        List<RuleEntry> rules = wanted.size() == all.size()
                ? all
                : all.stream().filter(bearingOn(wanted)::contains).toList();
        List<RuleEntry> targets = rules.stream().filter(this::isTarget).toList();
        prepare(targets);
        try (Savings savings = new Savings(ledger, settings.progress())) {
            rules.stream()
                    .filter(entry -> !ledger.standing(entry).lapsed().isEmpty())
                    .forEach(entry -> savings.put(entry, Finding.NOTHING));
            Workers.map(targets, this::prerequisites, entry -> settle(entry, savings), settings, "Proving");
            findings = savings.findings();
        }
    }

    /** Those rules, and at any remove, the rules that their proofs cite or that automation might. */
    private Set<RuleEntry> bearingOn(Collection<RuleEntry> wanted) {
        Set<RuleEntry> own = new HashSet<>(ledger.store().rules());
        Set<RuleEntry> found = new HashSet<>();
        Deque<RuleEntry> unseen = new ArrayDeque<>(wanted);
        while (!unseen.isEmpty()) {
            RuleEntry entry = unseen.remove();
            if (own.contains(entry)
                    && found.add(entry)
                    && ledger.standing(entry).status() != Status.PROVED) {
                unseen.addAll(isTarget(entry) ? prerequisites(entry) : List.of());
                ledger.standing(entry).replay().derivations().keySet().stream()
                        .flatMap(derivation -> derivation.lemmas().stream())
                        .forEach(lemma -> unseen.add(entry.file().entry(lemma)));
            }
        }
        return found;
    }

    /** A refuter studies each theory once. That is done here, so that it is charged to no rule's time. */
    private void prepare(List<RuleEntry> targets) {
        Map<TheoryFile, RuleEntry> first = new LinkedHashMap<>();
        targets.forEach(entry -> first.putIfAbsent(entry.file(), entry));
        Workers.map(List.copyOf(first.values()), Refutation::inquire, settings.silent(), "");
    }

    /**
     * A change to the model can break an obligation's proof through no fault of its author, so that is tried too. So is a
     * conditional rule, if it turns out to wait on a refuted one.
     */
    private boolean isTarget(RuleEntry entry) {
        Status status = ledger.standing(entry).status();
        return status == Status.OPEN
                || status == Status.CONDITIONAL
                || (status == Status.BROKEN
                        && entry.rule().isPresent()
                        && entry.origin().isPresent());
    }

    /** The earlier rules whose outcomes decide what may be cited. */
    private List<RuleEntry> prerequisites(RuleEntry entry) {
        return Stream.of(lemmas.obligationsFor(entry), lemmas.classifiedBefore(entry), lemmas.awaitedBefore(entry))
                .flatMap(List::stream)
                .toList();
    }

    private Campaign.Credit settle(RuleEntry entry, Savings savings) {
        Campaign.Credit outcome;
        try {
            Set<RuleEntry> settled = new HashSet<>(prerequisites(entry));
            Function<RuleEntry, Campaign.Credit> credits = other ->
                    settled.contains(other) && outcomes.containsKey(other) ? outcomes.get(other) : lemmas.credit(other);
            Standing standing = ledger.standing(entry);
            outcome = Campaign.creditOf(standing.waitingOn(), entry, credits);
            if (standing.status() != Status.CONDITIONAL || outcome == Campaign.Credit.DISCREDITED) {
                outcome = new Campaign(entry, standing, means, credits, finding -> savings.put(entry, finding))
                        .run(lemmas.obligationsFor(entry), lemmas.classifiedBefore(entry), lemmas.measures(entry));
            }
        } catch (OutOfMemoryError crowdedOut) {
            // Another job's search has filled the heap. What was found for this rule is kept.
            outcome = Campaign.Credit.UNSETTLED;
        }
        outcomes.put(entry, outcome);
        return outcome;
    }
}
