package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;

/** The theme, the font of formulas, and the small parts that every pane is made of. */
final class Look {
    private static final Font FORMULA = font("STIXGeneral-Regular.otf");

    private static final double ROW = 26;

    private Look() {}

    static void load() {
        javafx.application.Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
    }

    static Font formulaFont(double size) {
        return new Font(FORMULA.getName(), size);
    }

    static String stylesheet() {
        return requireNonNull(Look.class.getResource("secco.css")).toExternalForm();
    }

    static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    static Label label(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMnemonicParsing(false);
        return label;
    }

    /** A label that takes as many lines as it needs. */
    static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Keeps a node from being squeezed by its neighbours. */
    static <T extends Region> T rigid(T node) {
        node.setMinWidth(Region.USE_PREF_SIZE);
        return node;
    }

    /** A list whose rows are set in the font of formulas. */
    static ListView<String> formulas() {
        ListView<String> list = styled(new ListView<>(), "mathematics");
        list.setFixedCellSize(ROW);
        list.setMinHeight(Region.USE_PREF_SIZE);
        return list;
    }

    /** Gives such a list its rows, and the height to show at most so many. */
    static void fill(ListView<String> list, List<String> rows, int most) {
        list.getItems().setAll(rows);
        list.setPrefHeight(ROW * Math.min(most, rows.size()) + 4);
    }

    static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** A node that is not shown takes no room. */
    static void showIf(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Brings a row of a list or tree into sight. It scrolls no further than it must, so that the others stay put. */
    static void reveal(Region list, int row) {
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            list.layout();
            flow.scrollTo(row);
        }
    }

    /** From a stream, since JavaFX cannot load a font by a URL whose path holds a space. */
    private static Font font(String name) {
        try (InputStream in = requireNonNull(Look.class.getResourceAsStream(name))) {
            return requireNonNull(Font.loadFont(in, 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
