package secco.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;

/** A draft and its selection, in one reading of the rule's theory. */
record Moment(RuleEntry entry, Draft draft, Selection selection) {
    /** The same in another reading, whose rules and symbols are new objects. It throws a mistake if it cannot be read there. */
    Moment in(RuleEntry reading) {
        if (reading == entry) {
            return this;
        }
        Draft read = reading.attempt(ProofWriter.write(draft, entry.file().vocabulary()))
                .draft();
        return new Moment(reading, read, selection.renumbered(correspondence(draft, read), read));
    }

    /** The ids that a draft's parts have once it is read back; none if the rule's hypotheses have changed in number. */
    static Map<Integer, Integer> correspondence(Draft written, Draft read) {
        List<Part> before = written.parts();
        List<Part> after = read.parts();
        Map<Integer, Integer> ids = new HashMap<>();
        for (int i = 0; i < before.size() && before.size() == after.size(); i++) {
            ids.put(before.get(i).id(), after.get(i).id());
        }
        return ids;
    }
}
