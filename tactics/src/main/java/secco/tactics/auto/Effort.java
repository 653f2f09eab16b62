package secco.tactics.auto;

/**
 * How hard a goal is tried.
 *
 * @param depth how many rules may be tried backward, one above another; negative if the goal may only be looked up
 * @param rounds how often the knowns may be combined with each other when the goal is stuck
 * @param splits how many boxes may be opened to take a known apart, one inside another
 * @param patience the rounds that a condition met while typing may have
 */
record Effort(int depth, int rounds, int splits, int patience) {
    private static final int DEPTH = 3;
    private static final int SPLITS = 40;

    static final Effort LOOKUP = new Effort(-1, 0, 0, 0);
    static final Effort SHALLOW = new Effort(2, 0, 0, 0);

    static Effort thorough(int rounds, int patience) {
        return new Effort(DEPTH, rounds, SPLITS, patience);
    }

    boolean searches() {
        return depth >= 0;
    }

    boolean isThorough() {
        return splits > 0;
    }

    Effort onTrial() {
        return new Effort(depth - 1, 0, 0, patience);
    }

    Effort forSideCondition() {
        return new Effort(SHALLOW.depth, 0, 0, patience);
    }

    /** For what a typing rule asks besides typing, such as that a key is in a map's domain. */
    Effort withinTyping() {
        return patience == 0 ? SHALLOW : thorough(patience, 0);
    }

    Effort withSplits(int most) {
        return new Effort(depth, rounds, Math.min(splits, most), patience);
    }

    Effort afterRound() {
        return new Effort(depth, rounds - 1, splits, patience);
    }

    Effort afterSplit() {
        return new Effort(depth, Math.max(rounds, 1), splits - 1, patience);
    }

    boolean covers(Effort other) {
        return depth >= other.depth && rounds >= other.rounds && splits >= other.splits && patience >= other.patience;
    }
}
