package secco.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.ui.model.Address;
import secco.ui.model.Place;
import secco.ui.model.Workspace;

/** The left of the window: the store's theories and the shipped ones, with each rule's status. */
final class RulesPane extends VBox {
    private sealed interface Item {}

    private record Group(
            String name, String tally, @Nullable TheoryFile theory) implements Item {}

    private record Leaf(RuleEntry entry) implements Item {}

    private static final String SHIPPED = "Shipped theories";

    private final Workspace workspace;
    private final TextField filter = new TextField();
    private final TreeItem<Item> root = new TreeItem<>();
    private final TreeView<Item> tree = new TreeView<>(root);
    private final Map<Address, TreeItem<Item>> leaves = new HashMap<>();
    private final Map<String, Boolean> expanded = new HashMap<>();
    private List<@Nullable Object> drawn = List.of();
    private Set<Address> unsaved = Set.of();
    private @Nullable Address marked;
    private boolean following;

    RulesPane(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("side-pane");
        setMinWidth(180);
        filter.setId("filter");
        filter.setPromptText("Filter by name or status");
        filter.textProperty().addListener(text -> refresh());
        tree.setId("rules");
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new ItemCell());
        tree.getSelectionModel().selectedItemProperty().addListener((property, was, item) -> {
            if (!following && item != null && item.getValue() instanceof Leaf leaf) {
                marked = Address.of(leaf.entry);
                workspace.show(leaf.entry);
            } else if (!following && item != null && item.getValue() instanceof Group group && group.theory != null) {
                workspace.visit(new Place(group.theory, 1));
            }
        });
        setVgrow(tree, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Look.styled(new VBox(Look.label("Theories and rules", "pane-title"), filter), "pane-top"),
                        tree);
        workspace.watch(this::refresh);
    }

    void focusFilter() {
        filter.requestFocus();
        filter.selectAll();
    }

    private void refresh() {
        following = true;
        List<@Nullable Object> sources = Arrays.asList(
                workspace.ledger(),
                workspace.checks().library(),
                workspace.checks().libraryLedger(),
                filter.getText());
        if (!sources.equals(drawn)) {
            drawn = sources;
            marked = null;
            rebuild();
        }
        Set<Address> modified = workspace.unsaved().stream()
                .map(editor -> Address.of(editor.entry()))
                .collect(Collectors.toSet());
        if (!modified.equals(unsaved)) {
            unsaved = modified;
            tree.refresh();
        }
        RuleEntry shown = workspace.shown();
        if (shown != null && !Address.of(shown).equals(marked)) {
            marked = Address.of(shown);
            TreeItem<Item> leaf = leaves.get(marked);
            tree.getSelectionModel().clearSelection();
            if (leaf != null && leaf.getParent().isExpanded()) {
                tree.getSelectionModel().select(leaf);
                Look.reveal(tree, tree.getRow(leaf));
            }
        }
        following = false;
    }

    private void rebuild() {
        leaves.clear();
        tree.getSelectionModel().clearSelection();
        Ledger ledger = workspace.ledger();
        Store library = workspace.checks().library();
        List<TreeItem<Item>> top = new ArrayList<>(ledger == null ? List.of() : theories(ledger.store(), true));
        List<TreeItem<Item>> shipped = library == null ? List.of() : theories(library, false);
        if (!shipped.isEmpty()) {
            TreeItem<Item> shelf = group(new Group(SHIPPED, "", null), SHIPPED, false, shipped);
            shelf.expandedProperty().addListener(opened -> workspace.checks().checkLibrary());
            top.add(shelf);
        }
        root.getChildren().setAll(top);
    }

    private List<TreeItem<Item>> theories(Store store, boolean own) {
        List<TreeItem<Item>> groups = new ArrayList<>();
        for (TheoryFile theory : store.theories()) {
            List<TreeItem<Item>> rules = new ArrayList<>();
            for (RuleEntry entry : theory.rules()) {
                if (passes(entry)) {
                    TreeItem<Item> leaf = new TreeItem<>(new Leaf(entry));
                    leaves.put(Address.of(entry), leaf);
                    rules.add(leaf);
                }
            }
            if (!rules.isEmpty() || (own && filter.getText().isBlank())) {
                // A theory with nothing to prove starts closed, or its axioms would push the work out of sight.
                String tally = own ? tally(theory) : "";
                groups.add(
                        group(new Group(theory.name(), tally, theory), own + theory.name(), !tally.isEmpty(), rules));
            }
        }
        return groups;
    }

    /** While there is a filter, every group is open; otherwise each stays as the user left it. */
    private TreeItem<Item> group(Group group, String key, boolean open, List<TreeItem<Item>> children) {
        TreeItem<Item> item = new TreeItem<>(group);
        item.getChildren().setAll(children);
        item.setExpanded(!filter.getText().isBlank() || expanded.getOrDefault(key, open));
        item.expandedProperty().addListener((property, was, now) -> expanded.put(key, now));
        return item;
    }

    private boolean passes(RuleEntry entry) {
        Status status = status(entry);
        String name = entry.qualifiedName().toLowerCase(Locale.ROOT);
        return Pattern.compile("\\s+")
                .splitAsStream(filter.getText().toLowerCase(Locale.ROOT))
                .allMatch(word ->
                        name.contains(word) || (status != null && status.word().equals(word)));
    }

    private String tally(TheoryFile theory) {
        List<Status> statuses = theory.rules().stream()
                .flatMap(entry -> workspace.standing(entry).stream())
                .map(Standing::status)
                .filter(status -> status != Status.AXIOM)
                .toList();
        return statuses.isEmpty()
                ? ""
                : statuses.stream().filter(Status::isEstablished).count() + "/" + statuses.size();
    }

    private @Nullable Status status(RuleEntry entry) {
        return workspace.standing(entry).map(Standing::status).orElse(null);
    }

    private final class ItemCell extends TreeCell<Item> {
        ItemCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            setId(null);
            setTooltip(null);
            setGraphic(null);
            if (item instanceof Group group) {
                draw(
                        Look.label(group.name, "theory-name"),
                        Look.spring(),
                        Look.rigid(Look.label(group.tally, "aside")));
            } else if (item instanceof Leaf leaf) {
                Status status = status(leaf.entry);
                Label name = Look.label(leaf.entry.name());
                name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
                String aside = unsaved.contains(Address.of(leaf.entry)) ? "unsaved" : "";
                draw(Sign.of(status), name, Look.spring(), Look.rigid(Look.label(aside, "unsaved")));
                setId("entry-" + leaf.entry.name());
                setTooltip(new Tooltip(leaf.entry.name() + (status == null ? "" : ": " + status.word())));
            }
        }

        private void draw(Node... parts) {
            HBox line = Look.styled(new HBox(parts), "item");
            // The cell cuts this down to the room that its indentation leaves.
            line.prefWidthProperty().bind(widthProperty());
            setGraphic(line);
        }
    }
}
