package secco.ui;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.ui.model.Attempts;
import secco.ui.model.Declaration;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** Goes from a proof to a rule or a symbol that it mentions, and back again. */
final class Trail {
    private final Workspace workspace;
    private final Deque<RuleEntry> visited = new ArrayDeque<>();
    private final BooleanProperty proofInSight = new SimpleBooleanProperty(true);
    private final ObjectProperty<@Nullable Declaration> pointed = new SimpleObjectProperty<>();
    private @Nullable Views views;

    Trail(Workspace workspace) {
        this.workspace = workspace;
        workspace.watch(() -> {
            if (workspace.ledger() == null && workspace.shown() == null) {
                visited.clear();
            }
        });
    }

    /** Finds the tabs around the proof's pane, which are made after it. The first is the proof's. */
    void locate(Node proof) {
        for (Node around = proof; views == null && around != null; around = around.getParent()) {
            if (around instanceof TabPane tabs) {
                proofInSight.bind(tabs.getTabs().get(0).selectedProperty());
            } else if (around instanceof Views found) {
                views = found;
            }
        }
    }

    ObservableBooleanValue proofInSight() {
        return proofInSight;
    }

    static Optional<RuleEntry> rule(Editor editor, Part part) {
        return part instanceof Part.Assertion line && line.reason() instanceof Reason.ByRule by
                ? Optional.of(editor.entry().file().entry(by.rule()))
                : Optional.empty();
    }

    void follow(RuleEntry rule) {
        visited.push(requireNonNull(workspace.shown()));
        show(rule);
    }

    void follow(Declaration symbol) {
        visited.push(requireNonNull(workspace.shown()));
        requireNonNull(views).edit(symbol.place(workspace));
    }

    /** Notes the symbol on which a context menu is asked for; null if it is on none. */
    void point(@Nullable Declaration symbol) {
        pointed.set(symbol);
    }

    /** The item that leads to that symbol. It shows only while there is one. */
    MenuItem toPointed() {
        MenuItem item = Look.item("", "", () -> follow(requireNonNull(pointed.get())));
        item.setId("to-declaration");
        item.textProperty()
                .bind(pointed.map(
                        symbol -> "Go to the declaration of " + symbol.symbol().name()));
        item.visibleProperty().bind(pointed.isNotNull());
        return item;
    }

    boolean canGoBack() {
        return !visited.isEmpty();
    }

    void goBack() {
        show(visited.pop());
    }

    /** An editor knows the store as it was when editing began. */
    private void show(RuleEntry entry) {
        requireNonNull(views).prove(Attempts.latest(entry, workspace));
    }
}
