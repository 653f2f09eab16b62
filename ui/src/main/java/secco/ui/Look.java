package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.fxmisc.richtext.CodeArea;
import secco.stores.notation.Words;
import secco.stores.text.Span;

/** The theme, the font of formulas, and the small parts that every pane is made of. */
final class Look {
    private static final Font FORMULA = font("STIXGeneral-Regular.otf");

    private static final double ROW = 26;

    private Look() {}

    static void load(boolean dark) {
        javafx.application.Application.setUserAgentStylesheet(
                (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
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

    static Button button(String id, String text, Runnable action) {
        Button button = rigid(new Button(text));
        button.setId(id);
        button.setOnAction(event -> action.run());
        return button;
    }

    static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** The keys are empty if it has none. */
    static MenuItem item(String name, String keys, Runnable action) {
        MenuItem item = new MenuItem(name);
        item.setMnemonicParsing(false);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        item.setOnAction(event -> action.run());
        return item;
    }

    /** News that calls for a choice. */
    static Node banner(String news, Button... choices) {
        HBox banner = styled(new HBox(paragraph(news), spring()), "banner", "item");
        banner.getChildren().addAll(choices);
        return banner;
    }

    /** An area for a file's text, with its lines numbered. */
    static CodeArea code(String id) {
        CodeArea area = new CodeArea();
        area.setId(id);
        area.setParagraphGraphicFactory(line -> label("%4d".formatted(line + 1), "lineno"));
        return area;
    }

    /** What to mark for a place in a line: the word that starts there, or else one character. */
    static Span wordAt(String line, int offset) {
        int start = Math.max(0, Math.min(offset, line.length() - 1));
        return new Span(start, Math.min(line.length(), Math.max(start + 1, Words.endOfLabel(line, start))));
    }

    /** The first few names, and how many more there are. */
    static String listed(List<String> names) {
        String shown = names.stream().limit(5).collect(Collectors.joining(", "));
        return shown + (names.size() > 5 ? " and " + (names.size() - 5) + " more" : "");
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
