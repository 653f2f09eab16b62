package secco.ui.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.stores.Revision;
import secco.stores.format.Explanation;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Keystrokes;
import secco.stores.notation.Printer;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;

/**
 * One proof being edited: its draft, and how that stands to the file. It keeps the theory as it was read when editing
 * began, so that saving and rechecking disturb neither it nor its history.
 */
public final class Editor {
    private final RuleEntry entry;
    private final boolean shipped;
    private final Workspace workspace;
    private final Keystrokes keystrokes;
    private final Focus focus;
    private final Scrutiny scrutiny;
    private final Handwork handwork;
    private final Searches searches;
    private final Attempts attempts;

    private History history = new History();
    private Draft draft;
    private Draft saved;
    private @Nullable String original;

    Editor(Opening opening, boolean shipped, Workspace workspace) {
        this.entry = opening.entry();
        this.shipped = shipped;
        this.workspace = workspace;
        this.draft = opening.draft();
        this.saved = draft;
        this.original = opening.original();
        this.keystrokes = new Keystrokes(entry.file().vocabulary().grammar());
        this.focus = new Focus(this, workspace, firstGoal(draft));
        this.scrutiny = new Scrutiny(this, workspace);
        this.handwork = new Handwork(this, workspace);
        this.searches = new Searches(this, workspace);
        this.attempts = new Attempts(this, workspace);
    }

    public RuleEntry entry() {
        return entry;
    }

    public boolean isReadOnly() {
        return shipped;
    }

    public Draft draft() {
        return draft;
    }

    public Selection selection() {
        return focus.selection();
    }

    /** For what is shown, and not for what is saved. */
    public Printer printer() {
        return entry.file().vocabulary().printer().plain();
    }

    public Keystrokes keystrokes() {
        return keystrokes;
    }

    public Focus focus() {
        return focus;
    }

    public Scrutiny scrutiny() {
        return scrutiny;
    }

    public Handwork handwork() {
        return handwork;
    }

    public Searches searches() {
        return searches;
    }

    public Attempts attempts() {
        return attempts;
    }

    public boolean isModified() {
        return !draft.equals(saved);
    }

    public Revision revision() {
        return new Revision(entry, original, draft);
    }

    /** The selected part, if there is just one and it can be edited. */
    public @Nullable Part single() {
        List<Integer> parts = selection().parts();
        return !shipped && parts.size() == 1 ? draft.part(parts.get(0)) : null;
    }

    public String explain(Objection objection) {
        return Explanation.of(objection, printer());
    }

    /** Goes on to a draft that a step has made from the present one. */
    public void take(Draft next) {
        take(next, Selection.after(draft, selection(), next));
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        travel(history::undo);
    }

    public void redo() {
        travel(history::redo);
    }

    void take(Draft next, Selection selected) {
        if (shipped) {
            throw new IllegalStateException(entry + " is shipped");
        }
        history.add(now());
        scrutiny.spareCleared(draft, next);
        show(next, selected);
        scrutiny.discharge();
        workspace.tell(null);
    }

    /** Goes on to a draft that counts as part of the last step, so that one Undo takes back both. */
    void amend(Draft next) {
        Selection selected = selection().within(next);
        Draft before = draft;
        draft = next;
        scrutiny.follow(before);
        focus.follow(selected);
    }

    void refuse(Objection objection) {
        workspace.tell(Notice.warning("The proof is as it was: " + explain(objection) + "."));
    }

    /** Goes over to an attempt as it stands in the file, and gives the history of the one that it leaves. */
    History takeUp(String text, Draft read, History steps) {
        History left = history;
        history = steps;
        saved = read;
        original = text;
        handwork.compose(null);
        scrutiny.forget();
        focus.restore(Folding.USUAL);
        show(read, firstGoal(read));
        workspace.tell(null);
        return left;
    }

    /** Carries on from the rule's editor in an earlier reading of the theory, which had nothing unsaved. */
    void succeed(Editor earlier) {
        if (Objects.equals(earlier.original, original)) {
            history = earlier.history;
            Map<Integer, Integer> ids = Moment.correspondence(earlier.draft, draft);
            focus.restore(earlier.focus.folding().renumbered(ids));
            focus.follow(earlier.selection().renumbered(ids, draft));
            handwork.succeed(earlier.handwork, ids);
        } else if (earlier.original != null && Revision.attempts(entry).contains(earlier.original)) {
            earlier.attempts.shelve(earlier.original, earlier.history);
            history = earlier.attempts.unshelve(original);
        } else if (!earlier.attempts.wasDeleted(earlier.original)) {
            history = earlier.history;
            history.add(earlier.now());
        }
        attempts.succeed(earlier.attempts);
    }

    /** A step may be taken while the disk is busy, so it asks again after each save. */
    void onceSaved(Runnable then) {
        if (isModified()) {
            workspace.save(List.of(this), () -> onceSaved(then));
        } else {
            then.run();
        }
    }

    /** Takes up the background work, as the proof comes into view. */
    void resume() {
        scrutiny.resume();
        focus.resume();
    }

    void pause() {
        scrutiny.pause();
        focus.pause();
        searches.pause();
    }

    void saved(Revision revision) {
        saved = revision.draft();
        original = revision.text();
    }

    private Moment now() {
        return new Moment(entry, draft, selection());
    }

    private Selection firstGoal(Draft read) {
        return shipped ? Selection.NONE : Selection.NONE.goalFrom(read, 0);
    }

    private void travel(UnaryOperator<Moment> way) {
        try {
            Moment then = way.apply(now());
            show(then.draft(), then.selection());
            workspace.tell(null);
        } catch (Mistake mistake) {
            workspace.tell(Notice.warning(
                    "That step cannot be brought back, since the theory has changed: " + mistake.problem() + "."));
        }
    }

    private void show(Draft next, Selection selected) {
        Draft before = draft;
        draft = next;
        searches.forget();
        handwork.follow();
        scrutiny.follow(before);
        focus.follow(selected);
    }
}
