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
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Derivation;
import secco.stores.explicit.Decoder;
import secco.stores.explicit.Encoder;
import secco.stores.explicit.Input;
import secco.stores.explicit.Output;
import secco.stores.format.Lookups;
import secco.stores.format.RuleEntry;

/**
 * Spares the search for proofs that were found before. It gives only what this user found and the kernel has checked again, and whatever goes wrong
 * with an entry, it is as if there were none. One serves a single reading of a store, and many threads.
 */
public final class Cache {
    private static final int VERSION = 2;

    /** About the time that it takes to load a small entry. */
    private static final Duration WORTH_AN_ENTRY = Duration.ofNanos(250_000);

    /** A check that searches for less than this in all is not slowed by making a cache. */
    private static final Duration WORTH_A_CACHE = Duration.ofMillis(250);

    private final @Nullable Folder folder;
    private final boolean existed;
    private final Secret secret;
    private final Keys keys = new Keys();
    private final AtomicInteger searches = new AtomicInteger();
    private final List<Discovery> withheld = new ArrayList<>();
    private Duration searching = Duration.ZERO;

    /** @param store the store's folder; without one, nothing is kept */
    public Cache(@Nullable Path store) {
        this(store, Secret.usualPlace());
    }

    Cache(@Nullable Path store, Path secret) {
        this.secret = new Secret(secret);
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
        Optional<Derivation> recalled = read(trial, lookups).map(Recalled::derivation);
        if (recalled.isEmpty()) {
            searches.incrementAndGet();
        }
        return recalled;
    }

    /** The proof itself. */
    public Optional<Box> proof(Trial trial) {
        return trial.searches() ? read(trial, new Lookups()).map(Recalled::proof) : Optional.empty();
    }

    private record Recalled(Box proof, Derivation derivation) {}

    private Optional<Recalled> read(Trial trial, Lookups lookups) {
        if (folder == null || !existed) {
            return Optional.empty();
        }
        try {
            Input in = folder.read(trial.slot()).map(Input::new).orElse(null);
            if (in == null || in.number() != VERSION) {
                return Optional.empty();
            }
            Lookups made = new Lookups(in.list(in::text), in.flag());
            byte[] tables = in.bytes();
            if (in.wideNumber() != seal(secret.bytes().orElseThrow(), trial, made, tables)) {
                return Optional.empty();
            }
            RuleEntry entry = trial.entry();
            Box proof = Decoder.read(entry.file(), new Input(tables));
            if (Checker.check(entry.rule().orElseThrow(), proof) instanceof Derivation derivation) {
                folder.renew(trial.slot());
                lookups.addAll(made);
                return Optional.of(new Recalled(proof, derivation));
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
                secret.bytes().ifPresent(own -> folder.write(discovery.trial().slot(), () -> entry(discovery, own)));
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError unwritten) {
            // The next check searches again. Nothing here may stop a proof from being saved.
        }
    }

    private byte[] entry(Discovery discovery, byte[] own) {
        Output tables = new Output();
        Encoder.write(discovery.trial().entry(), discovery.proof(), tables);
        Output out = new Output();
        out.number(VERSION);
        out.list(new TreeSet<>(discovery.lookups().names()), out::text);
        out.flag(discovery.lookups().includeEveryRule());
        out.bytes(tables.bytes());
        out.number(seal(own, discovery.trial(), discovery.lookups(), tables.bytes()));
        return out.bytes();
    }

    /** It covers all of an entry and all that its search could see. */
    private long seal(byte[] own, Trial trial, Lookups lookups, byte[] tables) {
        Digest seal = new Digest()
                .add(own)
                .add(tables)
                .add(lookups.includeEveryRule())
                .add(lookups.names().size());
        new TreeSet<>(lookups.names()).forEach(seal::add);
        keys.add(trial, lookups, seal);
        return seal.value();
    }
}
