package secco.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.ui.model.Editor;
import secco.ui.model.Folding;
import secco.ui.model.Row;
import secco.ui.model.Workspace;

/** The proof as a list of rows, of which only those in sight are drawn. Its selection is the editor's. */
final class ProofView extends ListView<Row> {
    /** The cells' padding, and room for the scroll bar. */
    private static final double MARGIN = 34;

    /** Below this width, a column of justifications would leave the formulas too little room. */
    private static final double NARROW = 440;

    /** The height of the cells below the last row. */
    private static final double EMPTY = 28;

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
            @Nullable String fault) {}

    private final Workspace workspace;
    private final Trail trail;
    private final Hint hint = new Hint(this);
    private @Nullable Draft drawn;
    private Map<Integer, Mark> marks = Map.of();
    private RowView.Columns columns = RowView.Columns.beside(List.of(), 0);
    /** The list measures many rows that it does not show, and building each to do so would take most of a redraw. */
    private final Map<Picture, Double> heights = new HashMap<>();

    private boolean following;
    private @Nullable Folding folding;
    /** What the selected goal can cite, the boxes around it, and itself; null if no goal is selected. */
    private @Nullable Set<Integer> inReach;
    /** What the justification under the pointer cites. */
    private List<Integer> cited = List.of();

    ProofView(Workspace workspace, Trail trail) {
        this.workspace = workspace;
        this.trail = trail;
        setId("proof");
        setAccessibleText("The proof");
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setCellFactory(list -> new RowCell());
        // A list would keep this key for editing its own cells.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F2) {
                Event.fireEvent(getParent(), event);
                event.consume();
            }
            Editor editor = workspace.editor();
            if (event.getCode() == KeyCode.ESCAPE && editor != null) {
                editor.select(editor.selection().withSubterm(null));
            }
        });
        // A bar that opens below must not cover the line that it is about.
        heightProperty().addListener((property, was, height) -> {
            if (height.doubleValue() < was.doubleValue()) {
                Platform.runLater(() -> getSelectionModel().getSelectedIndices().stream()
                        .findFirst()
                        .ifPresent(row -> Look.reveal(this, row)));
            }
        });
        widthProperty().addListener(width -> {
            measure(getItems());
            refresh();
        });
        getSelectionModel().getSelectedIndices().addListener((InvalidationListener) indices -> {
            if (!following) {
                following = true;
                lead();
                following = false;
            }
        });
        workspace.watch(() -> {
            if (!following) {
                following = true;
                follow();
                following = false;
            }
            reach();
        });
    }

    private void reach() {
        Editor editor = workspace.editor();
        Integer goal = editor == null ? null : editor.selection().goal();
        inReach = editor == null || goal == null
                ? null
                : Stream.concat(editor.draft().visible(goal).stream(), editor.draft().path(goal).stream())
                        .map(Part::id)
                        .collect(Collectors.toSet());
        shade();
    }

    private void light(List<Integer> parts) {
        cited = parts;
        shade();
    }

    private void shade() {
        for (Node node : lookupAll(".list-cell")) {
            ((RowCell) node).shade();
        }
    }

    private void lead() {
        Editor editor = workspace.editor();
        if (editor != null) {
            editor.select(selected());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each edit and each check makes a new value, and comparing them is slow.
    private void follow() {
        Editor editor = workspace.editor();
        if (editor == null) {
            hint.hide();
            drawn = null;
            getItems().clear();
            return;
        }
        // The user may have scrolled away, and a check that ends must not scroll back.
        boolean moved = editor.draft() != drawn
                || !selected().equals(Set.copyOf(editor.selection().parts()));
        if (editor.draft() != drawn
                || editor.marks() != marks
                || !editor.folding().equals(folding)) {
            List<Row> rows = editor.rows();
            marks = editor.marks();
            folding = editor.folding();
            cited = List.of();
            hint.hide();
            drawn = editor.draft();
            getSelectionModel().clearSelection();
            measure(rows);
            getItems().setAll(rows);
        }
        List<Integer> wanted = editor.selection().parts();
        if (!selected().equals(Set.copyOf(wanted))) {
            getSelectionModel().clearSelection();
            for (int i = 0; i < getItems().size(); i++) {
                if (wanted.contains(getItems().get(i).part().id())) {
                    getSelectionModel().select(i);
                    if (moved) {
                        // The row after a goal is usually the one that needs it.
                        Look.reveal(this, Math.min(i + 1, getItems().size() - 1));
                        Look.reveal(this, i);
                    }
                }
            }
        }
    }

    private Set<Integer> selected() {
        return getSelectionModel().getSelectedItems().stream()
                .map(row -> row.part().id())
                .collect(Collectors.toSet());
    }

    private void measure(List<Row> rows) {
        double width = Math.max(300, getWidth() - MARGIN);
        columns = width < NARROW ? RowView.Columns.stacked(rows, width) : RowView.Columns.beside(rows, width);
        if (heights.size() > 4 * rows.size() + 100) {
            heights.clear();
        }
    }

    private Picture picture(Row row, Editor editor) {
        Part part = row.part();
        Mark mark = marks.get(part.id());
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
                objection == null ? null : editor.explain(objection));
    }

    private static Node chevron(Row row, Editor editor) {
        SVGPath shape = Look.styled(new SVGPath(), "chevron");
        shape.setContent(row.isFolded() ? "M0 0 4 4 0 8" : "M0 0 4 4 8 0");
        StackPane button = Look.styled(new StackPane(shape), "fold");
        button.setMaxWidth(16);
        button.setId("fold-" + row.label().replace('.', '-'));
        // On the press, since selecting the row could draw it anew before the click ends.
        button.setOnMousePressed(event -> {
            event.consume();
            editor.fold(editor.folding().toggling(row.part().id()));
        });
        return button;
    }

    private void link(Text justification, Part.Assertion line, Editor editor) {
        Optional<RuleEntry> rule = Trail.rule(editor, line);
        justification.setOnMouseEntered(event -> {
            light(line.reason().cited());
            rule.ifPresent(entry -> hint.show(
                    entry.qualifiedName() + "\n"
                            + editor.entry()
                                    .file()
                                    .vocabulary()
                                    .printer()
                                    .statement(entry.rule().orElseThrow().statement(), 60),
                    event));
        });
        justification.setOnMouseExited(event -> {
            light(List.of());
            hint.hide();
        });
        if (rule.isPresent()) {
            justification.getStyleClass().add("link");
            justification.setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !event.isShortcutDown() && !event.isShiftDown()) {
                    trail.follow(editor, line);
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

        void shade() {
            if (pointing != null && Objects.equals(wanted, built)) {
                pointing.refresh();
            }
            Row row = isEmpty() ? null : getItem();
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
            Editor editor = workspace.editor();
            wanted = row != null && !empty && editor != null ? picture(row, editor) : null;
            setId(
                    row != null && !row.label().equals("infer")
                            ? "line-" + row.label().replace('.', '-')
                            : null);
            pseudoClassStateChanged(GOAL, row != null && row.isGoal());
            shade();
            requestLayout();
        }

        @Override
        protected double computePrefHeight(double width) {
            if (wanted == null) {
                return EMPTY;
            }
            Double height = heights.get(wanted);
            if (height == null) {
                build();
                height = super.computePrefHeight(width);
                heights.put(wanted, height);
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
                    ? Sign.of(built.state)
                    : row.part() instanceof Part.Subproof ? chevron(row, built.editor) : new Region();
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
                pointing = new Pointing(formula, row, built.editor, hint);
                pointing.refresh();
            }
        }
    }
}
