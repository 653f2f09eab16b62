package secco.logics.constructive;

/** The latest generation of terms that a round of the search may make. */
final class Horizon {
    private int limit;
    private boolean reached;

    boolean admits(int generation) {
        reached |= generation > limit;
        return generation <= limit;
    }

    /** Moves out for another round, unless it held nothing back in the last. */
    boolean widen() {
        boolean worthwhile = reached;
        reached = false;
        limit++;
        return worthwhile;
    }
}
