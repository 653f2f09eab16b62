package secco.stores;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;

/**
 * Keeps the files and the cache of a store up to date with what has been found, a few times a second.
 * If the process is told to end, what is still unsaved is saved first.
 */
final class Savings implements AutoCloseable {
    private static final long PAUSE_MILLIS = 250;

    private final Ledger ledger;
    private final Map<RuleEntry, Finding> findings = new LinkedHashMap<>();
    private final Set<TheoryFile> behind = new LinkedHashSet<>();
    private final Map<TheoryFile, Deposit> deposits = new LinkedHashMap<>();
    private final Map<TheoryFile, List<Diagnostic>> failures = new LinkedHashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Workers::thread);
    private final Thread hook;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // the last save, which reports any failure, is not the timer's
    Savings(Ledger ledger, Progress progress) {
        this.ledger = ledger;
        this.hook = new Thread(() -> progress.interrupted(lastWords()));
        Runtime.getRuntime().addShutdownHook(hook);
        timer.scheduleWithFixedDelay(this::saveIfPossible, PAUSE_MILLIS, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** It takes the place of what was found for the rule before. */
    synchronized void put(RuleEntry entry, Finding finding) {
        if (!closed) {
            findings.put(entry, finding);
            behind.add(entry.file());
        }
    }

    synchronized Map<RuleEntry, Finding> findings() {
        return new LinkedHashMap<>(findings);
    }

    private void saveIfPossible() {
        try {
            save();
        } catch (OutOfMemoryError crowdedOut) {
            // The search that has filled the heap will have given it back by the next time.
        }
    }

    private synchronized void save() {
        for (TheoryFile file : List.copyOf(behind)) {
            Map<RuleEntry, Finding> own = new LinkedHashMap<>();
            for (RuleEntry entry : file.rules()) {
                Finding finding = findings.computeIfPresent(entry, (same, found) -> found.keptIn(ledger.cache()));
                if (finding != null) {
                    own.put(entry, finding);
                }
            }
            try {
                List<Diagnostic> left = deposits.computeIfAbsent(file, same -> new Deposit(file, ledger))
                        .save(own);
                failures.compute(file, (same, earlier) -> left.isEmpty() ? null : left);
            } catch (BadInput refused) {
                failures.put(file, refused.diagnostics());
            }
            behind.remove(file);
        }
    }

    /** Saves for the last time, and gives the reasons why any file could not be saved. */
    private synchronized List<Diagnostic> finish() {
        if (!closed) {
            closed = true;
            behind.addAll(failures.keySet());
            save();
        }
        return failures.values().stream().flatMap(List::stream).toList();
    }

    private synchronized String lastWords() {
        List<Diagnostic> unsaved = finish();
        if (!unsaved.isEmpty()) {
            return "Interrupted.\n" + new BadInput(unsaved).getMessage();
        }
        Automation.Tally tally = Automation.Tally.of(findings.values());
        String files = deposits.keySet().stream()
                .map(file -> file.source().path().toString())
                .collect(Collectors.joining(", "));
        return tally.total() == 0
                ? "Interrupted before anything new was found."
                : "Interrupted. All that was found is saved: " + tally + ", in " + files + ".";
    }

    @Override
    public void close() throws BadInput {
        timer.shutdown();
        List<Diagnostic> unsaved = finish();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The hook is running.
        }
        if (!unsaved.isEmpty()) {
            throw new BadInput(unsaved);
        }
    }
}
