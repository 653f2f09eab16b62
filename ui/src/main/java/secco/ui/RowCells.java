package secco.ui;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.ui.model.Declaration;
import secco.ui.model.Editor;
import secco.ui.model.Focus;
import secco.ui.model.Row;
import secco.ui.model.Workspace;

/** The cells that draw a proof's rows, and how they are dimmed, lit and linked. */
final class RowCells {
    /** The height of the cells below the last row. */
    private static final double EMPTY = 28;

    private static final Pattern DIGIT = Pattern.compile("[1-9]");
    private static final PseudoClass GOAL = PseudoClass.getPseudoClass("goal");
    private static final PseudoClass DIMMED = PseudoClass.getPseudoClass("dimmed");
    private static final PseudoClass CITED = PseudoClass.getPseudoClass("cited");

    /** All that decides how a row is drawn, and what the pointer does on it. */
    private record Picture(
            Editor editor,
            Object part,
            String formula,
            String label,
            List<Row.Frame> frames,
            String justification,
            RowView.Columns columns,
            Mark.@Nullable State state,
            boolean oracular,
            @Nullable String fault) {
        /** What of that decides its height. Each step renumbers the lines below it, but digits are all of one width. */
        List<Object> figure() {
            return Arrays.asList(
                    part.getClass(),
                    formula,
                    frames.stream()
                            .map(frame -> new Row.Frame(0, frame.opens(), frame.closes()))
                            .toList(),
                    DIGIT.matcher(justification).replaceAll("0"),
                    columns,
                    fault);
        }
    }

    private final Node list;
    private final Workspace workspace;
    private final Trail trail;
    private final Hint hint;
    /** The list measures many rows that it does not show, and building each to do so would take most of a redraw. */
    private final Map<List<Object>, Double> heights = new HashMap<>();

    private RowView.Columns columns = RowView.Columns.beside(List.of(), 0);
    /** What the selected goal can cite, the boxes around it, and itself; null if no goal is selected. */
    private @Nullable Set<Integer> inReach;
    /** What the justification under the pointer cites. */
    private List<Integer> cited = List.of();

    RowCells(Node list, Workspace workspace, Trail trail) {
        this.list = list;
        this.workspace = workspace;
        this.trail = trail;
        this.hint = new Hint(list);
    }

    ListCell<Row> create() {
        return new RowCell();
    }

    void fit(RowView.Columns widths, int rows) {
        columns = widths;
        if (heights.size() > 4 * rows + 100) {
            heights.clear();
        }
    }

    /** The rows are about to change, so that the pointer is no longer on what it was. */
    void reset() {
        cited = List.of();
        hint.hide();
    }

    /** Takes in the editor's selection and marks. */
    void update() {
        Editor editor = workspace.editor();
        Integer goal = editor == null ? null : editor.selection().goal();
        inReach = editor == null || goal == null
                ? null
                : Stream.concat(editor.draft().visible(goal).stream(), editor.draft().path(goal).stream())
                        .map(Part::id)
                        .collect(Collectors.toSet());
        light(cited);
    }

    private void light(List<Integer> parts) {
        cited = parts;
        for (Node node : list.lookupAll(".list-cell")) {
            ((RowCell) node).update();
        }
    }

    private Picture picture(Row row, Editor editor) {
        Part part = row.part();
        Mark mark = editor.scrutiny().marks().get(part.id());
        Objection objection = mark == null ? null : mark.objection();
        return new Picture(
                editor,
                part instanceof Part.Subproof ? part.id() : part,
                row.printer().print(part.claim()),
                row.label(),
                row.frames(),
                row.justification(),
                columns,
                row.isGoal() ? Mark.State.GOAL : mark == null ? null : mark.state(),
                editor.scrutiny().isOracular(part.id()),
                objection == null ? null : editor.explain(objection));
    }

