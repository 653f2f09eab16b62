package secco.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import secco.ui.model.Example;
import secco.ui.model.Notice;
import secco.ui.model.Preferences;
import secco.ui.model.Workspace;

/** What the window shows while no store is open: the ways to start, the examples, and the recent stores. */
final class WelcomePage extends ScrollPane {
    private final MainWindow window;
    private final VBox recent = column("Recent stores");
    private final Label notice = Look.paragraph("", "notice");
    private List<Path> drawn = List.of();

    WelcomePage(MainWindow window, FileMenu menu, Preferences preferences) {
        this.window = window;
        setId("start");
        setFitToWidth(true);
        setFitToHeight(true);
        notice.setId("start-notice");
        notice.setMaxWidth(Double.MAX_VALUE);
        notice.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        VBox examples = column("Examples");
        Stream.of(Example.values())
                .filter(example -> example != Example.TOUR)
                .forEach(example -> examples.getChildren()
                        .add(choice(
                                "example-" + example.word(),
                                example.title(),
                                example.description(),
                                () -> menu.open(example))));
        VBox start = column("Start");
        start.getChildren()
                .addAll(
                        choice("begin-store", "New store…", "A folder for your theories and proofs.", menu::newStore),
                        choice("begin-folder", "Open folder…", "A store that you have already.", window::chooseFolder),
                        choice(
                                "begin-import",
                                "Import VDM model…",
                                "States its proof obligations.",
                                menu::importModel));
        Node tour = Look.styled(
                new HBox(
                        Look.paragraph(Example.TOUR.description()),
                        Look.spring(),
                        Look.styled(
                                Look.button("tour", "Take the guided tour", () -> menu.open(Example.TOUR)),
                                Styles.ACCENT)),
                "invitation",
                "item");
        VBox page = new VBox(
                new VBox(
                        Look.label("Secco", Styles.TITLE_1),
                        Look.paragraph(
                                "Proofs in numbered lines and nested boxes, checked step by step.", Styles.TEXT_MUTED)),
                notice,
                tour,
                Look.styled(new HBox(start, examples), "columns"),
                recent);
        setContent(new StackPane(Look.styled(page, "page")));
        Workspace workspace = window.workspace();
        workspace.watch(() -> {
            Notice news = workspace.notice();
            Look.showIf(notice, news != null);
            notice.setText(news == null ? "" : news.text());
            if (workspace.path() == null) {
                list(preferences.recent());
            }
        });
    }

    MainWindow window() {
        return window;
    }

    private void list(List<Path> stores) {
        Look.showIf(recent, !stores.isEmpty());
        if (stores.equals(drawn)) {
            return;
        }
        drawn = stores;
        recent.getChildren().remove(1, recent.getChildren().size());
        for (Path store : stores) {
            Hyperlink link =
                    Look.link(Objects.toString(store.getFileName(), store.toString()), () -> window.open(store));
            Label place = Look.label(Objects.toString(store.getParent(), ""), "hint");
            place.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            recent.getChildren().add(Look.styled(new HBox(Look.styled(Look.rigid(link), "recent"), place), "item"));
        }
    }

    private static VBox column(String title) {
        return Look.styled(new VBox(Look.label(title, "section")), "column");
    }

    private static Node choice(String id, String title, String description, Runnable action) {
        Hyperlink link = Look.link(title, action);
        link.setId(id);
        return new VBox(link, Look.paragraph(description, "hint"));
    }
}
