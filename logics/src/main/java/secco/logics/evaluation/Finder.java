package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import secco.kernel.Head;

/**
 * Looks for tables that break a claim. It first tries every small case in order of size. Then it draws larger ones by
 * chance, repairs each towards the first check that it fails, and shrinks what it finds. The seed is fixed, so the result
 * is too.
 */
final class Finder {
    private static final int STEPS_IN_ORDER = 150_000;
    private static final int STEPS_FOR_A_TRIAL = 20_000;
    private static final int STEPS_FOR_A_CONFIRMATION = 500;
    private static final int STEPS_TO_SHRINK = 200_000;
    private static final int REPAIRS = 30;

    private final Claim claim;
    private final Predicate<Map<Head, Table>> confirmation;
    private final long steps;
    private final Fuel fuel = new Fuel();
    private final Random random = new Random(0);
    private final Trial trial;
    private final Agenda agenda;
    private long trials;

    Finder(Claim claim, Scalars scalars, Pools pools, long steps, Predicate<Map<Head, Table>> confirmation) {
        this.claim = claim;
        this.confirmation = confirmation;
        this.steps = steps;
        this.trial = new Trial(claim, scalars, pools.all(), fuel, random);
        this.agenda = new Agenda(claim, trial, fuel);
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
            if (passes() && isConfirmed()) {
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
     * Repairs one case for as long as it gets nearer. A long run of hypotheses is best met in its order, as a program would
     * be run, with each repair sparing what the earlier ones rest on.
     */
    private boolean walk() {
        trial.start(new Choices(List.of(), random));
        agenda.reset();
        boolean forward = random.nextBoolean();
        int fewest = agenda.size();
        try {
            for (int left = REPAIRS; left > 0 && fuel.spent() < steps; left--) {
                Optional<Agenda.Check> failed = metered(() -> agenda.firstFailed(forward));
                if (failed.isEmpty()) {
                    return isConfirmed();
                }
                if (agenda.size() < fewest) {
                    fewest = agenda.size();
                    left = REPAIRS;
                }
                Set<Head> changed =
                        forward && random.nextInt(4) > 0 ? revised(failed.get(), agenda.settled()) : Set.of();
                changed = changed.isEmpty() ? revised(failed.get(), Set.of()) : changed;
                left -= changed.isEmpty() ? REPAIRS / 4 : 0;
                agenda.reopen(changed);
            }
        } catch (Choices.Rejection rejected) {
            // The next walk may do better.
        }
        return false;
    }

    private Set<Head> revised(Agenda.Check check, Set<Head> frozen) {
        trial.proceed(new Choices(List.of(), random));
        return metered(() -> Revision.towards(check.sequent().conclusion(), check.wanted(), trial, frozen, random));
    }

    /** What an equation gives is computed again for each smaller case, and so is each loose choice if that will do. */
    private Map<Head, Table> shrunk() {
        Map<Head, Table> found = Map.copyOf(trial.tables());
        Map<Head, Table> smallest = new HashMap<>(found);
        Map<Head, Table> given = new HashMap<>(found);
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
            if (!passes()) {
                return false;
            }
            smallest.clear();
            smallest.putAll(trial.tables());
            return true;
        };
        Map<Head, Table> undecided = new HashMap<>(given);
        claim.loose().forEach(undecided::remove);
        new Shrinker(breaks.test(undecided) ? undecided : given, variables, breaks, () -> fuel.spent() > end).run();
        return confirmation.test(smallest) ? smallest : found;
    }

    private boolean passes() {
        agenda.reset();
        try {
            return metered(() -> agenda.firstFailed(false)).isEmpty();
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
}
