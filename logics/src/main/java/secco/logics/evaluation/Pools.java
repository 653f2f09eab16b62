package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import secco.kernel.Term;

/**
 * Values of a theory's types that have invariants, shared by the searches in all its rules. A pool depends on its type
 * alone, so it is the same whichever search fills it.
 */
final class Pools {
    private static final int SIZE = 48;
    private static final int FEW = 4;
    private static final int ATTEMPTS = 200;
    private static final long STEPS = 300_000;
    private static final int STEPS_FOR_AN_ATTEMPT = 40_000;

    /** The pools that one search may draw on. */
    interface View {
        Optional<Generator.Stock> of(Term type);
    }

    private final Signature signature;
    private final Map<Term, Generator.Stock> pools = new ConcurrentHashMap<>();
    private final Map<Term, Integer> ranks = new ConcurrentHashMap<>();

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
        Fuel fuel = new Fuel();
        Random random = new Random(0);
        Claim idle = new Claim(
                signature,
                List.of(),
                signature.loose(),
                List.of(),
                signature.logic().symbol("false").of());
        Trial trial = new Trial(idle, Scalars.of(List.of(term), signature), lower, fuel, random);
        Evaluator evaluator = trial.start(new Choices(List.of(), random));
        Type.Fixed type = (Type.Fixed) evaluator.type(term, Scope.EMPTY);
        Builder builder = trial.builder();
        Generator.Stock smallest = builder.ownStock(type);
        if (smallest.whole() && evaluator.extents().members(type) != null) {
            return smallest;
        }
        List<Value> found = new ArrayList<>(smallest.values()
                .subList(0, Math.min(SIZE / 4, smallest.values().size())));
        for (int i = 0;
                i < ATTEMPTS && found.size() < SIZE && fuel.spent() < (found.size() < FEW ? 3 : 1) * STEPS;
                i++) {
            Choices choices = new Choices(List.of(), random);
            trial.start(choices);
            try {
                Value value = fuel.allow(
                        STEPS_FOR_AN_ATTEMPT,
                        () -> found.isEmpty() || random.nextInt(3) == 0
                                ? builder.afresh(type, choices)
                                : builder.mended(
                                        type,
                                        Edits.varied(
                                                found.get(found.size() - 1 - random.nextInt(Math.min(found.size(), 6))),
                                                random)));
                if (!found.contains(value)) {
                    found.add(value);
                }
            } catch (Choices.Rejection rejected) {
                // The next attempt may do better.
            }
        }
        return new Generator.Stock(found.stream().sorted(Scalars.SMALLEST_FIRST).toList(), false);
    }
}
