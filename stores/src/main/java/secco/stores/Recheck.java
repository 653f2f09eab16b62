package secco.stores;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import secco.stores.format.Changes;
import secco.stores.format.Citable;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

/**
 * What a later reading of a store can keep of a check. Where only proofs have changed, the kernel's theory is the same, so the
 * other derivations are kept and settled again. Otherwise the theory is a new one, whose proofs cannot cite the old one's
 * theorems. A rule then keeps its old theorem if no change reaches it or anything that it rests on.
 */
final class Recheck {
    private final Map<RuleEntry, Replay> replays = new HashMap<>();
    private final Map<RuleEntry, Standing> standings = new HashMap<>();
    private final Map<String, List<RuleEntry>> users = new HashMap<>();
    private final Deque<RuleEntry> affected = new ArrayDeque<>();

    Recheck(Store before, Map<RuleEntry, Replay> replayed, Map<RuleEntry, Standing> settled, Store after) {
        Map<String, TheoryFile> earlier = new HashMap<>();
        before.files().forEach(file -> earlier.put(file.name(), file));
        for (TheoryFile file : after.files()) {
            TheoryFile old = earlier.get(file.name());
            if (old == null) {
                affected.addAll(file.rules());
            } else {
                compare(old, file, replayed, settled);
            }
        }
        Set<RuleEntry> reached = new HashSet<>();
        while (!affected.isEmpty()) {
            RuleEntry entry = affected.remove();
            if (reached.add(entry)) {
                standings.remove(entry);
                affected.addAll(users.getOrDefault(entry.qualifiedName(), List.of()));
            }
        }
    }

    /** Those whose derivations are in the theory as it now is. */
    Map<RuleEntry, Replay> replays() {
        return replays;
    }

    /** Those that were settled in an earlier theory. */
    Map<RuleEntry, Standing> standings() {
        return standings;
    }

    private static boolean hasMorphisms(TheoryFile theory) {
        return theory.lineage().stream().anyMatch(file -> !file.morphisms().isEmpty() && !Library.holds(file));
    }

    /** To carry a proof is to run its tactics again, which saving some other proof should not cost. */
    private void keepCarried(TheoryFile earlier, TheoryFile later, Map<RuleEntry, Replay> replayed) {
        for (RuleEntry entry : later.carried()) {
            RuleEntry old = earlier.rule(entry.name()).orElse(null);
            Replay replay = replayed.get(old);
            if (old != null
                    && replay != null
                    && replay.problems().isEmpty()
                    && Citable.original(old)
                            .text()
                            .equals(Citable.original(entry).text())) {
                replays.put(entry, replay.moved(old, entry));
            }
        }
    }

    private void compare(
            TheoryFile earlier, TheoryFile later, Map<RuleEntry, Replay> replayed, Map<RuleEntry, Standing> settled) {
        Changes changes = new Changes(earlier, later);
        boolean sameTheory = earlier.sharesTheoryWith(later);
        // What a carried rule says depends on a theory that is no ancestor, and whose changes are not followed.
        boolean translated = !sameTheory && (hasMorphisms(earlier) || hasMorphisms(later));
        if (sameTheory) {
            keepCarried(earlier, later, replayed);
        }
        for (RuleEntry entry : later.rules()) {
            RuleEntry old = earlier.rule(entry.name()).orElse(null);
            Standing standing = settled.get(old);
            if (translated
                    || old == null
                    || standing == null
                    || old.rule().isEmpty()
                    || entry.rule().isEmpty()
                    || changes.affect(old, entry, standing.replay().lookups())
                    // A tactic's complaint may give a line of its own text, which may have moved.
                    || (!sameTheory && standing.replay().blamesTactic())) {
                affected.add(entry);
                continue;
            }
            Replay replay = replayed.get(old);
            if (replay != null && sameTheory) {
                replays.put(entry, replay.moved(old, entry));
            } else {
                standings.put(entry, standing.moved(old, entry));
            }
            standing.replay().derivations().keySet().stream()
                    .flatMap(derivation -> derivation.lemmas().stream())
                    .forEach(lemma -> users.computeIfAbsent(lemma.qualifiedName(), name -> new ArrayList<>())
                            .add(entry));
        }
    }
}
