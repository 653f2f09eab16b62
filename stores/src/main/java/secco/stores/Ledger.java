package secco.stores;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.stores.cache.Cache;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;

/** The standing of every rule of a store. Shipped rules are checked like any other, as far as the store cites them. */
public final class Ledger {
    /** Shipped files never change, so each of their proofs is replayed once in a process. */
    private static final Map<RuleEntry, Replay> SHIPPED = new ConcurrentHashMap<>();

    private final Store store;

    /** The folder whose cache it uses. A later reading keeps it, since that may be of a copy. */
    private final @Nullable Path home;

    private final Cache cache;
    private final Map<RuleEntry, Replay> replays;
    private final Map<RuleEntry, Standing> standings;
    private final List<RuleEntry> rechecked = new ArrayList<>();

    /** It replays the store's rules that are neither known nor settled, and whatever the replays lead to. */
    private Ledger(
            Store store,
            @Nullable Path home,
            Map<RuleEntry, Replay> known,
            Map<RuleEntry, Standing> settled,
            Settings settings) {
        this.store = store;
        this.home = home != null ? home : store.folder().orElse(null);
        this.cache = new Cache(settings.cached() ? this.home : null);
        this.replays = new LinkedHashMap<>();
        List<RuleEntry> wave = store.rules().stream()
                .filter(entry -> !settled.containsKey(entry))
                .toList();
        Settings reporting = settings;
        do {
            List<RuleEntry> unknown =
                    wave.stream().filter(entry -> !known.containsKey(entry)).toList();
            Map<RuleEntry, Replay> fresh = replay(unknown, reporting);
            rechecked.addAll(unknown);
            Set<RuleEntry> cited = new LinkedHashSet<>(store.inheritedLemmas());
            cited.removeIf(settled::containsKey);
            for (RuleEntry entry : wave) {
                Replay replay = requireNonNull(fresh.getOrDefault(entry, known.get(entry)));
                replays.put(entry, replay);
                replay.derivations()
                        .keySet()
                        .forEach(d -> d.lemmas()
                                .forEach(lemma -> cited.add(entry.file().entry(lemma))));
            }
            wave = cited.stream().filter(entry -> !replays.containsKey(entry)).toList();
            reporting = settings.silent();
        } while (!wave.isEmpty());
        this.standings = new HashMap<>(settled);
        standings.putAll(new Settlement(replays).settle());
    }

    public static Ledger check(Store store, Settings settings) {
        return new Ledger(store, null, Map.of(), Map.of(), settings);
    }

    /**
     * Checks a store that was {@link Store#reopen reopened} from this one, with the same oracles, and replays only what the
     * changes reach. A theorem that is kept may be of an earlier reading's rules, so those must be compared by name.
     */
    public Ledger recheck(Store later, Settings settings) {
        Recheck kept = new Recheck(store, replays, standings, later);
        return new Ledger(later, home, kept.replays(), kept.standings(), settings);
    }

    /** With no theorem from an earlier reading, as {@link Automation} needs it. */
    Ledger renewed(Settings settings) {
        return with(Map.of(), settings);
    }

    /** How the rules stand with what has been found for some of them. */
    Ledger with(Map<RuleEntry, Finding> findings, Settings settings) {
        Map<RuleEntry, Replay> changed = new LinkedHashMap<>(replays);
        findings.forEach((entry, finding) -> changed.computeIfPresent(entry, (e, replay) -> replay.with(finding)));
        return new Ledger(store, home, changed, Map.of(), settings.silent());
    }

    /** The store's rules whose proofs or counterexamples this check had to replay. */
    public List<RuleEntry> rechecked() {
        return rechecked.stream()
                .filter(entry -> store.theories().contains(entry.file()))
                .filter(entry ->
                        !entry.proofs().isEmpty() || !entry.counterexamples().isEmpty())
                .toList();
    }

    private Map<RuleEntry, Replay> replay(List<RuleEntry> entries, Settings settings) {
        Iterator<Replay> results = Workers.map(
                        entries, entry -> replay(entry, settings.oracles()), settings, "Checking")
                .iterator();
        Map<RuleEntry, Replay> replays = new LinkedHashMap<>();
        entries.forEach(entry -> replays.put(entry, results.next()));
        return replays;
    }

    private Replay replay(RuleEntry entry, boolean oracles) {
        if (!oracles || !Library.holds(entry.file())) {
            return Replay.of(entry, oracles, cache);
        }
        Replay replay = SHIPPED.get(entry);
        if (replay == null) {
            replay = Replay.of(entry, true, cache);
            SHIPPED.put(entry, replay);
        }
        return replay;
    }

    Cache cache() {
        return cache;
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
                        Stream.concat(
                                        store.rules().stream(),
                                        store.theories().stream().flatMap(file -> file.carried().stream()))
                                .flatMap(entry -> find(entry).stream())
                                .flatMap(standing -> standing.problems().stream()))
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
