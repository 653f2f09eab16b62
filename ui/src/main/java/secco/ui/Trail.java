package secco.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** Goes from a line to the rule that justifies it, and back again. */
final class Trail {
    private final Workspace workspace;
    private final Deque<RuleEntry> visited = new ArrayDeque<>();

    Trail(Workspace workspace) {
        this.workspace = workspace;
        workspace.watch(() -> {
            if (workspace.ledger() == null && workspace.shown() == null) {
                visited.clear();
            }
        });
    }

    static Optional<RuleEntry> rule(Editor editor, Part part) {
        return part instanceof Part.Assertion line && line.reason() instanceof Reason.ByRule by
                ? Optional.of(editor.entry().file().entry(by.rule()))
                : Optional.empty();
    }

    void follow(Editor editor, Part part) {
        rule(editor, part).ifPresent(rule -> {
            visited.push(editor.entry());
            show(rule);
        });
    }

    boolean canGoBack() {
        return !visited.isEmpty();
    }

    void goBack() {
        show(visited.pop());
    }

    /** An editor knows the store as it was when editing began. */
    private void show(RuleEntry entry) {
        workspace.show(Optional.ofNullable(workspace.ledger())
                .flatMap(ledger -> ledger.store().rule(entry.qualifiedName()))
                .orElse(entry));
    }
}
