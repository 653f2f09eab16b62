package secco.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.Ledger;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.ui.model.Address;
import secco.ui.model.Checks;
import secco.ui.model.Place;
import secco.ui.model.Workspace;

/** The left of the window: the store's theories and the shipped ones, with each rule's status. */
final class RulesPane extends VBox {
    private sealed interface Item {}

    private record Shelf() implements Item {}

    /** Items hold names, so that a new reading of the same rules leaves the tree, and its place in it, as they are. */
    private record Group(boolean shipped, String name, List<String> rules) implements Item {}

    private record Leaf(boolean shipped, String theory, String name) implements Item {
        Address address() {
            return new Address(shipped, theory + "." + name);
        }
    }

    private final Workspace workspace;
    private final TextField filter = new TextField();
    private final TreeItem<Item> root = new TreeItem<>();
    private final TreeView<Item> tree = new TreeView<>(root);
    private final Map<Address, TreeItem<Item>> leaves = new HashMap<>();
    private final Map<String, Boolean> expanded = new HashMap<>();
    private final Set<ItemCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private List<@Nullable Object> drawn = List.of();
    private List<Group> groups = List.of();
    private Set<Address> unsaved = Set.of();
    private @Nullable Address marked;
    private boolean following;

    RulesPane(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("side-pane");
        setMinWidth(180);
        filter.setId("filter");
        filter.setPromptText("Filter by name, status or attribute");
        filter.textProperty().addListener(text -> refresh());
        tree.setId("rules");
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new ItemCell());
        tree.getSelectionModel().selectedItemProperty().addListener((property, was, item) -> {
            if (!following && item != null && item.getValue() instanceof Leaf leaf) {
                marked = leaf.address();
                entry(leaf).ifPresent(workspace::show);
            } else if (!following && item != null && item.getValue() instanceof Group group) {
                theory(group.shipped, group.name).ifPresent(theory -> workspace.visit(new Place(theory)));
            }
        });
        setVgrow(tree, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Look.styled(new VBox(Look.label("Theories and rules", "pane-title"), filter), "pane-top"),
                        tree);
        workspace.watch(this::refresh);
    }

    /** Puts commands on the right mouse button. The menu bar has their keys, which would otherwise act twice. */
    void offer(List<MenuItem> commands) {
        commands.forEach(command -> command.setAccelerator(null));
        tree.setContextMenu(new ContextMenu(commands.toArray(MenuItem[]::new)));
    }

    void focusFilter() {
        filter.requestFocus();
        filter.selectAll();
    }

    private void refresh() {
        following = true;
        Checks checks = workspace.checks();
        List<@Nullable Object> sources = Arrays.asList(
                store(false), workspace.ledger(), checks.library(), checks.libraryLedger(), filter.getText());
        if (!sources.equals(drawn)) {
            List<Group> now = Stream.concat(groups(false), groups(true)).toList();
            if (now.equals(groups)) {
                redraw();
            } else {
                groups = now;
                marked = null;
                rebuild();
            }
            drawn = sources;
        }
        Set<Address> modified = workspace.stuck().stream()
                .map(editor -> Address.of(editor.entry()))
                .collect(Collectors.toSet());
        if (!modified.equals(unsaved)) {
            unsaved = modified;
            redraw();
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

    /** The tree's own refresh would replace the cells, from under a click or a tooltip. */
    private void redraw() {
        cells.forEach(cell -> cell.updateItem(cell.getItem(), cell.isEmpty()));
    }

    /** Until its first check has ended, a store is listed without statuses. */
    private @Nullable Store store(boolean shipped) {
        Ledger ledger = workspace.ledger();
        return shipped
                ? workspace.checks().library()
                : ledger != null ? ledger.store() : workspace.checks().store();
    }

    private Optional<TheoryFile> theory(boolean shipped, String name) {
        return Optional.ofNullable(store(shipped)).flatMap(store -> store.theory(name));
    }

    private Optional<RuleEntry> entry(Leaf leaf) {
        return theory(leaf.shipped, leaf.theory).flatMap(theory -> theory.rule(leaf.name));
    }

    private Stream<Group> groups(boolean shipped) {
        List<String> words = Pattern.compile("\\s+")
                .splitAsStream(filter.getText().strip().toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        return Stream.ofNullable(store(shipped))
                .flatMap(store -> store.theories().stream())
                .map(theory -> new Group(
                        shipped,
                        theory.name(),
                        // There may be many more carried rules than written ones, so only a filter lists them.
                        Stream.concat(
                                        theory.rules().stream(),
                                        words.isEmpty() ? Stream.empty() : theory.carried().stream())
                                .filter(entry -> words.stream().allMatch(word -> fits(entry, word)))
                                .map(RuleEntry::name)
                                .toList()))
                .filter(group -> !group.rules.isEmpty() || words.isEmpty());
    }

    private boolean fits(RuleEntry entry, String word) {
        Status status = status(entry);
        return entry.qualifiedName().toLowerCase(Locale.ROOT).contains(word)
                || (status != null && status.word().equals(word))
                || (entry.isCarried() && word.equals("carried"))
                || entry.attributes().roles().contains(word);
    }

    private void rebuild() {
        leaves.clear();
        tree.getSelectionModel().clearSelection();
        List<TreeItem<Item>> top = new ArrayList<>(branches(false));
        List<TreeItem<Item>> shipped = branches(true);
        if (!shipped.isEmpty()) {
            TreeItem<Item> shelf = branch(new Shelf(), "", false, shipped);
            shelf.addEventHandler(
                    TreeItem.<Item>branchExpandedEvent(),
                    opened -> workspace.checks().checkLibrary());
            top.add(shelf);
        }
        root.getChildren().setAll(top);
    }

    /** A theory with nothing but axioms starts closed, or they would push the work out of sight. */
    private List<TreeItem<Item>> branches(boolean shipped) {
        return groups.stream()
                .filter(group -> group.shipped == shipped)
                .map(group -> branch(
                        group,
                        shipped + group.name,
                        !shipped && goals(group).findAny().isPresent(),
                        group.rules.stream()
                                .map(name -> leaf(new Leaf(shipped, group.name, name)))
                                .toList()))
                .toList();
    }

    private TreeItem<Item> leaf(Leaf leaf) {
        TreeItem<Item> item = new TreeItem<>(leaf);
        leaves.putIfAbsent(leaf.address(), item);
        return item;
    }

    /** While there is a filter, every group is open; otherwise each stays as the user left it. */
    private TreeItem<Item> branch(Item value, String key, boolean open, List<TreeItem<Item>> children) {
        TreeItem<Item> item = new TreeItem<>(value);
        item.getChildren().setAll(children);
        item.setExpanded(!filter.getText().isBlank() || expanded.getOrDefault(key, open));
        item.expandedProperty().addListener((property, was, now) -> expanded.put(key, now));
        return item;
    }

    private Stream<RuleEntry> goals(Group group) {
        return theory(group.shipped, group.name).stream()
                .flatMap(theory -> theory.rules().stream())
                .filter(entry -> !entry.rule().map(Rule::isAxiom).orElse(false));
    }

    private @Nullable Status status(RuleEntry entry) {
        return workspace.standing(entry).map(Standing::status).orElse(null);
    }

    private final class ItemCell extends TreeCell<Item> {
        private final Tooltip tip = new Tooltip();

        ItemCell() {
            cells.add(this);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            setId(null);
            setTooltip(item instanceof Leaf ? tip : null);
            setGraphic(null);
            if (item instanceof Shelf) {
                draw(Look.label("Shipped theories", "theory-name"));
            } else if (item instanceof Group group) {
                draw(group);
            } else if (item instanceof Leaf leaf) {
                Status status = entry(leaf).map(RulesPane.this::status).orElse(null);
                Label name = Look.label(leaf.name);
                name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
                String aside = unsaved.contains(leaf.address()) ? "unsaved" : "";
                draw(Sign.of(status), name, Look.spring(), Look.rigid(Look.label(aside, "unsaved")));
                setId("entry-" + leaf.name.replace('.', '-'));
                tip.setText(leaf.name + (status == null ? "" : ": " + status.word()));
            }
        }

        private void draw(Group group) {
            Label name = Look.label(group.name, "theory-name");
            setId("group-" + group.name);
            List<Standing> standings = group.shipped
                    ? List.of()
                    : goals(group)
                            .flatMap(entry -> workspace.standing(entry).stream())
                            .toList();
            if (standings.isEmpty()) {
                draw(name);
                return;
            }
            long done = standings.stream()
                    .filter(standing -> standing.status().isEstablished())
                    .count();
            ProgressBar bar = Look.styled(new ProgressBar((double) done / standings.size()), Styles.SMALL, "tally");
            draw(name, Look.spring(), Look.rigid(Look.label(done + "/" + standings.size(), "aside")), Look.rigid(bar));
        }

        private void draw(Node... parts) {
            HBox line = Look.styled(new HBox(parts), "item");
            // The cell cuts this down to the room that its indentation leaves.
            line.prefWidthProperty().bind(widthProperty());
            setGraphic(line);
        }
    }
}
