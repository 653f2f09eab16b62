package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The clauses that wait for their turn, in three queues. When they grow too many, the worst are given up. */
final class Passive {
    private static final int CAPACITY = 120_000;

    private static final class Waiting {
        final Clause clause;
        boolean taken;

        Waiting(Clause clause) {
            this.clause = clause;
        }
    }

    /** The key is the priority, and then the order of arrival. */
    private record Place(long key, Waiting waiting) {}

    private static final class Queue {
        final PriorityQueue<Place> places = new PriorityQueue<>(Comparator.comparingLong(Place::key));
        long limit = Long.MAX_VALUE;
    }

    private final Census census;
    private final Budget budget;
    private final int[] shares;
    private final int variableWeight;
    private final boolean flat;
    private final boolean heaviest;
    private final List<Queue> queues = List.of(new Queue(), new Queue(), new Queue());
    private int serial;
    private int turn;
    private boolean lossless = true;

    Passive(Strategy strategy, Census census, Budget budget) {
        this.census = census;
        this.budget = budget;
        variableWeight = strategy.has(Strategy.Option.GROUND) ? 8 : 2;
        flat = strategy.has(Strategy.Option.FLAT);
        heaviest = strategy.has(Strategy.Option.HEAVIEST);
        shares = new int[] {strategy.byAge(), strategy.bySize(), strategy.byGoal()};
    }

    /** Whether every clause that came has been kept. */
    boolean isLossless() {
        return lossless;
    }

    void add(Clause clause) {
        budget.spend(40 + clause.size);
        Waiting waiting = new Waiting(clause);
        serial++;
        for (int i = 0; i < shares.length; i++) {
            Queue queue = queues.get(i);
            long key = shares[i] == 0 ? Long.MAX_VALUE : (priority(i, clause) << 32) + serial;
            if (key < queue.limit) {
                queue.places.add(new Place(key, waiting));
                if (queue.places.size() > CAPACITY / shares.length) {
                    shrink(queue);
                }
            }
        }
    }

    private long priority(int queue, Clause clause) {
        if (queue == 0) {
            return (Math.min(clause.age, 1L << 18) << 12) + Math.min(clause.size, (1 << 12) - 1);
        }
        long weight = 0;
        for (Literal literal : clause.literals) {
            int own = weight(literal.atom(), queue == 2);
            weight = heaviest ? Math.max(weight, own) : weight + own;
        }
        return queue == 2 && !clause.supported ? 2 * weight : weight;
    }

    private int weight(Tree tree, boolean towardGoal) {
        if (tree.isVariable()) {
            return variableWeight;
        }
        boolean named =
                flat && !tree.head.isPredicate() && (tree.isGround() || tree.head.kind() == Functor.Kind.SKOLEM);
        int below = 0;
        for (Tree argument : tree.arguments) {
            int weight = weight(argument, towardGoal);
            below = named ? Math.max(below, weight) : below + weight;
        }
        return below + (!towardGoal ? 3 : census.isInGoal(tree) ? 1 : 4);
    }

    private void shrink(Queue queue) {
        budget.spend(20L * queue.places.size());
        queue.places.removeIf(place -> place.waiting.taken || !place.waiting.clause.stands());
        int room = CAPACITY / shares.length / 2;
        if (queue.places.size() > room) {
            List<Place> places = new ArrayList<>(queue.places);
            places.sort(queue.places.comparator());
            queue.limit = places.get(room).key;
            queue.places.removeIf(place -> place.key >= queue.limit);
            lossless = false;
        }
    }

    @Nullable
    Clause take() {
        int total = shares[0] + shares[1] + shares[2];
        turn = (turn + 1) % total;
        int first = turn < shares[0] ? 0 : turn < shares[0] + shares[1] ? 1 : 2;
        for (int i = 0; i < shares.length; i++) {
            Queue queue = queues.get((first + i) % shares.length);
            for (Place place = queue.places.poll(); place != null; place = queue.places.poll()) {
                budget.spend(20);
                if (!place.waiting.taken && place.waiting.clause.stands()) {
                    place.waiting.taken = true;
                    return place.waiting.clause;
                }
            }
            queue.limit = Long.MAX_VALUE;
        }
        return null;
    }
}
