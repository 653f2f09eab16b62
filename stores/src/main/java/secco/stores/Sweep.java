package secco.stores;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import secco.stores.cache.Cache;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;

/**
 * Runs {@link Automation} on a copy of a store, so that the store itself can be edited meanwhile. What it finds is carried
 * over on request, except to a rule that has been edited since.
 */
public final class Sweep {
    private final Ledger ledger;
    private final Path path;
    private Store store;
    /** The copy as it was at the last delivery, and as it was last read. */
    private Store delivered;

    private Store latest;
    private @Nullable Path copy;

    /** The ledger is of any earlier state of the store at the path. */
    public Sweep(Ledger ledger, Path path) {
        this.ledger = ledger;
        this.path = path;
        store = ledger.store();
        delivered = store;
        latest = store;
    }

    /** However it ends, all that was found is left to be delivered. */
    public Automation.Tally run(Settings settings, Duration limit) throws BadInput {
        Path folder;
        try {
            folder = Files.createTempDirectory("secco-proving");
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(path, "make a copy", e));
        }
        try {
            Ledger checked = ledger.recheck(copyInto(folder), settings.silent()).renewed(settings);
            return Automation.run(checked, settings, limit).tally();
        } finally {
            Thread.interrupted();
            discard(folder);
        }
    }

    private synchronized Store copyInto(Path folder) throws BadInput {
        store = store.reopen(path);
        for (TheoryFile file : store.files()) {
            Source source = file.source();
            source.at(folder.resolve(source.path().getFileName())).write();
        }
        Path place = Files.isDirectory(path) ? folder : folder.resolve(path.getFileName());
        latest = store.reopen(place);
        delivered = latest;
        copy = place;
        return latest;
    }

    private synchronized void discard(Path folder) throws BadInput {
        try {
            hasNews();
        } finally {
            copy = null;
            for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
                file.delete();
            }
            folder.toFile().delete();
        }
    }

    /** Whether anything has been found since the last delivery. */
    public synchronized boolean hasNews() throws BadInput {
        if (copy != null) {
            latest = latest.reopen(copy);
        }
        return !sources(latest).equals(sources(delivered));
    }

    private static List<Source> sources(Store store) {
        return store.theories().stream().map(TheoryFile::source).toList();
    }

    /** Saves into the store what has been found since the last time. */
    public synchronized void deliver() throws BadInput {
        if (!hasNews()) {
            return;
        }
        for (TheoryFile found : latest.theories()) {
            TheoryFile before = delivered.theory(found.name()).orElseThrow();
            if (!before.source().equals(found.source())) {
                Path own = Files.isDirectory(path) ? Store.placeOf(path, found.name()) : path;
                FolderLock.holding(List.of(own), () -> {
                    store = store.reopen(path);
                    TheoryFile file = store.theory(found.name()).orElse(null);
                    if (file != null) {
                        deliver(before, found, file);
                    }
                    return store;
                });
            }
        }
        delivered = latest;
    }

    private void deliver(TheoryFile before, TheoryFile found, TheoryFile file) throws BadInput {
        Map<String, Source.Edit> edits = new LinkedHashMap<>();
        for (RuleEntry entry : found.rules()) {
            String old = before.rule(entry.name()).map(Sweep::passage).orElse("");
            if (entry.rule().isPresent() && !passage(entry).equals(old)) {
                file.rule(entry.name())
                        .filter(own -> passage(own).equals(old))
                        .ifPresent(own -> edits.put(
                                own.name(),
                                new Source.Edit(own.extent(), (own.isUnwritten() ? "\n  " : "") + passage(entry))));
            }
        }
        if (!edits.isEmpty() && !file.sharesTheoryWith(found)) {
            // Statements have changed since the copy was made, so what was found there may not hold here.
            TheoryFile trial = store.reopen(path, List.of(file.source().edited(new ArrayList<>(edits.values()))))
                    .theory(file.name())
                    .orElseThrow();
            edits.keySet().removeIf(name -> !holds(trial.rule(name).orElseThrow()));
        }
        if (!edits.isEmpty()) {
            file.source().save(new ArrayList<>(edits.values()));
        }
    }

    private static boolean holds(RuleEntry entry) {
        Replay replay = Replay.of(entry, true, new Cache(null));
        return !replay.derivations().isEmpty() || replay.refutation().confirmed() != null;
    }

    private static String passage(RuleEntry entry) {
        return entry.extent().of(entry.file().source().text()).replaceAll("\r\n?", "\n");
    }
}
