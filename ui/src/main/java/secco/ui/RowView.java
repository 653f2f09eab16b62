package secco.ui;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.ui.model.Row;

/** Draws one row of a proof, with its share of the boxes around it. Rows of one width join up into whole boxes. */
final class RowView extends HBox {
    /** These are the insets that the stylesheet gives a frame and a row's content. */
    private static final double LEFT = 11;

    private static final double RIGHT = 4;
    private static final double SIGN = 22;
    private static final double GAP = 12;

    private @Nullable Formula formula;
    private @Nullable Text justification;

    /** Widths in pixels. With no room for justifications, each goes under its formula. */
    record Columns(double total, double label, double justification) {
        static Columns beside(List<Row> rows, double total) {
            int longest = rows.stream()
                    .mapToInt(row -> row.justification().length())
                    .max()
                    .orElse(0);
            return new Columns(total, labels(rows), Math.min(total * 0.36, Math.max(total * 0.26, longest * 7.0 + 16)));
        }

        static Columns stacked(List<Row> rows, double total) {
            return new Columns(total, labels(rows), 0);
        }

        private static double labels(List<Row> rows) {
            return 12
                    + 7.0
                            * rows.stream()
                                    .mapToInt(row -> row.label().length())
                                    .max()
                                    .orElse(0);
        }
    }

    /**
     * @param sign shows how the row stands
     * @param fault why the row is broken, if it is
     */
    RowView(Row row, Columns columns, Node sign, @Nullable String fault) {
        getStyleClass().add("row");
        int depth = row.frames().size();
        double width = columns.total - columns.label - SIGN - depth * (LEFT + RIGHT);
        double beside = Math.max(0, columns.justification - depth * RIGHT);
        Region content = content(row, Math.max(width, beside + 80), beside, fault);
        double top = 0;
        for (int i = depth - 1; i >= 0; i--) {
            Row.Frame frame = row.frames().get(i);
            content = Look.styled(new StackPane(content), "frame", edges(frame));
            top += frame.opens() ? 4 : 0;
        }
        double height = row.part() instanceof Part.Subproof ? 20 + 2 * top : 28;
        getChildren().add(cell(sign, SIGN, height));
        getChildren().addAll(cell(Look.rigid(Look.label(row.label(), "number")), columns.label, height), content);
    }

    private static String edges(Row.Frame frame) {
        return frame.opens() ? (frame.closes() ? "shut" : "opens") : frame.closes() ? "closes" : "inside";
    }

    /** Null in the heading of a box. */
    @Nullable
    Formula formula() {
        return formula;
    }

    /** Null where none is drawn. */
    @Nullable
    Text justification() {
        return justification;
    }

    private Region content(Row row, double width, double beside, @Nullable String fault) {
        VBox content = Look.styled(new VBox(), "content");
        content.setMinWidth(width);
        content.setPrefWidth(width);
        if (row.part() instanceof Part.Subproof box) {
            String variables = box.variables().isEmpty()
                    ? ""
                    : ", for any " + row.printer().names(box.variables());
            content.getChildren()
                    .add(
                            row.isFolded()
                                    ? Formula.fitted(
                                            columns -> row.printer().print(box.claim(), columns), Formula.SMALL, width)
                                    : Look.label("subproof" + variables, "box-heading"));
            return content;
        }
        formula = Formula.fitted(
                columns -> row.printer().print(row.part().claim(), columns),
                beside > 0 ? Formula.LARGE : Formula.SMALL,
                width - beside - GAP);
        HBox line = new HBox(GAP, formula);
        content.getChildren().add(line);
        if (beside > 0) {
            line.getChildren().add(justification(row, beside));
        } else if (row.part() instanceof Part.Assertion && !row.isGoal()) {
            content.getChildren().add(justification(row, width));
        }
        if (fault != null) {
            Formula reason = Formula.fault("Does not follow: " + fault + ".");
            reason.setPrefWidth(width);
            content.getChildren().add(reason);
        }
        return content;
    }

    private Node justification(Row row, double width) {
        Text text;
        if (row.isGoal()) {
            text = Look.styled(new Text("to be proved"), "justification", "goal");
        } else if (row.part() instanceof Part.Given) {
            text = Look.styled(
                    new Text(row.frames().isEmpty() ? "hypothesis" : "assumption"), "justification", "given");
        } else {
            boolean repeats = row.part() instanceof Part.Assertion line && line.reason() instanceof Reason.Repeat;
            text = Look.styled(new Text((repeats ? "same as " : "") + row.justification()), "justification");
        }
        text.setWrappingWidth(width);
        justification = text;
        return Look.styled(new VBox(text), "reason");
    }

    private static Node cell(Node node, double width, double height) {
        StackPane cell = new StackPane(node);
        cell.setAlignment(Pos.CENTER_LEFT);
        cell.setMinSize(width, height);
        cell.setMaxSize(width, height);
        return cell;
    }
}
