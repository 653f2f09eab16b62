package secco.stores;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import secco.stores.format.RuleEntry;

/**
 * What became of a store's obligations between two checks.
 *
 * @param changed a few words on each that is new, says something else or stands otherwise, by qualified name
 * @param gone the names of those that are obligations no longer
 */
public record Differences(Map<String, String> changed, List<String> gone) {
    public static Differences between(Ledger before, Ledger after) {
        Map<String, RuleEntry> earlier = new LinkedHashMap<>();
        before.store().obligations().forEach(entry -> earlier.put(entry.qualifiedName(), entry));
        Map<String, String> changed = new LinkedHashMap<>();
        for (RuleEntry entry : after.store().obligations()) {
            RuleEntry old = earlier.remove(entry.qualifiedName());
            List<String> news = new ArrayList<>();
            if (old == null) {
                news.add("new");
            } else {
                if (!statement(old).equals(statement(entry))) {
                    news.add("restated");
                }
                if (before.standing(old).status() != after.standing(entry).status()) {
                    news.add("was " + before.standing(old).status().word());
                }
            }
            if (!news.isEmpty()) {
                changed.put(entry.qualifiedName(), String.join(", ", news));
            }
        }
        return new Differences(
                changed, earlier.values().stream().map(RuleEntry::name).toList());
    }

    private static Optional<String> statement(RuleEntry entry) {
        return entry.rule().map(rule -> entry.file().vocabulary().printer().print(rule.statement()));
    }
}