    private static Node chevron(Row row, Focus focus) {
        SVGPath shape = Look.styled(new SVGPath(), "chevron");
        shape.setContent(row.isFolded() ? "M0 0 4 4 0 8" : "M0 0 4 4 8 0");
        StackPane button = Look.styled(new StackPane(shape), "fold");
        button.setMaxWidth(16);
        button.setId("fold-" + row.label().replace('.', '-'));
        // On the press, since selecting the row could draw it anew before the click ends.
        button.setOnMousePressed(event -> {
            event.consume();
            focus.fold(focus.folding().toggling(row.part().id()));
        });
        return button;
    }

    private void link(Text justification, Part.Assertion line, Editor editor) {
        Optional<RuleEntry> rule = Trail.rule(editor, line);
        Optional<Declaration> symbol = line.reason() instanceof Reason.ByDefinition by
                ? Declaration.of(by.definition().symbol(), editor.entry().file())
                : Optional.empty();
        justification.setOnMouseEntered(event -> {
            light(line.reason().cited());
            Printer printer = editor.printer();
            rule.ifPresent(entry -> hint.show(
                    entry.qualifiedName() + "\n"
                            + Statements.inLines(entry.rule().orElseThrow(), printer, 60),
                    event));
            symbol.ifPresent(declared -> hint.show(declared.text(), event));
        });
        justification.setOnMouseExited(event -> {
            light(List.of());
            hint.hide();
        });
        if (rule.isPresent() || symbol.isPresent()) {
            justification.getStyleClass().add("link");
            justification.setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !event.isShortcutDown() && !event.isShiftDown()) {
                    rule.ifPresent(trail::follow);
                    symbol.ifPresent(trail::follow);
                }
            });
        }
    }

    private final class RowCell extends ListCell<Row> {
        private @Nullable Picture wanted;
        private @Nullable Picture built;
        private @Nullable Pointing pointing;

        RowCell() {
            // Else the widest row would bring a horizontal scroll bar.
            setPrefWidth(0);
        }

        void update() {
            Row row = isEmpty() ? null : getItem();
            Editor editor = workspace.editor();
            wanted = row != null && editor != null ? picture(row, editor) : null;
            if (!Objects.equals(wanted, built)) {
                requestLayout();
            } else if (pointing != null) {
                pointing.refresh();
            }
            pseudoClassStateChanged(GOAL, row != null && row.isGoal());
            pseudoClassStateChanged(
                    DIMMED,
                    row != null
                            && inReach != null
                            && !inReach.contains(row.part().id()));
            pseudoClassStateChanged(
                    CITED,
                    row != null
                            && (cited.contains(row.part().id())
                                    || row.frames().stream().anyMatch(frame -> cited.contains(frame.box()))));
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setId(
                    row != null && !row.label().equals("infer")
                            ? "line-" + row.label().replace('.', '-')
                            : null);
            update();
        }

        @Override
        protected double computePrefHeight(double width) {
            if (wanted == null) {
                return EMPTY;
            }
            List<Object> figure = wanted.figure();
            Double height = heights.get(figure);
            if (height == null) {
                build();
                height = super.computePrefHeight(width);
                heights.put(figure, height);
            }
            return height;
        }

        @Override
        protected void layoutChildren() {
            build();
            super.layoutChildren();
        }

        private void build() {
            if (Objects.equals(wanted, built)) {
                return;
            }
            built = wanted;
            pointing = null;
            if (built == null) {
                setGraphic(null);
                return;
            }
            Row row = getItem();
            Node sign = row.part() instanceof Part.Assertion
                    ? Sign.of(built.state, built.oracular)
                    : row.part() instanceof Part.Subproof ? chevron(row, built.editor.focus()) : new Region();
            RowView view = new RowView(row, built.columns, sign, built.fault);
            Text justification = view.justification();
            if (justification != null && row.part() instanceof Part.Assertion line) {
                link(justification, line, built.editor);
            }
            setGraphic(view);
            // The list measures a cell at once, and the stylesheet decides its height.
            applyCss();
            Formula formula = view.formula();
            if (formula != null) {
                pointing = new Pointing(formula, row, built.editor, hint, trail);
                pointing.refresh();
            }
        }
    }
}
