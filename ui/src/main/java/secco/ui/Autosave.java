package secco.ui;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import secco.tactics.draft.Draft;
import secco.ui.model.Editor;
import secco.ui.model.Notice;
import secco.ui.model.Workspace;

/** Saves each proof once its steps pause. A draft that could not be saved is not tried again until it changes. */
final class Autosave {
    private final Workspace workspace;
    private final PauseTransition pause = new PauseTransition(Duration.millis(300));
    /** The last draft of each unsaved proof that it has seen. */
    private final Map<Editor, Draft> seen = new HashMap<>();

    private final Set<Editor> due = new LinkedHashSet<>();

    Autosave(Workspace workspace) {
        this.workspace = workspace;
        pause.setOnFinished(event -> save());
        workspace.watch(this::notice);
    }

    void waitFor(Duration delay) {
        pause.stop();
        pause.setDuration(delay);
        pause.playFromStart();
    }

    @SuppressWarnings("ReferenceEquality") // Each edit makes a new draft, and comparing drafts is slow.
    private void notice() {
        List<Editor> unsaved = workspace.unsaved();
        seen.keySet().retainAll(unsaved);
        due.retainAll(unsaved);
        for (Editor editor : unsaved) {
            if (seen.put(editor, editor.draft()) != editor.draft()) {
                due.add(editor);
                pause.playFromStart();
            }
        }
    }

    private void save() {
        if (due.isEmpty()) {
            return;
        }
        List<Editor> proofs = List.copyOf(due);
        due.clear();
        Notice unread = workspace.notice();
        proofs.forEach(proof -> workspace.save(List.of(proof), () -> {}));
        workspace.tell(unread);
    }
}
