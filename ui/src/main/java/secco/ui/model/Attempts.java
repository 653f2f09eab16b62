package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.Revision;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;

/** The attempts at an editor's rule. The editor holds one at a time, and each has an undo history of its own. */
public final class Attempts {
    private final Editor editor;
    private final Workspace workspace;
    /** The histories of those that are out of view, by their texts. */
    private final Map<String, History> shelf = new HashMap<>();

    private @Nullable String deleted;
    private @Nullable Ledger listed;
    private List<String> texts;

    Attempts(Editor editor, Workspace workspace) {
        this.editor = editor;
        this.workspace = workspace;
        this.texts = Revision.attempts(editor.entry());
    }

    /** A rule as it was last checked. */
    public static RuleEntry latest(RuleEntry entry, Workspace workspace) {
        return Optional.ofNullable(Address.of(entry).shipped() ? null : workspace.ledger())
                .flatMap(ledger -> ledger.store().rule(entry.qualifiedName()))
                .orElse(entry);
    }

    /** As they were last checked. */
    public List<String> texts() {
        if (workspace.ledger() != listed) {
            listed = workspace.ledger();
            texts = Revision.attempts(latest(editor.entry(), workspace));
        }
        return texts;
    }

    /** That of the one in view; -1 if no check has seen it as it is now saved. */
    public int position() {
        String original = editor.revision().original();
        return original == null ? -1 : texts().indexOf(original);
    }

    /** Goes to the next that can be read, and has another text. */
    public void next() {
        onFile(saved -> {
            List<String> others = new ArrayList<>(saved);
            String own = editor.revision().original();
            Collections.rotate(others, -Math.max(0, others.indexOf(own)));
            others.removeIf(text -> text.equals(own));
            String problem = "There is no attempt that differs from this one.";
            for (String text : others) {
                try {
                    takeUp(text, editor.entry().attempt(text).draft());
                    return;
                } catch (Mistake mistake) {
                    problem = "No other attempt can be read: " + mistake.problem() + ".";
                }
            }
            workspace.tell(Notice.warning(problem));
        });
    }

    /** Starts one after the last, unless there is one that has no steps yet. */
    public void start() {
        Draft start = Draft.start(editor.draft().rule());
        String blank = new Revision(editor.entry(), null, start).text();
        change(
                new Revision(editor.entry(), blank, start)::saveInto,
                () -> editor.onceSaved(() -> takeUp(blank, start)));
    }

    /** Sets the one in view aside as it is, after the last, and goes on with it. */
    public void copy() {
        change(
                new Revision(editor.entry(), null, editor.draft())::saveInto,
                () -> workspace.tell(Notice.warning("A copy of the proof so far is kept as the last attempt.")));
    }

    /** Takes the one in view out of the file. Another then opens. */
    public void delete() {
        editor.onceSaved(() -> {
            String text = editor.revision().original();
            change(
                    store -> {
                        for (RuleEntry rule : store.rule(editor.entry().qualifiedName()).stream()
                                .toList()) {
                            int index = new ArrayList<>(Revision.attempts(rule)).indexOf(text);
                            if (index >= 0) {
                                rule.file()
                                        .source()
                                        .save(List.of(
                                                rule.removing(rule.proofs().get(index))));
                            }
                        }
                    },
                    () -> deleted = text);
        });
    }

    boolean haveHistory() {
        return editor.canUndo() || editor.canRedo() || !shelf.isEmpty();
    }

    boolean wasDeleted(@Nullable String text) {
        return text != null && text.equals(deleted);
    }

    void shelve(@Nullable String text, History history) {
        if (text != null) {
            shelf.put(text, history);
        }
    }

    History unshelve(@Nullable String text) {
        return Objects.requireNonNullElseGet(shelf.remove(text), History::new);
    }

    void succeed(Attempts earlier) {
        shelf.putAll(earlier.shelf);
    }

    private void takeUp(String text, Draft draft) {
        String left = editor.revision().original();
        if (!text.equals(left)) {
            shelve(left, editor.takeUp(text, draft, unshelve(text)));
        }
    }

    /** The last check may be behind the last save, so the attempts are taken from the file. */
    private void onFile(Consumer<List<String>> action) {
        RuleEntry entry = editor.entry();
        if (editor.isReadOnly()) {
            action.accept(texts());
            return;
        }
        Path path = requireNonNull(workspace.path());
        editor.onceSaved(() -> workspace.run(
                "",
                () -> Revision.attempts(
                        Store.open(path).rule(entry.qualifiedName()).orElse(entry)),
                saved -> editor.onceSaved(() -> action.accept(saved)),
                workspace::tell));
    }

    private interface Change {
        void make(Store store) throws BadInput;
    }

    private void change(Change change, Runnable done) {
        Path path = requireNonNull(workspace.path());
        editor.onceSaved(() -> workspace.change(
                "Saving",
                () -> {
                    change.make(Store.open(path));
                    return path;
                },
                changed -> done.run(),
                workspace::tell));
    }
}
