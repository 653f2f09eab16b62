package secco.ui;

import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Mathematics, set in the bundled font. */
final class Formula extends TextFlow {
    /** Unknowns, the keywords of sequents, and subscript digits, which the font lacks and makes from its ordinary ones. */
    private static final Pattern SPECIAL =
            Pattern.compile("\\?\\p{L}[\\p{L}\\p{N}_']*|(?<![\\p{L}\\p{N}_.`])(for|from|infer)(?= )|[₀-₉]");

    static final double LARGE = 18;
    static final double SMALL = 16;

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

    private static double width(String text, double size) {
        Text ruler = new Text(indented(text));
        ruler.setFont(Look.formulaFont(size));
        return ruler.getLayoutBounds().getWidth() + 2;
    }

    /** The printer counts on blanks as wide as letters. */
    private static String indented(String text) {
        return text.contains("\n") ? text.replaceAll("(?<=\n {0,80}) ", "  ") : text;
    }

    private Text add(String run, double size) {
        Text node = Look.styled(new Text(indented(run)), "run");
        node.setFont(Look.formulaFont(size));
        getChildren().add(node);
        return node;
    }
}
