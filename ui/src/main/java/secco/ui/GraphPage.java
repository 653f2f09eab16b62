package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.QuadCurve;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Translate;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Store;
import secco.stores.format.MorphismEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.Plural;
import secco.ui.model.Genealogy;
import secco.ui.model.Place;
import secco.ui.model.Workspace;

/** The store's theories and their ancestors, each below those that it extends and the sources of its morphisms. */
final class GraphPage implements Views.Page {
    private static final double COLUMN = 190;
    private static final double ROW = 80;
    private static final double WIDTH = 170;
    private static final double HEIGHT = 32;

    private final Workspace workspace;
    private final Consumer<Place> edit;
    private final Pane drawing = new Pane();
    private final Map<TheoryFile, Point2D> corners = new HashMap<>();
    private final ScrollPane node;
    private @Nullable Store drawn;

    GraphPage(Workspace workspace, Consumer<Place> edit) {
        this.workspace = workspace;
        this.edit = edit;
        drawing.setId("graph");
        Node caption = Look.paragraph(
                "Each theory stands below those that it extends, and yours are in colour. A dashed arrow is a morphism, from its source to its target. Click a theory or a morphism to read it.",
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
        // The user's own theories are at the bottom.
        if (drawn == null) {
            node.setVvalue(node.getVmax());
        }
        drawn = store;
        drawing.getChildren().clear();
        List<List<TheoryFile>> generations = Genealogy.generations(store);
        corners.clear();
        double widest = generations.stream().mapToInt(List::size).max().orElse(0);
        for (int row = 0; row < generations.size(); row++) {
            List<TheoryFile> files = new ArrayList<>(generations.get(row));
            // Each goes under the middle of those that it rests on, so that few lines cross.
            files.sort(Comparator.comparingDouble(file -> Genealogy.supports(file)
                    .map(this::corner)
                    .mapToDouble(Point2D::getX)
                    .average()
                    .orElse(0)));
            for (int i = 0; i < files.size(); i++) {
                TheoryFile file = files.get(i);
                Point2D corner = new Point2D(COLUMN * (i + (widest - files.size()) / 2), ROW * row);
                Genealogy.parents(file).forEach(parent -> drawing.getChildren().add(0, edge(corner(parent), corner)));
                corners.put(file, corner);
                drawing.getChildren().add(box(file, corner));
                drawMorphisms(file);
            }
        }
    }

    private Point2D corner(TheoryFile file) {
        return requireNonNull(corners.get(file));
    }

    private static Node edge(Point2D parent, Point2D child) {
        return Look.styled(curve(parent.add(WIDTH / 2, HEIGHT), child.add(WIDTH / 2, 0)), "edge");
    }

    /** One that passes over a row bows out, or it would hide behind the theories between. */
    private static QuadCurve curve(Point2D from, Point2D to) {
        Point2D middle =
                from.midpoint(to).add(to.getY() - from.getY() > ROW && from.getX() == to.getX() ? COLUMN * 1.2 : 0, 0);
        return new QuadCurve(from.getX(), from.getY(), middle.getX(), middle.getY(), to.getX(), to.getY());
    }

    /** Those of one source share an arrow. It runs beside the line from a parent, which the source may also be. */
    private void drawMorphisms(TheoryFile target) {
        Map<TheoryFile, List<MorphismEntry>> bySource = target.morphisms().stream()
                .collect(Collectors.groupingBy(MorphismEntry::source, LinkedHashMap::new, Collectors.toList()));
        List<TheoryFile> sources = bySource.keySet().stream()
                .sorted(Comparator.comparingDouble(source -> corner(source).getX()))
                .toList();
        for (int i = 0; i < sources.size(); i++) {
            TheoryFile source = sources.get(i);
            double inset = WIDTH * (i + 0.6) / (sources.size() + 1);
            QuadCurve shaft =
                    curve(corner(source).add(inset, HEIGHT), corner(target).add(inset, 0));
            drawing.getChildren().add(0, Look.styled(shaft, "edge", "morphism"));
            drawing.getChildren().addAll(head(shaft), names(shaft, target, requireNonNull(bySource.get(source))));
        }
    }

    private static Node head(QuadCurve shaft) {
        Polygon head = Look.styled(new Polygon(0, 0, -9, -4, -9, 4), "arrowhead");
        double angle = Math.atan2(shaft.getEndY() - shaft.getControlY(), shaft.getEndX() - shaft.getControlX());
        head.getTransforms().addAll(new Translate(shaft.getEndX(), shaft.getEndY()), new Rotate(Math.toDegrees(angle)));
        return head;
    }

    /** They stand on the arrow, in the gap above the target. */
    private Node names(QuadCurve shaft, TheoryFile target, List<MorphismEntry> morphisms) {
        HBox names = Look.styled(new HBox(), "morphism-names");
        for (MorphismEntry morphism : morphisms) {
            Hyperlink name = Look.link(morphism.name(), () -> edit.accept(Place.of(target, morphism.span())));
            name.setId("morphism-" + morphism.name());
            name.setTooltip(
                    new Tooltip(morphism.name() + ": from " + morphism.source().name() + " to " + target.name()));
            names.getChildren().add(name);
        }
        double rise = (ROW - HEIGHT) / 2;
        double rest = rise / (shaft.getEndY() - shaft.getStartY());
        double x = rest * rest * shaft.getStartX()
                + 2 * rest * (1 - rest) * shaft.getControlX()
                + (1 - rest) * (1 - rest) * shaft.getEndX();
        names.layoutXProperty().bind(names.widthProperty().divide(-2).add(x));
        names.layoutYProperty().bind(names.heightProperty().divide(-2).add(shaft.getEndY() - rise));
        return names;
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
