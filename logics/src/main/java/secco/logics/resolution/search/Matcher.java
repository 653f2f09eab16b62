package secco.logics.resolution.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import secco.logics.resolution.search.Origin.Instance;

/** Values for one clause's variables, that make its trees equal to others. */
final class Matcher {
    private static final Tree UNBOUND = Functor.ANYTHING.of();

    private final Budget budget;
    private @Nullable Tree[] values = {};
    private int[] trail = {};
    private int bound;

    Matcher(Budget budget) {
        this.budget = budget;
    }

    /** Starts afresh, for the variables of a clause. */
    Matcher of(Clause clause) {
        undo(0);
        if (clause.variables > values.length) {
            values = new Tree[2 * clause.variables];
            trail = new int[values.length];
        }
        return this;
    }

    int mark() {
        return bound;
    }

    void undo(int mark) {
        while (bound > mark) {
            values[trail[--bound]] = null;
        }
    }

    /** It may leave bindings behind when it fails. */
    boolean match(Tree pattern, Tree tree) {
        budget.count(1);
        if (pattern.isVariable()) {
            Tree value = values[~pattern.symbol];
            if (value == null) {
                values[~pattern.symbol] = tree;
                trail[bound++] = ~pattern.symbol;
            }
            return value == null || value.equals(tree);
        }
        if (pattern.symbol != tree.symbol || pattern.size > tree.size || pattern.isGround()) {
            return pattern.equals(tree);
        }
        for (int i = 0; i < pattern.arguments.length; i++) {
            if (!match(pattern.arguments[i], tree.arguments[i])) {
                return false;
            }
        }
        return true;
    }

    /** Whether the values are distinct variables. */
    boolean renames() {
        return Arrays.stream(trail, 0, bound)
                        .mapToObj(this::value)
                        .filter(Tree::isVariable)
                        .distinct()
                        .count()
                == bound;
    }

    Tree value(int variable) {
        Tree value = values[variable];
        return value == null ? UNBOUND : value;
    }

    Instance instance(Clause clause) {
        Tree[] result = new Tree[clause.variables];
        Arrays.setAll(result, this::value);
        return new Instance(clause, Arrays.asList(result));
    }
}
