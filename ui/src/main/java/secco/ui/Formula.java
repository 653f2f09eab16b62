package secco.ui;

import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.geometry.Point2D;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;

/** Mathematics, set in the bundled font. */
final class Formula extends TextFlow {
    /** Unknowns, the keywords of sequents, and subscript digits, which the font lacks and makes from its ordinary ones. */
    private static final Pattern SPECIAL = Pattern.compile(
            "\\?\\p{L}[\\p{L}\\p{N}_']*|(?<![\\p{L}\\p{N}_.`])(for|from|infer|(?<=\\n)where)(?= )|[₀-₉]");

    private static final Pattern INDENT = Pattern.compile("\n( +)");

    static final double LARGE = 18;
    static final double SMALL = 16;

    private final StringBuilder shown = new StringBuilder();
    private @Nullable Path mark;

    private Formula(String text, double size) {
        getStyleClass().add("formula");
        setAccessibleText(text);
        int done = 0;
        for (MatchResult found : SPECIAL.matcher(text).results().toList()) {
            add(text.substring(done, found.start()), size);
            if (found.group().startsWith("?")) {
                add(found.group(), size).getStyleClass().add("unknown");
            } else if (found.group(1) != null) {
                add(found.group(), size).getStyleClass().add("keyword");
            } else {
                add(Integer.toString(found.group().charAt(0) - '₀'), size * 0.7).setTranslateY(size / 5);
            }
            done = found.end();
        }
        add(text.substring(done), size);
    }

    /** A sentence with formulas in it, which says what is wrong. */
    static Formula fault(String text) {
        return Look.styled(new Formula(text, SMALL), "fault");
    }

    /** Lets the printer choose the line breaks: it is given ever fewer columns, until its text fits so many pixels. */
    static Formula fitted(IntFunction<String> print, double size, double width) {
        int columns = (int) (width / (size * 0.36));
        String text = print.apply(columns);
        while (columns > 12 && width(text, size) > width) {
            columns -= 1 + columns / 12;
            text = print.apply(columns);
        }
        Formula formula = new Formula(text, size);
        formula.setMinWidth(width);
        formula.setPrefWidth(width);
        formula.setMaxWidth(width);
        return formula;
    }

    /** As it is drawn, with one character for each that was given, blanks apart. */
    String text() {
        return shown.toString();
    }

    /** The index in its text of the character at a point; -1 if there is none. */
    int indexAt(double x, double y) {
        int index = hitTest(new Point2D(x, y)).getCharIndex();
        return index >= 0
                        && index < shown.length()
                        && new Path(rangeShape(index, index + 1))
                                .getLayoutBounds()
                                .contains(x, y)
                ? index
                : -1;
    }

    /** Shades a range of its text, and nothing else. */
    void mark(int start, int end) {
        getChildren().remove(mark);
        if (start < end) {
            mark = Look.styled(new Path(rangeShape(start, end)), "subterm");
            mark.setManaged(false);
            mark.setMouseTransparent(true);
            getChildren().add(0, mark);
        }
    }

    private static double width(String text, double size) {
        Text ruler = new Text(indented(text));
        ruler.setFont(Look.formulaFont(size));
        return ruler.getLayoutBounds().getWidth() + 2;
    }

    /** The printer counts on blanks as wide as letters. */
    private static String indented(String text) {
        return INDENT.matcher(text).replaceAll("$0$1");
    }

    private Text add(String run, double size) {
        Text node = Look.styled(new Text(indented(run)), "run");
        node.setFont(Look.formulaFont(size));
        shown.append(node.getText());
        getChildren().add(node);
        return node;
    }
}
