package secco.stores;

/** Hears how far some work has come. It is called from many threads. */
public interface Progress {
    Progress NONE = (activity, done, total) -> {};

    void report(String activity, int done, int total);

    /** Hears what became of the work, when the process is told to end before it is done. */
    default void interrupted(String outcome) {}
}
