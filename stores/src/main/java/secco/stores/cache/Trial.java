package secco.stores.cache;

import secco.stores.Library;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Expansion;
import secco.tactics.draft.Part;

/**
 * One of a rule's attempts, as it is to be elaborated.
 *
 * @param position its place among the rule's attempts
 * @param text as it stands in the file, or will stand
 * @param censored whether the draft has lost lines' oracles, since those do not count
 */
public record Trial(RuleEntry entry, int position, String text, Draft draft, boolean censored) {
    boolean searches() {
        for (Part part : draft.parts()) {
            if (Expansion.isCall(part)) {
                return true;
            }
        }
        return false;
    }

    /** A later proof of the rule takes the place of an earlier one. */
    long slot() {
        return new Digest()
                .add(Library.holds(entry.file()))
                .add(entry.qualifiedName())
                .add(position)
                .add(censored)
                .value();
    }
}
