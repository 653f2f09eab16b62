package secco.logics.resolution;

import static secco.logics.resolution.search.Strategy.Option.ARITY;
import static secco.logics.resolution.search.Strategy.Option.COMMON;
import static secco.logics.resolution.search.Strategy.Option.FLAT;
import static secco.logics.resolution.search.Strategy.Option.GROUND;
import static secco.logics.resolution.search.Strategy.Option.HEAVIEST;
import static secco.logics.resolution.search.Strategy.Option.LEVELS;
import static secco.logics.resolution.search.Strategy.Option.NAMES;
import static secco.logics.resolution.search.Strategy.Option.NEAR;
import static secco.logics.resolution.search.Strategy.Option.PATHS;
import static secco.logics.resolution.search.Strategy.Option.SPLIT;
import static secco.logics.resolution.search.Strategy.Option.SUPPORT;
import static secco.logics.resolution.search.Strategy.Option.UNITS;
import static secco.logics.resolution.search.Strategy.Selection.FEWEST;
import static secco.logics.resolution.search.Strategy.Selection.LARGEST;
import static secco.logics.resolution.search.Strategy.Selection.LONE;
import static secco.logics.resolution.search.Strategy.Selection.MAXIMAL;
import static secco.logics.resolution.search.Strategy.Selection.NEGATIVE;
import static secco.logics.resolution.search.Strategy.Selection.WIDEST;

import java.util.List;
import secco.logics.resolution.search.Strategy;

/**
 * The searches of one call: each strategy in turn, round after round, with four times the steps in each round. Saved calls
 * depend on these, so a later release may add turns, but what these prove must stay provable.
 *
 * @param translation the steps for making clauses, proving side conditions and building the proof
 */
record Schedule(int turns, long translation) {
    /** What one strategy finds at once, another may never find, so many short searches do better than a long one. */
    private static final List<Strategy> STRATEGIES = List.of(
            new Strategy(MAXIMAL, 1, 2, 2, SPLIT, LEVELS),
            new Strategy(FEWEST, 1, 2, 2),
            new Strategy(LONE, 3, 1, 1, SPLIT, LEVELS, ARITY, FLAT, NAMES),
            new Strategy(LONE, 1, 0, 4, SPLIT, LEVELS, GROUND, FLAT, NEAR, SUPPORT, HEAVIEST),
            new Strategy(NEGATIVE, 1, 0, 4, SPLIT),
            new Strategy(WIDEST, 1, 2, 2, SPLIT, GROUND, FLAT, UNITS),
            new Strategy(FEWEST, 1, 2, 2, SPLIT, PATHS, COMMON, SUPPORT),
            new Strategy(MAXIMAL, 1, 0, 4, SPLIT, GROUND, FLAT, NEAR, SUPPORT, NAMES, HEAVIEST),
            new Strategy(LONE, 1, 0, 4, SPLIT, LEVELS, ARITY, GROUND, UNITS, HEAVIEST),
            new Strategy(LARGEST, 1, 1, 1, SPLIT, GROUND, FLAT, NEAR, NAMES),
            new Strategy(LONE, 1, 0, 12, SPLIT, GROUND, FLAT, SUPPORT),
            new Strategy(MAXIMAL, 1, 4, 8, SPLIT, LEVELS, GROUND, NEAR, SUPPORT, UNITS),
            new Strategy(MAXIMAL, 1, 5, 0, SPLIT, ARITY, PATHS),
            new Strategy(LONE, 1, 0, 4, SPLIT, LEVELS, GROUND, FLAT));

    private static final long FIRST_STEPS = 1_000_000;

    static final Schedule BRIEF = new Schedule(6, 10_000_000);
    static final Schedule FULL = new Schedule(3 * STRATEGIES.size(), 400_000_000);
    static final Schedule ENDLESS = new Schedule(12 * STRATEGIES.size(), Long.MAX_VALUE);

    Strategy strategy(int turn) {
        return STRATEGIES.get(turn % STRATEGIES.size());
    }

    long steps(int turn) {
        return FIRST_STEPS << (2 * (turn / STRATEGIES.size()));
    }
}
