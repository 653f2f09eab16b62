package secco.stores;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.Diagnostic;

/** The standing of every rule of a store. Shipped rules are checked like any other, as far as the store cites them. */
public final class Ledger {
    /** Shipped files never change, so each of their proofs is replayed once in a process. */
    private static final Map<RuleEntry, Replay> SHIPPED = new ConcurrentHashMap<>();

    private final Store store;
    private final Map<RuleEntry, Standing> standings;

    private Ledger(Store store, Map<RuleEntry, Standing> standings) {
        this.store = store;
        this.standings = standings;
    }

    public static Ledger check(Store store, Settings settings) {
        Map<RuleEntry, Replay> replays = new LinkedHashMap<>();
        List<RuleEntry> wave = store.rules();
        Set<RuleEntry> cited = new LinkedHashSet<>(store.inheritedLemmas());
        for (Settings now = settings;
                !wave.isEmpty();
                now = new Settings(settings.jobs(), settings.oracles(), Progress.NONE)) {
            List<Replay> results = Workers.map(wave, entry -> replay(entry, settings.oracles()), now, "Checking");
            for (int i = 0; i < wave.size(); i++) {
                TheoryFile file = wave.get(i).file();
                replays.put(wave.get(i), results.get(i));
                results.get(i)
                        .derivations()
                        .keySet()
                        .forEach(d -> d.lemmas().forEach(lemma -> cited.add(file.entry(lemma))));
            }
            wave = cited.stream().filter(entry -> !replays.containsKey(entry)).toList();
            cited.clear();
        }
        return new Ledger(store, new Settlement(replays).settle());
    }

    private static Replay replay(RuleEntry entry, boolean oracles) {
        if (!oracles || !Library.holds(entry.file())) {
            return Replay.of(entry, oracles);
        }
        Replay replay = SHIPPED.get(entry);
        if (replay == null) {
            replay = Replay.of(entry, true);
            SHIPPED.put(entry, replay);
        }
        return replay;
    }

    public Store store() {
        return store;
    }

    /** The standing of one of the store's rules. */
    public Standing standing(RuleEntry entry) {
        return find(entry).orElseThrow(() -> new IllegalArgumentException(entry + " is not in the store"));
    }

    /** The standing of a rule of the store, or of one that its proofs lead to. */
    public Optional<Standing> find(RuleEntry entry) {
        return Optional.ofNullable(standings.get(entry));
    }

    /** Every mistake in the store's files, and why each broken proof is broken. */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(
                        store.diagnostics().stream(),
                        store.rules().stream().flatMap(entry -> standing(entry).problems().stream()))
                .sorted(Comparator.comparing(Diagnostic::file).thenComparingInt(Diagnostic::line))
                .toList();
    }

    /** Whether the store has no mistake, and every rule is established. */
    public boolean isClean() {
        return diagnostics().isEmpty()
                && store.rules().stream()
                        .allMatch(entry -> standing(entry).status().isEstablished());
    }
}
