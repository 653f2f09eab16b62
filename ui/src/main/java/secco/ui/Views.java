package secco.ui;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.format.RuleEntry;
import secco.ui.model.Notice;
import secco.ui.model.Place;
import secco.ui.model.Workspace;

/** The tabs beside the rules. Each but the proof's is built when it is first opened, and drawn only while it is in sight. */
final class Views extends VBox {
    enum View {
        PROOF("Proof"),
        TEXT("Text"),
        OBLIGATIONS("Obligations"),
        DEPENDENCIES("Dependencies"),
        SEARCH("Search"),
        GRAPH("Graph");

        private final String title;

        View(String title) {
            this.title = title;
        }
    }

    /** What a tab holds. */
    interface Page {
        Node node();

        void refresh();

        default void focus() {
            node().requestFocus();
        }
    }

    private final Workspace workspace;
    private final TabPane tabs = Look.styled(new TabPane(), Styles.DENSE);
    private final Map<View, Page> pages = new EnumMap<>(View.class);
    private final Label notice = Look.paragraph("", "notice");
    private final Node changed;
    private @Nullable Place visited;

    Views(Workspace workspace, Node proof) {
        this.workspace = workspace;
        for (View view : View.values()) {
            Tab tab = new Tab(view.title, view == View.PROOF ? proof : null);
            tab.setId("view-" + view.title.toLowerCase(Locale.ROOT));
            tabs.getTabs().add(tab);
        }
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getSelectionModel().selectedIndexProperty().addListener(index -> {
            // Whichever of the text and the proof comes into sight shows what was done in the other.
            workspace.manuscripts().save(() -> {});
            if (current() != View.PROOF) {
                workspace.save(workspace.unsaved(), () -> {});
            }
            refresh();
        });
        notice.setId("view-notice");
        notice.setMaxWidth(Double.MAX_VALUE);
        changed = Look.banner(
                "The model has changed since it was imported. Importing it again keeps your proofs.",
                Look.button("import-again", "Import again", () -> {
                    show(View.OBLIGATIONS);
                    workspace.obligations().importAgain();
                }));
        setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(changed, tabs, notice);
        workspace.watch(this::refresh);
    }

    List<MenuItem> items() {
        return Stream.of(View.values())
                .map(view ->
                        Look.item(view.title, "Shortcut+" + (tabs.getTabs().indexOf(tab(view)) + 1), () -> show(view)))
                .toList();
    }

    /** A menu item that is greyed out while it is not possible. */
    MenuItem item(String name, String keys, BooleanSupplier possible, Runnable action) {
        MenuItem item = Look.item(name, keys, action);
        workspace.watch(() -> item.setDisable(!possible.getAsBoolean()));
        return item;
    }

    void show(View view) {
        tabs.getSelectionModel().select(tab(view));
        if (pages.containsKey(view)) {
            pages.get(view).focus();
        }
    }

    void prove(RuleEntry entry) {
        workspace.show(entry);
        show(View.PROOF);
    }

    void edit(Place place) {
        workspace.visit(place);
        show(View.TEXT);
    }

    private Tab tab(View view) {
        return tabs.getTabs().get(List.of(View.values()).indexOf(view));
    }

    private View current() {
        return View.values()[tabs.getSelectionModel().getSelectedIndex()];
    }

    boolean showsProof() {
        return current() == View.PROOF;
    }

    private void refresh() {
        Place place = workspace.place();
        if (place != visited) {
            visited = place;
            // A theory that is chosen with no rule in view has nothing to show but its text.
            if (place != null && place.isWhole() && workspace.shown() == null && showsProof()) {
                tabs.getSelectionModel().select(tab(View.TEXT));
            }
        }
        View view = current();
        Notice news = workspace.notice();
        Look.showIf(changed, !workspace.obligations().changed().isEmpty());
        Look.showIf(notice, news != null && news.tone() != Notice.Tone.ASIDE && view != View.PROOF);
        notice.setText(news == null ? "" : news.text());
        notice.pseudoClassStateChanged(Styles.STATE_DANGER, news != null && news.tone() == Notice.Tone.FAILURE);
        if (view != View.PROOF) {
            Page page = pages.computeIfAbsent(view, this::build);
            tab(view).setContent(page.node());
            page.refresh();
        }
    }

    private Page build(View view) {
        return switch (view) {
            case TEXT -> new TextPage(workspace);
            case OBLIGATIONS -> new ObligationsPage(workspace, this::prove);
            case DEPENDENCIES -> new DependenciesPage(workspace);
            case SEARCH -> new SearchPage(workspace, this::prove);
            case GRAPH -> new GraphPage(workspace, this::edit);
            case PROOF -> throw new IllegalArgumentException("the proof's tab is never empty");
        };
    }
}
