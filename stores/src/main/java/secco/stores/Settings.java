package secco.stores;

/**
 * How a store is checked or proved.
 *
 * @param jobs how many threads may work at once
 * @param oracles whether steps justified by an oracle count
 */
public record Settings(int jobs, boolean oracles, Progress progress) {
    public static final Settings DEFAULT =
            new Settings(Runtime.getRuntime().availableProcessors(), true, Progress.NONE);

    Settings silent() {
        return new Settings(jobs, oracles, Progress.NONE);
    }
}
