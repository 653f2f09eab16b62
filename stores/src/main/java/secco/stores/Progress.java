package secco.stores;

/** Hears how far some work has come. It is called from many threads. */
public interface Progress {
    Progress NONE = (activity, done, total) -> {};

    void report(String activity, int done, int total);
}
