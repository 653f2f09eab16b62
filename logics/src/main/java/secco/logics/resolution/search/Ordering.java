package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A simplification ordering on trees, and its extension to literals. Every other atom is above the equations. */
final class Ordering {
    private final Strategy strategy;
    private final Budget budget;
    private final int[] rank;
    private int[] balance = {};

    Ordering(Strategy strategy, Census census, Budget budget) {
        this.strategy = strategy;
        this.budget = budget;
        int sense = strategy.has(Strategy.Option.COMMON) ? 1 : -1;
        Comparator<Tree> byRarity = Comparator.comparingInt(use -> sense * census.occurrences(use));
        Comparator<Tree> byArity = Comparator.comparingInt(use -> use.arguments.length);
        Comparator<Tree> precedence = Comparator.<Tree, Boolean>comparing(use -> use.head.kind() != Functor.Kind.NAME)
                .thenComparing(use -> use.arguments.length > 0)
                .thenComparing(strategy.has(Strategy.Option.ARITY) ? byArity.thenComparing(byRarity) : byRarity);
        List<Tree> uses = census.uses().stream().sorted(precedence).toList();
        rank = new int[census.symbols()];
        for (int i = 0; i < uses.size(); i++) {
            rank[uses.get(i).symbol] = i + 1;
        }
    }

    boolean greater(Tree s, Tree t) {
        budget.spend(1);
        if (s.isVariable() || t.isVariable() || s.variables < t.variables) {
            return t.isVariable() && !s.isVariable() && s.contains(t);
        }
        return strategy.has(Strategy.Option.PATHS) ? byPaths(s, t) : byWeight(s, t);
    }

    /** The Knuth-Bendix ordering, in which every symbol weighs 1. */
    private boolean byWeight(Tree s, Tree t) {
        if (s.size < t.size || !hasVariablesOf(s, t)) {
            return false;
        }
        if (s.size > t.size || s.symbol != t.symbol) {
            return s.size > t.size || rank[s.symbol] > rank[t.symbol];
        }
        int i = firstDifference(s, t);
        return i < s.arguments.length && greater(s.arguments[i], t.arguments[i]);
    }

    private boolean hasVariablesOf(Tree s, Tree t) {
        if (t.isGround()) {
            return true;
        }
        budget.count(s.size + t.size);
        balance = balance.length < s.variables ? new int[2 * s.variables] : balance;
        Arrays.fill(balance, 0, s.variables, 0);
        return tally(s, 1) && tally(t, -1);
    }

    private boolean tally(Tree tree, int change) {
        if (tree.isVariable()) {
            balance[~tree.symbol] += change;
            return balance[~tree.symbol] >= 0;
        }
        for (Tree argument : tree.arguments) {
            if (!argument.isGround() && !tally(argument, change)) {
                return false;
            }
        }
        return true;
    }

    /** The lexicographic path ordering. */
    private boolean byPaths(Tree s, Tree t) {
        if (s.symbol != t.symbol) {
            return rank[s.symbol] > rank[t.symbol] ? aboveArguments(s, t, 0) : argumentCovers(s, 0, t);
        }
        int i = firstDifference(s, t);
        return i < s.arguments.length
                && (greater(s.arguments[i], t.arguments[i])
                        ? aboveArguments(s, t, i + 1)
                        : argumentCovers(s, i + 1, t));
    }

    private boolean aboveArguments(Tree s, Tree t, int from) {
        for (int i = from; i < t.arguments.length; i++) {
            if (!greater(s, t.arguments[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean argumentCovers(Tree s, int from, Tree t) {
        for (int i = from; i < s.arguments.length; i++) {
            if (s.arguments[i].equals(t) || greater(s.arguments[i], t)) {
                return true;
            }
        }
        return false;
    }

    private static int firstDifference(Tree s, Tree t) {
        int i = Arrays.mismatch(s.arguments, t.arguments);
        return i < 0 ? s.arguments.length : i;
    }

    boolean isMaximal(Literal[] literals, int index) {
        for (int i = 0; i < literals.length; i++) {
            if (i != index && greater(literals[i], literals[index])) {
                return false;
            }
        }
        return true;
    }

    private boolean greater(Literal a, Literal b) {
        if (a.hasAtomOf(b)) {
            return !a.positive() && b.positive();
        }
        if (a.isEquation() || b.isEquation()) {
            return b.isEquation() && (!a.isEquation() || greater(sides(a), sides(b)));
        }
        boolean ranked = strategy.has(Strategy.Option.LEVELS) || strategy.has(Strategy.Option.PATHS);
        return (ranked && a.atom().symbol != b.atom().symbol)
                ? rank[a.atom().symbol] > rank[b.atom().symbol]
                : greater(a.atom(), b.atom());
    }

    private static List<Tree> sides(Literal equation) {
        List<Tree> sides = new ArrayList<>(4);
        for (int i = 0; i < (equation.positive() ? 2 : 4); i++) {
            sides.add(equation.side(i % 2));
        }
        return sides;
    }

    /** The ordering on multisets that differ. It takes their common members out of the lists. */
    private boolean greater(List<Tree> many, List<Tree> few) {
        budget.count(10);
        few.removeIf(many::remove);
        for (Tree t : few) {
            boolean covered = false;
            for (int i = 0; i < many.size() && !covered; i++) {
                covered = greater(many.get(i), t);
            }
            if (!covered) {
                return false;
            }
        }
        return !many.isEmpty();
    }
}
