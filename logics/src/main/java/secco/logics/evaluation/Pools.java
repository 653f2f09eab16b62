package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import secco.kernel.Term;

/**
 * Values of a theory's types that have invariants, shared by the searches in all its rules. A pool depends on its type
 * alone, so it is the same whichever search fills it, unless that search runs out of time.
 */
final class Pools {
    static final int SIZE = 48;

    private static final int FEW = 4;
    private static final int ATTEMPTS = 200;
    private static final long STEPS = 300_000;
    private static final int STEPS_FOR_AN_ATTEMPT = 40_000;

    /** The pools that one search may draw on. */
    interface View {
        Optional<Generator.Stock> of(Term type);
    }

    private record Progress(List<Value> found, long steps) {}

    private final Signature signature;
    private final Map<Term, Generator.Stock> pools = new ConcurrentHashMap<>();
    private final Map<Term, Integer> ranks = new ConcurrentHashMap<>();

    /** Without this, a pool that takes longer than one search is given would hold up every search in turn. */
    private final Map<Term, Progress> interrupted = new ConcurrentHashMap<>();

    Pools(Signature signature) {
        this.signature = signature;
    }

    Signature signature() {
        return signature;
    }

    View all() {
        return below(Integer.MAX_VALUE);
    }

    /** A pool is filled only from those of a lower rank, so none waits for itself. */
    private View below(int limit) {
        return type -> {
            int rank = ranks.computeIfAbsent(
                    type, t -> signature.inSight(List.of(t)).size() - 1);
            if (rank == 0 || rank >= limit) {
                return Optional.empty();
            }
            Generator.Stock pool = pools.get(type);
            if (pool == null) {
                pool = filled(type, below(rank));
                pools.put(type, pool);
            }
            return Optional.of(pool);
        };
    }

    /** After the smallest values come some that are drawn by chance, and some that are grown from those at hand. */
    private Generator.Stock filled(Term term, View lower) {
        Progress earlier = interrupted.getOrDefault(term, new Progress(List.of(), 0));
        Fuel fuel = new Fuel();
        Random random = new Random(earlier.steps);
        Claim idle = new Claim(
                signature,
                List.of(),
                signature.loose(),
                List.of(),
                signature.logic().symbol("false").of());
        Trial trial = new Trial(idle, Scalars.of(List.of(term), signature), lower, fuel, random);
        Type.Fixed type = (Type.Fixed) trial.evaluator().type(term, Scope.EMPTY);
        List<Value> found = new ArrayList<>(earlier.found);
        try {
            if (earlier.steps == 0) {
                Generator.Stock smallest = trial.builder().ownStock(type);
                if (smallest.whole() && trial.evaluator().extents().members(type) != null) {
                    return smallest;
                }
                smallest.values().stream().limit(SIZE / 4).forEach(found::add);
            }
            for (int i = 0; i < ATTEMPTS && wantsMore(found.size(), earlier.steps + fuel.spent()); i++) {
                attempt(trial, type, found, random)
                        .filter(value -> !found.contains(value))
                        .ifPresent(found::add);
            }
        } catch (CancellationException stopped) {
            interrupted.put(term, new Progress(found, earlier.steps + fuel.spent()));
            throw stopped;
        }
        return new Generator.Stock(found.stream().sorted(Scalars.SMALLEST_FIRST).toList(), false);
    }

    private static boolean wantsMore(int size, long steps) {
        return size < SIZE && steps < (size < FEW ? 2 * STEPS : STEPS);
    }

    private static Optional<Value> attempt(Trial trial, Type.Fixed type, List<Value> found, Random random) {
        Choices choices = new Choices(List.of(), random);
        Fuel fuel = trial.start(choices).fuel();
        Builder builder = trial.builder();
        try {
            if (found.isEmpty() || random.nextInt(3) == 0) {
                return Optional.of(fuel.allow(STEPS_FOR_AN_ATTEMPT, () -> builder.afresh(type, choices)));
            }
            Value recent = found.get(found.size() - 1 - random.nextInt(Math.min(found.size(), FEW)));
            return Optional.of(
                    fuel.allow(STEPS_FOR_AN_ATTEMPT, () -> builder.mended(type, Edits.varied(recent, random))));
        } catch (Choices.Rejection rejected) {
            return Optional.empty();
        }
    }
}
