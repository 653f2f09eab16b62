package secco.ui.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.Ledger;
import secco.stores.Revision;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;

/** The rule in view, and an editor for each proof that has been opened. */
final class Editors {
    private final Workspace workspace;
    private final Lane opening;
    private final Map<Address, Editor> editors = new LinkedHashMap<>();
    /** Those whose theory or attempt has changed on disk since they read it. Each is replaced once it has nothing unsaved. */
    private final Set<Editor> outdated = new HashSet<>();

    /** Those whose last save failed. */
    private final Set<Editor> refused = new HashSet<>();

    private @Nullable RuleEntry shown;
    private @Nullable Editor editor;

    Editors(Workspace workspace) {
        this.workspace = workspace;
        opening = new Lane(workspace.background());
    }

    @Nullable
    RuleEntry shown() {
        return shown;
    }

    @Nullable
    Editor editor() {
        return editor;
    }

    List<Editor> unsaved() {
        return editors.values().stream().filter(Editor::isModified).toList();
    }

    void show(RuleEntry entry) {
        dropOutdated();
        show(entry, null);
    }

    List<Editor> stuck() {
        return refused.isEmpty()
                ? List.of()
                : unsaved().stream().filter(refused::contains).toList();
    }

    void saved(Editor open) {
        refused.remove(open);
    }

    /** Brings into view one that could not be saved. */
    void refused(Editor open) {
        refused.add(open);
        opening.cancel();
        present(open.entry(), open);
    }

    /**
     * Takes in a check. With no rule in view, it shows the first that needs work, or else the first with a proof.
     *
     * @param foreign whether anything but these editors has changed the files since the last
     */
    void follow(Ledger checked, boolean foreign) {
        Store store = checked.store();
        if (foreign) {
            editors.values().stream()
                    .filter(open -> !open.isReadOnly() && !isCurrent(open, store))
                    .forEach(outdated::add);
            if (editor != null && editor.isModified() && outdated.contains(editor)) {
                workspace.tell(Notice.warning("The store has changed on disk. Your unsaved steps are kept, and saving"
                        + " them overwrites none of that change."));
            }
        }
        dropOutdated();
        if (shown == null) {
            store.rules().stream()
                    .min(Comparator.comparingInt(entry -> {
                        Status status = checked.standing(entry).status();
                        return status == Status.AXIOM ? 2 : status.isEstablished() ? 1 : 0;
                    }))
                    .ifPresent(entry -> show(entry, null));
        } else if (!Address.of(shown).shipped() && !editors.containsValue(editor)) {
            String text = editor == null ? null : editor.revision().original();
            store.rule(shown.qualifiedName()).ifPresentOrElse(entry -> show(entry, text), () -> {
                opening.cancel();
                present(null, null);
                follow(checked, false);
            });
        }
    }

    private static boolean isCurrent(Editor open, Store store) {
        String original = open.revision().original();
        return store.rule(open.entry().qualifiedName())
                .filter(entry -> entry.file().sharesTheoryWith(open.entry().file()))
                .map(Revision::attempts)
                .filter(attempts -> original == null ? attempts.isEmpty() : attempts.contains(original))
                .isPresent();
    }

    private void dropOutdated() {
        editors.values().removeIf(open -> !open.isModified() && outdated.remove(open));
    }

    /** Of several attempts it opens the one with the given text, or else the one that counts. */
    private void show(RuleEntry entry, @Nullable String text) {
        Address address = Address.of(entry);
        opening.cancel();
        present(entry, editors.get(address));
        if (editor != null
                || entry.isCarried()
                || entry.rule().map(Rule::isAxiom).orElse(true)) {
            return;
        }
        int same = text == null ? -1 : Revision.attempts(entry).indexOf(text);
        int attempt = same >= 0
                ? same
                : workspace.standing(entry).map(Standing::attempt).orElse(0);
        opening.start("", () -> Opening.of(entry, attempt), opened -> {
            Editor fresh = new Editor(opened, address.shipped(), workspace);
            editors.put(address, fresh);
            present(entry, fresh);
            Diagnostic unreadable = opened.unreadable();
            if (unreadable != null) {
                workspace.tell(new Notice(
                        Notice.Tone.ASIDE,
                        "The saved proof cannot be read (line " + unreadable.line() + ": " + unreadable.message()
                                + "). It stays in the file, and this is a new attempt."));
            }
        });
    }

    private void present(@Nullable RuleEntry entry, @Nullable Editor next) {
        if (editor != null) {
            editor.pause();
        }
        shown = entry;
        editor = next;
        Notice notice = workspace.notice();
        if (notice != null && notice.tone() == Notice.Tone.ASIDE) {
            workspace.tell(null);
        }
        if (next != null) {
            next.resume();
        }
    }
}
