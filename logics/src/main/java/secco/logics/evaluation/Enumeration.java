package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Gives every list of choices once, cheapest first; a choice costs the number of its binary digits. What may follow a
 * list is learnt from the trial that used it, so a trial that ends early spares all its continuations.
 */
final class Enumeration {
    /** The script that follows an earlier trial's picks up to a position, and there makes another. */
    private record Script(List<Integer> earlier, int position, int pick, int cost, long serial) {}

    private final Queue<Script> pending =
            new PriorityQueue<>(Comparator.comparingInt(Script::cost).thenComparingLong(Script::serial));
    private Script current = new Script(List.of(), -1, 0, 0, 0);
    private @Nullable Choices last;
    private long serial;

    /** The choices for the next trial, once the last has ended; null if there are no more. */
    @Nullable
    Choices next() {
        if (last == null) {
            last = new Choices(List.of(), null);
            return last;
        }
        List<Integer> picks = last.picks();
        for (int i = Math.max(0, current.position); i < picks.size(); i++) {
            int pick = picks.get(i);
            if (pick + 1 < last.options(i)) {
                pending.add(new Script(picks, i, pick + 1, current.cost - cost(pick) + cost(pick + 1), serial++));
            }
        }
        if (pending.isEmpty()) {
            return null;
        }
        current = pending.remove();
        List<Integer> script = new ArrayList<>(current.earlier.subList(0, current.position));
        script.add(current.pick);
        last = new Choices(script, null);
        return last;
    }

    private static int cost(int pick) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(pick);
    }
}
