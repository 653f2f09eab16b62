package secco.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private static final PseudoClass DIMMED = PseudoClass.getPseudoClass("dimmed");
    private static final PseudoClass CITED = PseudoClass.getPseudoClass("cited");

    private final Workspace workspace;
    private final Trail trail;
    private final Hint hint = new Hint(this);
    private @Nullable Draft drawn;
    private Map<Integer, Mark> marks = Map.of();
    private RowView.Columns columns = RowView.Columns.beside(List.of(), 0);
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
        });
        widthProperty().addListener(width -> redraw());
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
        if (editor.draft() != drawn
                || editor.marks() != marks
                || !editor.folding().equals(folding)) {
            List<Row> rows = editor.rows();
            marks = editor.marks();
            folding = editor.folding();
            cited = List.of();
            hint.hide();
            if (editor.draft() != drawn || !outline(rows).equals(outline(getItems()))) {
                drawn = editor.draft();
                getSelectionModel().clearSelection();
                getItems().setAll(rows);
            }
            redraw();
        }
        List<Integer> wanted = editor.selection().parts();
        if (!selected().equals(Set.copyOf(wanted))) {
            getSelectionModel().clearSelection();
            for (int i = 0; i < getItems().size(); i++) {
                if (wanted.contains(getItems().get(i).part().id())) {
                    getSelectionModel().select(i);
                    // The row after a goal is usually the one that needs it.
                    Look.reveal(this, Math.min(i + 1, getItems().size() - 1));
                    Look.reveal(this, i);
                }
            }
        }
    }

    private static List<Integer> outline(List<Row> rows) {
        return rows.stream().map(row -> row.part().id()).toList();
    }

    private Set<Integer> selected() {
        return getSelectionModel().getSelectedItems().stream()
                .map(row -> row.part().id())
                .collect(Collectors.toSet());
    }

    private void redraw() {
        double width = Math.max(300, getWidth() - MARGIN);
        columns =
                width < NARROW ? RowView.Columns.stacked(getItems(), width) : RowView.Columns.beside(getItems(), width);
        refresh();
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
        RowCell() {
            // Else the widest row would bring a horizontal scroll bar.
            setPrefWidth(0);
        }

        void shade() {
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
            shade();
            Editor editor = workspace.editor();
            if (row == null || empty || editor == null) {
                setId(null);
                setGraphic(null);
                pseudoClassStateChanged(PseudoClass.getPseudoClass("goal"), false);
                return;
            }
            Mark mark = marks.get(row.part().id());
            Mark.State state = row.isGoal() ? Mark.State.GOAL : mark == null ? null : mark.state();
            Objection objection = mark == null ? null : mark.objection();
            Node sign = row.part() instanceof Part.Assertion
                    ? Sign.of(state)
                    : row.part() instanceof Part.Subproof ? chevron(row, editor) : new Region();
            boolean concludes = row.label().equals("infer");
            setId(concludes ? null : "line-" + row.label().replace('.', '-'));
            RowView view = new RowView(row, columns, sign, objection == null ? null : editor.explain(objection));
            Text justification = view.justification();
            if (justification != null && row.part() instanceof Part.Assertion line) {
                link(justification, line, editor);
            }
            setGraphic(view);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("goal"), row.isGoal());
            // The list measures a cell at once, and the stylesheet decides its height.
            applyCss();
        }
    }
}
