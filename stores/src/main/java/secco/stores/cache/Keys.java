package secco.stores.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.stores.Library;
import secco.stores.format.Lookups;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

/**
 * Digests of all that a search can depend on. A built-in tactic sees the declarations, the rules with attributes, and the rules
 * that the proof names or that it looks up. One in the tactic language may see any rule. None sees a proof or an origin.
 */
final class Keys {
    private final Map<TheoryFile, List<RuleEntry>> classified = new ConcurrentHashMap<>();
    private final Map<TheoryFile, Long> always = new ConcurrentHashMap<>();
    private final Map<TheoryFile, Long> allRules = new ConcurrentHashMap<>();
    private final Map<TheoryFile, List<TheoryFile>> unshipped = new ConcurrentHashMap<>();

    /** @param lookups those that the search made; while all that it asked for is the same, it asks for the same */
    void add(Trial trial, Lookups lookups, Digest key) {
        RuleEntry entry = trial.entry();
        TheoryFile file = entry.file();
        key.add(Build.DIGEST).add(trial.slot());
        key.add(trial.text().strip().replace("\r\n", "\n").replace('\r', '\n'));
        add(entry, key);
        file.lineage().forEach(ancestor -> key.add(always.computeIfAbsent(ancestor, this::always)));
        boolean seesAll = lookups.includeEveryRule();
        List<RuleEntry> named = new ArrayList<>();
        for (Part part : trial.draft().parts()) {
            if (part instanceof Part.Assertion line) {
                seesAll |= line.reason() instanceof Reason.ByScript;
                namedBy(line.reason()).forEach(rule -> named.add(file.entry(rule)));
            }
        }
        for (TheoryFile ancestor : unshipped.computeIfAbsent(file, Keys::unshipped)) {
            new TreeSet<>(lookups.names()).forEach(name -> ancestor.rule(name).ifPresent(named::add));
            key.add(seesAll ? allRules.computeIfAbsent(ancestor, Keys::allRules) : 0);
        }
        for (RuleEntry other : named) {
            add(other, key);
            key.add(precedes(other, entry));
        }
        classified(file).forEach(other -> key.add(precedes(other, entry)));
    }

    private static List<Rule> namedBy(Reason reason) {
        if (reason instanceof Reason.ByTactic call) {
            return Stream.concat(call.using().stream(), call.without().stream()).toList();
        }
        return reason instanceof Reason.ByRule by ? List.of(by.rule()) : List.of();
    }

    private static List<TheoryFile> unshipped(TheoryFile file) {
        return file.lineage().stream()
                .filter(ancestor -> !Library.holds(ancestor))
                .toList();
    }

    /** What every search sees of a theory. */
    private long always(TheoryFile file) {
        String text = file.source().text();
        Digest digest = new Digest();
        if (Library.holds(file)) {
            return digest.add(text).value();
        }
        file.passages().forEach(passage -> digest.add(passage.span().of(text)));
        classified(file).forEach(entry -> add(entry, digest));
        return digest.value();
    }

    private static long allRules(TheoryFile file) {
        Digest digest = new Digest();
        file.rules().forEach(entry -> add(entry, digest));
        file.carried().forEach(entry -> add(entry, digest));
        return digest.value();
    }

    private static void add(RuleEntry entry, Digest digest) {
        digest.add(entry.file().name()).add(entry.name());
        entry.rule()
                .ifPresent(rule -> digest.add(rule.isAxiom())
                        .add(String.join(",", entry.attributes().roles()))
                        .add(entry.statement()));
    }

    private List<RuleEntry> classified(TheoryFile file) {
        return classified.computeIfAbsent(
                file,
                same -> file.rules().stream()
                        .filter(entry -> !entry.attributes().roles().isEmpty())
                        .toList());
    }

    private static boolean precedes(RuleEntry other, RuleEntry entry) {
        return other.file() != entry.file()
                || other.span().start() < entry.span().start();
    }
}
