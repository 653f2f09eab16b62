package secco.stores;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import secco.stores.format.RuleEntry;
import secco.stores.text.Source;
import secco.stores.text.Span;

/**
 * A change to one of a rule's proofs or counterexamples, told by their texts, so that it can be made in a file that others
 * have saved meanwhile. Lines end in a line feed.
 *
 * @param before empty for a new clause
 * @param after empty for one that goes
 */
record Amendment(String before, String after) {
    static String text(RuleEntry entry, Span clause) {
        return clause.of(entry.file().source().text()).replaceAll("\r\n?", "\n");
    }

    /** Only the very text that was read is replaced. If that has gone, the new one is added, unless it is there already. */
    static List<Source.Edit> edits(List<Amendment> amendments, RuleEntry entry) {
        Map<String, Span> present = new LinkedHashMap<>();
        Stream.concat(entry.proofs().stream(), entry.counterexamples().stream())
                .forEach(clause -> present.putIfAbsent(text(entry, clause), clause));
        Set<String> known = new HashSet<>(present.keySet());
        amendments.forEach(amendment -> present.remove(amendment.after));
        List<Source.Edit> edits = new ArrayList<>();
        List<String> added = new ArrayList<>();
        for (Amendment amendment : amendments) {
            Span old = present.remove(amendment.before);
            boolean adds = !amendment.after.isEmpty() && known.add(amendment.after);
            if (old != null) {
                edits.add(adds ? new Source.Edit(old, amendment.after) : entry.removing(old));
            } else if (adds) {
                added.add(amendment.after);
            }
        }
        if (!added.isEmpty()) {
            edits.add(entry.saving(entry.proofs().size(), String.join("\n", added)));
        }
        return edits;
    }
}
