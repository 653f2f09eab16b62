package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import secco.stores.Revision;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;

/** The attempts at an editor's rule. The editor holds one at a time, which is saved before it takes up another. */
public record Attempts(Editor editor, Workspace workspace) {
    /** As they were last checked. */
    public List<String> texts() {
        RuleEntry entry = editor.entry();
        return Revision.attempts(Optional.ofNullable(editor.isReadOnly() ? null : workspace.ledger())
                .flatMap(ledger -> ledger.store().rule(entry.qualifiedName()))
                .orElse(entry));
    }

    /** That of the one in view; -1 if it has never been saved. */
    public int position() {
        String original = editor.revision().original();
        return original == null ? -1 : texts().indexOf(original);
    }

    /** Goes to the next that can be read, and has another text. */
    public void next() {
        List<String> others = new ArrayList<>(texts());
        Collections.rotate(others, -Math.max(0, position()));
        others.removeIf(text -> text.equals(editor.revision().original()));
        String problem = "There is no other attempt.";
        for (String text : others) {
            try {
                Draft draft = editor.entry().attempt(text).draft();
                onceSaved(() -> editor.takeUp(text, draft));
                return;
            } catch (Mistake mistake) {
                problem = "No other attempt can be read: " + mistake.problem() + ".";
            }
        }
        workspace.tell(Notice.warning(problem));
    }

    /** Starts one after the last, unless there is one that has no steps yet. */
    public void start() {
        Draft start = Draft.start(editor.draft().rule());
        String blank = new Revision(editor.entry(), null, start).text();
        Path store = requireNonNull(workspace.path());
        onceSaved(() -> workspace.change(
                "Starting an attempt",
                () -> new Revision(editor.entry(), blank, start).saveInto(Store.open(store)),
                beside -> onceSaved(() -> editor.takeUp(blank, start)),
                workspace::tell));
    }

    /** A step may be taken while the disk is busy, so it asks again after each save. */
    private void onceSaved(Runnable then) {
        if (editor.isModified()) {
            workspace.save(List.of(editor), () -> onceSaved(then));
        } else {
            then.run();
        }
    }
}
