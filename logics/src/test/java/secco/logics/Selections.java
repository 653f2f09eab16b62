package secco.logics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;

/** What a user might have selected while writing the library's proofs. */
final class Selections {
    record Selection(Draft draft, @Nullable Integer goal, List<Integer> knowns) {
        /** The rules that apply, found by trying them all. */
        List<Rule> scan(List<Rule> rules) {
            return rules.stream()
                    .filter(rule ->
                            !Steps.apply(draft, rule, goal, knowns).drafts().isEmpty())
                    .toList();
        }
    }

    private Selections() {}

    /** For each written-out step: its line as a goal, what it cites as knowns, and both. */
    static List<Selection> ofLibrary() {
        List<Selection> selections = new ArrayList<>();
        for (RuleEntry entry : Store.library().rules()) {
            for (int i = 0; i < entry.proofs().size(); i++) {
                Draft draft = entry.attempt(i).draft();
                for (Part part : draft.parts()) {
                    if (part instanceof Part.Assertion line
                            && line.reason() instanceof Reason.ByRule by
                            && !by.cited().isEmpty()) {
                        Draft open = draft.justify(line.id(), new Reason.Open());
                        selections.add(new Selection(open, line.id(), List.of()));
                        selections.add(new Selection(
                                open, null, by.cited().stream().distinct().toList()));
                        selections.add(new Selection(open, line.id(), by.cited().subList(0, 1)));
                    }
                }
            }
        }
        return selections;
    }
}
