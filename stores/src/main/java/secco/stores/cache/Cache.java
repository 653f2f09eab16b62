package secco.stores.cache;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import secco.kernel.Checker;
import secco.kernel.Derivation;
import secco.stores.explicit.Decoder;
import secco.stores.explicit.Encoder;
import secco.stores.explicit.Input;
import secco.stores.explicit.Output;
import secco.stores.format.Lookups;
import secco.stores.format.RuleEntry;

/**
 * Spares the search for proofs that were found before. It gives only what the kernel has checked again, and whatever goes wrong
 * with an entry, it is as if there were none. One serves a single reading of a store, and many threads.
 */
public final class Cache {
    private static final int VERSION = 1;

    /** About the time that it takes to load a small entry. */
    private static final Duration WORTH_AN_ENTRY = Duration.ofNanos(250_000);

    /** A check that searches for less than this in all is not slowed by making a cache. */
    private static final Duration WORTH_A_CACHE = Duration.ofMillis(250);

    private final @Nullable Folder folder;
    private final boolean existed;
    private final Keys keys = new Keys();
    private final AtomicInteger searches = new AtomicInteger();
    private final List<Discovery> withheld = new ArrayList<>();
    private Duration searching = Duration.ZERO;

    /** @param store the store's folder; without one, nothing is kept */
    public Cache(@Nullable Path store) {
        this.folder = store == null ? null : new Folder(store);
        this.existed = folder != null && folder.exists();
    }

    /** How many attempts with tactic calls it could not {@link #recall}. */
    public int searches() {
        return searches.get();
    }

    /** The kernel's word on the proof that the attempt led to before. What that search looked up is added to the lookups. */
    public Optional<Derivation> recall(Trial trial, Lookups lookups) {
        if (!trial.searches()) {
            return Optional.empty();
        }
        Optional<Derivation> recalled = folder != null && existed ? read(folder, trial, lookups) : Optional.empty();
        if (recalled.isEmpty()) {
            searches.incrementAndGet();
        }
        return recalled;
    }

    private Optional<Derivation> read(Folder from, Trial trial, Lookups lookups) {
        try {
            Input in = from.read(trial.slot()).map(Input::new).orElse(null);
            if (in == null || in.number() != VERSION) {
                return Optional.empty();
            }
            Lookups made = new Lookups(in.list(in::text), in.flag());
            RuleEntry entry = trial.entry();
            if (in.wideNumber() == keys.of(trial, made)
                    && Checker.check(entry.rule().orElseThrow(), Decoder.read(entry.file(), in))
                            instanceof Derivation derivation) {
                from.renew(trial.slot());
                lookups.addAll(made);
                return Optional.of(derivation);
            }
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError unusable) {
            // If the fault is not the entry's, the search meets it too, and reports it.
        }
        return Optional.empty();
    }

    /** Keeps a proof if that repays the trouble, given how long its tactics searched. */
    public void offer(Discovery discovery, Duration search) {
        if (folder != null && search.compareTo(WORTH_AN_ENTRY) >= 0) {
            due(discovery, search).forEach(this::keep);
        }
    }

    private synchronized List<Discovery> due(Discovery discovery, Duration search) {
        withheld.add(discovery);
        searching = searching.plus(search);
        if (!existed && searching.compareTo(WORTH_A_CACHE) < 0) {
            return List.of();
        }
        List<Discovery> due = List.copyOf(withheld);
        withheld.clear();
        return due;
    }

    /** Keeps a proof, unless it took no search. */
    public void keep(Discovery discovery) {
        try {
            if (folder != null && discovery.trial().searches()) {
                folder.write(discovery.trial().slot(), () -> entry(discovery));
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError unwritten) {
            // The next check searches again. Nothing here may stop a proof from being saved.
        }
    }

    private byte[] entry(Discovery discovery) {
        Output out = new Output();
        out.number(VERSION);
        out.list(new TreeSet<>(discovery.lookups().names()), out::text);
        out.flag(discovery.lookups().includeEveryRule());
        out.number(keys.of(discovery.trial(), discovery.lookups()));
        Encoder.write(discovery.trial().entry(), discovery.proof(), out);
        return out.bytes();
    }
}
