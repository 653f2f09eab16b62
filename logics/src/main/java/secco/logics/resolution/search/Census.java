package secco.logics.resolution.search;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** How the symbols are used in a problem's clauses. */
final class Census {
    private final SortedMap<Integer, Tree> uses = new TreeMap<>();
    private final int[] occurrences;
    private final boolean[] inGoal;

    Census(List<Clause> clauses) {
        clauses.forEach(clause -> symbolsOf(clause).forEach(use -> uses.putIfAbsent(use.symbol, use)));
        occurrences = new int[Math.max(Functor.FIRST, uses.isEmpty() ? 0 : uses.lastKey() + 1)];
        inGoal = new boolean[occurrences.length];
        for (Clause clause : clauses) {
            for (Tree use : symbolsOf(clause)) {
                occurrences[use.symbol]++;
                inGoal[use.symbol] |= clause.supported;
            }
        }
    }

    /** One use of each symbol of a clause. */
    static Collection<Tree> symbolsOf(Clause clause) {
        SortedMap<Integer, Tree> found = new TreeMap<>();
        for (Literal literal : clause.literals) {
            literal.atom().each(part -> found.putIfAbsent(part.symbol, part));
        }
        return found.tailMap(0).values();
    }

    /** One more than the last id. */
    int symbols() {
        return occurrences.length;
    }

    /** One use of each symbol. */
    Collection<Tree> uses() {
        return uses.values();
    }

    /** How many clauses hold the tree's head. */
    int occurrences(Tree use) {
        return occurrences[use.symbol];
    }

    boolean isInGoal(Tree use) {
        return inGoal[use.symbol];
    }
}
