package secco.ui.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a theory is read again its rules get new editors. This hands each the history and the view of the one before. */
public final class Succession {
    private final Workspace workspace;
    private final Map<Address, Editor> latest = new HashMap<>();
    private @Nullable Editor shown;

    private Succession(Workspace workspace) {
        this.workspace = workspace;
    }

    public static void keep(Workspace workspace) {
        workspace.watch(new Succession(workspace)::follow);
    }

    private void follow() {
        Editor editor = workspace.editor();
        if (workspace.ledger() == null) {
            latest.clear();
        }
        if (editor == null || editor == shown || editor.isReadOnly()) {
            return;
        }
        shown = editor;
        Editor earlier = latest.put(Address.of(editor.entry()), editor);
        // An editor holds on to a whole reading of its theory.
        latest.values().removeIf(other -> other != editor && !other.attempts().haveHistory());
        if (earlier != null && earlier != editor) {
            editor.succeed(earlier);
            workspace.changed();
        }
    }
}
