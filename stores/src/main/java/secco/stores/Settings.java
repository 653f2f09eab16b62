package secco.stores;

/**
 * How a store is checked or proved.
 *
 * @param jobs how many threads may work at once
 * @param oracles whether steps justified by an oracle count
 * @param cached whether the store's cache is read and filled
 */
public record Settings(int jobs, boolean oracles, boolean cached, Progress progress) {
    public static final Settings DEFAULT =
            new Settings(Runtime.getRuntime().availableProcessors(), true, Progress.NONE);

    public Settings(int jobs, boolean oracles, Progress progress) {
        this(jobs, oracles, true, progress);
    }

    public Settings uncached() {
        return new Settings(jobs, oracles, false, progress);
    }

    Settings silent() {
        return new Settings(jobs, oracles, cached, Progress.NONE);
    }
}
