package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.shape.QuadCurve;
import org.jspecify.annotations.Nullable;
import secco.kernel.Theory;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Store;
import secco.stores.format.TheoryFile;
import secco.stores.text.Plural;
import secco.ui.model.Place;
import secco.ui.model.Workspace;

/** The store's theories and their ancestors, each below those that it extends. */
final class GraphPage implements Views.Page {
    private static final double COLUMN = 190;
    private static final double ROW = 72;
    private static final double WIDTH = 170;
    private static final double HEIGHT = 32;

    private final Workspace workspace;
    private final Consumer<Place> edit;
    private final Pane drawing = new Pane();
    private final ScrollPane node;
    private @Nullable Store drawn;

    GraphPage(Workspace workspace, Consumer<Place> edit) {
        this.workspace = workspace;
        this.edit = edit;
        drawing.setId("graph");
        Node caption = Look.paragraph(
                "Each theory stands below those that it extends, and yours are in colour. Click one to read it.",
                "hint");
        node = new ScrollPane(Look.styled(new BorderPane(new Group(drawing), caption, null, null, null), "statement"));
        node.setFitToWidth(true);
        node.setFitToHeight(true);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        Ledger ledger = workspace.ledger();
        Store store = ledger == null ? workspace.checks().library() : ledger.store();
        if (store == null || store == drawn) {
            return;
        }
        drawn = store;
        drawing.getChildren().clear();
        List<List<TheoryFile>> generations = store.generations();
        Map<Theory, Point2D> corners = new HashMap<>();
        double widest = generations.stream().mapToInt(List::size).max().orElse(0);
        for (int row = 0; row < generations.size(); row++) {
            List<TheoryFile> files = new ArrayList<>(generations.get(row));
            // Each goes under the middle of its parents, so that few lines cross.
            files.sort(Comparator.comparingDouble(file ->
                    parents(file, corners).mapToDouble(Point2D::getX).average().orElse(0)));
            for (int i = 0; i < files.size(); i++) {
                TheoryFile file = files.get(i);
                Point2D corner = new Point2D(COLUMN * (i + (widest - files.size()) / 2), ROW * row);
                parents(file, corners).forEach(parent -> drawing.getChildren().add(0, edge(parent, corner)));
                corners.put(file.vocabulary().theory(), corner);
                drawing.getChildren().add(box(file, corner));
            }
        }
    }

    private static Stream<Point2D> parents(TheoryFile file, Map<Theory, Point2D> corners) {
        return file.vocabulary().theory().parents().stream().map(parent -> requireNonNull(corners.get(parent)));
    }

    /** One that passes over a row bows out, or it would hide behind the theories between. */
    private static Node edge(Point2D parent, Point2D child) {
        Point2D from = parent.add(WIDTH / 2, HEIGHT);
        Point2D to = child.add(WIDTH / 2, 0);
        Point2D middle =
                from.midpoint(to).add(to.getY() - from.getY() > ROW && from.getX() == to.getX() ? COLUMN * 1.2 : 0, 0);
        return Look.styled(
                new QuadCurve(from.getX(), from.getY(), middle.getX(), middle.getY(), to.getX(), to.getY()), "edge");
    }

    private Node box(TheoryFile file, Point2D corner) {
        Button box = Look.button("theory-" + file.name(), file.name(), () -> edit.accept(new Place(file)));
        box.setMnemonicParsing(false);
        box.setPrefSize(WIDTH, HEIGHT);
        box.relocate(corner.getX(), corner.getY());
        box.setTooltip(new Tooltip(file.name() + ": " + Plural.of(file.rules().size(), "rule")
                + (Library.holds(file) ? ", shipped" : "")));
        return Library.holds(file) ? box : Look.styled(box, Styles.ACCENT);
    }
}
