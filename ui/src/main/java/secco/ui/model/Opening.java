package secco.ui.model;

import org.jspecify.annotations.Nullable;
import secco.stores.Revision;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;

/**
 * The draft that editing a rule starts from.
 *
 * @param attempt its position among the rule's attempts; if it is new, their number
 * @param unreadable why the attempts in the file cannot be read, if none can
 */
record Opening(
        RuleEntry entry, Draft draft, int attempt, @Nullable Diagnostic unreadable) {
    /** The preferred attempt if it can be read, or else the first that can, or else a new one. */
    static Opening of(RuleEntry entry, int preferred) {
        int count = entry.proofs().size();
        Diagnostic unreadable = null;
        for (int i = 0; i < count; i++) {
            int index = (preferred + i) % count;
            try {
                return new Opening(entry, entry.attempt(index).draft(), index, null);
            } catch (Mistake mistake) {
                unreadable =
                        unreadable != null ? unreadable : entry.file().source().diagnostic(mistake);
            }
        }
        return new Opening(entry, Draft.start(entry.rule().orElseThrow()), count, unreadable);
    }

    @Nullable
    String original() {
        return attempt < entry.proofs().size() ? Revision.attempts(entry).get(attempt) : null;
    }
}
