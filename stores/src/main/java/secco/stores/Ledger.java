package secco.stores;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;

/** The standing of every rule of a store. Shipped rules are checked like any other, as far as the store cites them. */
public final class Ledger {
    /** Shipped files never change, so each of their proofs is replayed once in a process. */
    private static final Map<RuleEntry, Replay> SHIPPED = new ConcurrentHashMap<>();

    private final Store store;
    private final Map<RuleEntry, Replay> replays;
    private final Map<RuleEntry, Standing> standings;

    /** It replays whatever the given replays lead to. */
    private Ledger(Store store, Map<RuleEntry, Replay> known, Settings settings) {
        this.store = store;
        this.replays = new LinkedHashMap<>(known);
        for (Map<RuleEntry, Replay> wave = known; !wave.isEmpty(); ) {
            Set<RuleEntry> cited = new LinkedHashSet<>(store.inheritedLemmas());
            wave.forEach((entry, replay) -> replay.derivations()
                    .keySet()
                    .forEach(d ->
                            d.lemmas().forEach(lemma -> cited.add(entry.file().entry(lemma)))));
            wave = replay(
                    cited.stream().filter(entry -> !replays.containsKey(entry)).toList(), settings.silent());
            replays.putAll(wave);
        }
        this.standings = new Settlement(replays).settle();
    }

    public static Ledger check(Store store, Settings settings) {
        return new Ledger(store, replay(store.rules(), settings), settings);
    }

    /** How the rules stand with what has been found for some of them. */
    Ledger with(Map<RuleEntry, Finding> findings, Settings settings) {
        Map<RuleEntry, Replay> changed = new LinkedHashMap<>(replays);
        findings.forEach((entry, finding) -> changed.computeIfPresent(entry, (e, replay) -> replay.with(finding)));
        return new Ledger(store, changed, settings);
    }

    private static Map<RuleEntry, Replay> replay(List<RuleEntry> entries, Settings settings) {
        Iterator<Replay> results = Workers.map(
                        entries, entry -> replay(entry, settings.oracles()), settings, "Checking")
                .iterator();
        Map<RuleEntry, Replay> replays = new LinkedHashMap<>();
        entries.forEach(entry -> replays.put(entry, results.next()));
        return replays;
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
