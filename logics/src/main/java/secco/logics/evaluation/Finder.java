package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.Bool;
import secco.tactics.match.Terms;

/**
 * Looks for tables that break a claim. It first tries every small case in order of size. Then it draws larger ones by
 * chance, repairs each towards the first check that it fails, and shrinks what it finds. The seed is fixed, so the result is too.
 */
final class Finder {
    private static final int STEPS_IN_ORDER = 150_000;
    private static final int STEPS_FOR_A_TRIAL = 20_000;
    private static final int STEPS_FOR_A_CONFIRMATION = 500;
    private static final int STEPS_TO_SHRINK = 200_000;
    private static final int REPAIRS = 30;

    /**
     * A hypothesis, or the conclusion.
     *
     * @param variables the plain variables that it needs
     * @param routine whether it is a typing, which drawing has most likely made true already
     */
    private record Check(Sequent sequent, Bool wanted, List<Head> variables, boolean routine) {}

    private final Claim claim;
    private final Predicate<Map<Head, Table>> confirmation;
    private final long steps;
    private final Fuel fuel = new Fuel();
    private final Random random = new Random(0);
    private final Trial trial;
    private final List<Check> checks = new ArrayList<>();
    private long trials;

    Finder(Claim claim, Scalars scalars, Pools pools, long steps, Predicate<Map<Head, Table>> confirmation) {
        this.claim = claim;
        this.confirmation = confirmation;
        this.steps = steps;
        this.trial = new Trial(claim, scalars, pools.all(), fuel, random);
        checks.add(check(Sequent.of(claim.conclusion()), Bool.FALSE));
        claim.hypotheses().forEach(hypothesis -> checks.add(check(hypothesis, Bool.TRUE)));
        checks.sort(Comparator.comparing(Check::routine));
    }

    private Check check(Sequent sequent, Bool wanted) {
        List<Head> variables = Formulas.in(sequent)
                .flatMap(formula -> Terms.heads(formula).stream())
                .filter(head -> head instanceof Variable && head.parameters().isEmpty())
                .filter(claim.unknowns()::contains)
                .distinct()
                .toList();
        boolean typing = sequent.isFormula()
                && claim.signature().logic().is(sequent.conclusion(), "typing")
                && Terms.heads(Terms.parts(sequent.conclusion()).get(0)).stream()
                        .allMatch(head ->
                                variables.contains(head) || claim.signature().isConstructor(head));
        return new Check(sequent, wanted, variables, typing && wanted == Bool.TRUE);
    }

    Optional<Map<Head, Table>> find() {
        Enumeration enumeration = new Enumeration();
        while (fuel.spent() < Math.min(steps / 2, STEPS_IN_ORDER)) {
            Choices choices = enumeration.next();
            if (choices == null) {
                // A repair may still hit on a number that was not among those tried.
                return byChance(trials - 1);
            }
            trial.start(choices);
            if (breaks()) {
                return Optional.of(Map.copyOf(trial.tables()));
            }
        }
        return byChance(Long.MAX_VALUE);
    }

    private Optional<Map<Head, Table>> byChance(long walks) {
        for (long i = 0; i < walks && fuel.spent() < steps; i++) {
            if (walk()) {
                return Optional.of(shrunk());
            }
        }
        return Optional.empty();
    }

    /**
     * A check that has passed is made again only if one of its variables has changed. A long run of hypotheses is best met
     * in its order, as a program would be run, with each repair sparing what the earlier ones rest on.
     */
    private boolean walk() {
        trial.start(new Choices(List.of(), random));
        BitSet pending = allChecks();
        boolean forward = random.nextBoolean();
        int fewest = checks.size();
        try {
            for (int left = REPAIRS; left > 0 && fuel.spent() < steps; left--) {
                Optional<Check> failed = metered(() -> firstFailed(pending, forward));
                if (failed.isEmpty()) {
                    return isConfirmed();
                }
                if (pending.cardinality() < fewest) {
                    fewest = pending.cardinality();
                    left = REPAIRS;
                }
                Set<Head> changed =
                        forward && random.nextInt(4) > 0 ? revised(failed.get(), settled(pending)) : Set.of();
                changed = changed.isEmpty() ? revised(failed.get(), Set.of()) : changed;
                left -= changed.isEmpty() ? REPAIRS / 4 : 0;
                for (int i = 0; i < checks.size(); i++) {
                    if (!Collections.disjoint(changed, checks.get(i).variables)) {
                        pending.set(i);
                    }
                }
            }
        } catch (Choices.Rejection rejected) {
            // The next walk may do better.
        }
        return false;
    }

