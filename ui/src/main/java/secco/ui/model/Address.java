package secco.ui.model;

import secco.stores.Library;
import secco.stores.format.RuleEntry;

/** Names a rule across readings of its file, each of which makes new entries. */
public record Address(boolean shipped, String qualifiedName) {
    public static Address of(RuleEntry entry) {
        return new Address(Library.holds(entry.file()), entry.qualifiedName());
    }
}
