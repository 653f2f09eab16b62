package secco.logics.resolution.search;

import java.util.Collections;
import java.util.Set;

/**
 * The choices of one search.
 *
 * @param byAge of the clauses that are taken in turn, how many are the oldest
 * @param bySize how many are the smallest
 * @param byGoal how many are the nearest to the goal
 */
public record Strategy(Selection selection, int byAge, int bySize, int byGoal, Set<Option> options) {
    /** Which literals of a clause take part in inferences. */
    public enum Selection {
        /** A negative one if there is any, which reasons forward from facts. */
        NEGATIVE,
        /** The maximal ones, or one of them that is negative, which unfolds definitions. */
        MAXIMAL,
        /** A negative one or the maximal ones, whichever have the fewest partners. */
        FEWEST,
        /** The one with the fewest partners, whatever its sign. This loses proofs. */
        LONE,
        /** The largest, whatever its sign. This loses proofs. */
        LARGEST,
        /** Those with the most variables, as triggers for instances. This loses proofs. */
        WIDEST
    }

    public enum Option {
        /** Leave ground literals to the SAT solver. */
        SPLIT,
        /** Order by paths, not by weight. */
        PATHS,
        /** Order atoms by their predicates first. */
        LEVELS,
        /** Rank symbols by arity, and only then by rarity. */
        ARITY,
        /** Rank common symbols above rare ones. */
        COMMON,
        /** Prefer clauses with few variables. */
        GROUND,
        /** Weigh a ground term or a Skolem term by its depth, as if it had a name. */
        FLAT,
        /** Resolve only with ground literals that stand alone, as a tableau does. */
        UNITS,
        /** Weigh a clause by its heaviest literal. */
        HEAVIEST,
        /** Start from the clauses near the goal only. */
        NEAR,
        /** Never combine axioms with each other. */
        SUPPORT,
        /** Name a subformula wherever that saves a clause. */
        NAMES
    }

    public Strategy(Selection selection, int byAge, int bySize, int byGoal, Option... options) {
        this(selection, byAge, bySize, byGoal, Set.of(options));
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    /** Whether it refutes every unsatisfiable set of clauses, given the time. */
    boolean isComplete() {
        return Set.of(Selection.NEGATIVE, Selection.MAXIMAL, Selection.FEWEST).contains(selection)
                && Collections.disjoint(options, Set.of(Option.SUPPORT, Option.UNITS, Option.NEAR));
    }
}
