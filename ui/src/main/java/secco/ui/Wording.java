package secco.ui;

import java.util.List;
import secco.stores.text.Plural;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Offer;
import secco.tactics.draft.Part;
import secco.ui.model.Editor;
import secco.ui.model.Row;

/** What a step is called in the window, and its effect in a few words. */
final class Wording {
    private Wording() {}

    static String name(Offer offer, Editor editor) {
        Offer.Move move = offer.move();
        if (move instanceof Offer.Apply apply) {
            return editor.entry().file().vocabulary().nameOf(apply.rule());
        }
        if (move instanceof Offer.ApplySequent use) {
            return "sequent " + editor.draft().labels().get(use.hypothesis());
        }
        if (move instanceof Offer.Unfold unfold) {
            return "unfold " + unfold.definition().name();
        }
        if (move instanceof Offer.Fold fold) {
            return "fold " + fold.definition().name();
        }
        if (move instanceof Offer.Rewrite rewrite) {
            return "rewrite by " + editor.draft().labels().get(rewrite.known());
        }
        return move instanceof Offer.Close close
                ? "same as " + editor.draft().labels().get(close.known())
                : "computation";
    }

    /** Whether the best way of a step that applies leaves fewer goals. */
    static boolean proves(Offer offer, Editor editor) {
        return offer.outcome().drafts().get(0).goals().size()
                < editor.draft().goals().size();
    }

    static String effect(Offer offer, Editor editor) {
        if (!offer.applies()) {
            return "does not apply";
        }
        List<Draft> ways = offer.outcome().drafts();
        Draft before = editor.draft();
        if (proves(offer, editor)) {
            return editor.selection().goal() == null ? "proves a goal" : "proves the goal";
        }
        if (ways.size() > 1) {
            return ways.size() + " ways";
        }
        List<Row> added = Row.changes(before, ways.get(0), editor.entry().file().vocabulary()).stream()
                .filter(row -> row.part().id() >= before.nextId())
                .toList();
        List<Row> goals = added.stream().filter(Row::isGoal).toList();
        if (editor.selection().goal() == null && !added.isEmpty()) {
            String condition = goals.size() == 1 && goals.get(0).frames().isEmpty()
                    ? ", if " + formula(goals.get(0))
                    : goals.isEmpty() ? "" : ", with " + Plural.of(goals.size(), "new goal");
            return "gives " + formula(added.get(added.size() - 1)) + condition;
        }
        Integer goal = editor.selection().goal();
        if (editor.selection().subterm() != null && goal != null) {
            Draft after = ways.get(0);
            List<Integer> cited = ((Part.Assertion) after.part(goal)).reason().cited();
            if (!cited.isEmpty()) {
                Part changed = after.part(cited.get(cited.size() - 1));
                return "makes it "
                        + editor.printer().with(after.variables(goal)).print(changed.claim());
            }
        }
        return goals.size() == 1 && goals.get(0).frames().isEmpty()
                ? "needs " + formula(goals.get(0))
                : Plural.of(goals.size(), "new goal");
    }

    private static String formula(Row row) {
        return row.printer().print(row.part().claim());
    }
}