    private Set<Head> revised(Check check, Set<Head> frozen) {
        trial.proceed(new Choices(List.of(), random));
        return metered(() -> Revision.towards(check.sequent.conclusion(), check.wanted, trial, frozen, random));
    }

    /** The variables of the checks that have passed, but for those that pass as a matter of course. */
    private Set<Head> settled(BitSet pending) {
        return IntStream.range(0, checks.size())
                .filter(i -> !pending.get(i))
                .mapToObj(checks::get)
                .filter(check -> !check.routine && !trial.isDefinedBy(check.sequent.conclusion()))
                .flatMap(check -> check.variables.stream())
                .collect(Collectors.toSet());
    }

    /** What an equation gives is computed again for each smaller case, and so is each loose choice if that will do. */
    private Map<Head, Table> shrunk() {
        Map<Head, Table> smallest = new HashMap<>(trial.tables());
        Map<Head, Table> given = new HashMap<>(smallest);
        trial.origins().forEach((unknown, source) -> {
            if (source.kind() == Sources.Kind.EQUAL) {
                given.remove(unknown);
            }
        });
        List<Head> variables = claim.unknowns().stream()
                .filter(x -> x.parameters().isEmpty()
                        && given.containsKey(x)
                        && requireNonNull(given.get(x)).otherwise() instanceof Value)
                .toList();
        long end = fuel.spent() + STEPS_TO_SHRINK;
        Predicate<Map<Head, Table>> breaks = tables -> {
            trial.resume(tables);
            if (!breaks()) {
                return false;
            }
            smallest.clear();
            smallest.putAll(trial.tables());
            return true;
        };
        Map<Head, Table> undecided = new HashMap<>(given);
        claim.loose().forEach(undecided::remove);
        new Shrinker(breaks.test(undecided) ? undecided : given, variables, breaks, () -> fuel.spent() > end).run();
        return smallest;
    }

    private BitSet allChecks() {
        BitSet all = new BitSet();
        all.set(0, checks.size());
        return all;
    }

    private boolean breaks() {
        try {
            return metered(() -> firstFailed(allChecks(), false)).isEmpty() && isConfirmed();
        } catch (Choices.Rejection rejected) {
            return false;
        }
    }

    /** The first trials may take longer, since a claim with no unknowns has only one. */
    private <T> T metered(Supplier<T> work) {
        trials++;
        return fuel.allow(Math.max(STEPS_FOR_A_TRIAL, steps / Math.min(50, 4 * trials * trials)), work);
    }

    /** Confirmation has steps of its own, but must not be free, or a search whose finds all fail it would not be bounded. */
    private boolean isConfirmed() {
        return fuel.allow(STEPS_FOR_A_CONFIRMATION, () -> fuel.spend(STEPS_FOR_A_CONFIRMATION))
                && trial.tables().values().stream()
                        .noneMatch(table -> table.otherwise() instanceof Value value && Edits.hasHole(value))
                && confirmation.test(trial.tables());
    }

    /**
     * Takes the checks that pass off the list. The conclusion's variables get values first, and each check is made as soon
     * as all of its own have one.
     */
    private Optional<Check> firstFailed(BitSet pending, boolean forward) {
        Evaluator evaluator = trial.evaluator();
        while (!pending.isEmpty() && fuel.spend(4 + pending.cardinality() / 4)) {
            int next = forward ? nextInOrder(pending) : firstReady(pending);
            int first = next >= 0 ? next : pending.nextSetBit(0);
            checks.get(first).variables.stream()
                    .filter(variable -> !trial.tables().containsKey(variable))
                    .limit(next < 0 ? 1 : Long.MAX_VALUE)
                    .toList()
                    .forEach(trial::table);
            if (next >= 0) {
                Check check = checks.get(next);
                if (evaluator.holds(check.sequent) != check.wanted) {
                    return Optional.of(check);
                }
                pending.clear(next);
            }
        }
        return pending.stream().mapToObj(checks::get).findFirst();
    }

    /** The conclusion, which is the first check, goes after all hypotheses but the typings. */
    private int nextInOrder(BitSet pending) {
        int next = pending.nextSetBit(1);
        return pending.get(0) && (next < 0 || checks.get(next).routine) ? 0 : next;
    }

    /** Hypotheses go before the conclusion, which they may keep from running for ever. Typings go last. */
    private int firstReady(BitSet pending) {
        int ready = -1;
        int first = pending.nextSetBit(0);
        for (int i = first; i >= 0; i = pending.nextSetBit(i + 1)) {
            Check check = checks.get(i);
            if ((i == first || !check.routine) && trial.tables().keySet().containsAll(check.variables)) {
                if (check.wanted == Bool.TRUE) {
                    return i;
                }
                ready = i;
            }
        }
        return ready;
    }
}
