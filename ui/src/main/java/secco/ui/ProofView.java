package secco.ui;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.ui.model.Editor;
import secco.ui.model.Row;
import secco.ui.model.Workspace;

/** The proof as a list of rows, of which only those in sight are drawn. Its selection is the editor's. */
final class ProofView extends ListView<Row> {
    /** The cells' padding, and room for the scroll bar. */
    private static final double MARGIN = 34;

    /** Below this width, a column of justifications would leave the formulas too little room. */
    private static final double NARROW = 440;

    private final Workspace workspace;
    private @Nullable Draft drawn;
    private Map<Integer, Mark> marks = Map.of();
    private RowView.Columns columns = RowView.Columns.beside(List.of(), 0);
    private boolean following;

    ProofView(Workspace workspace) {
        this.workspace = workspace;
        setId("proof");
        setAccessibleText("The proof");
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setCellFactory(list -> new RowCell());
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
        });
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
            drawn = null;
            getItems().clear();
            return;
        }
        if (editor.draft() != drawn || editor.marks() != marks) {
            marks = editor.marks();
            if (editor.draft() != drawn) {
                drawn = editor.draft();
                getSelectionModel().clearSelection();
                getItems().setAll(Row.of(drawn, editor.entry().file().vocabulary()));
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

    private final class RowCell extends ListCell<Row> {
        RowCell() {
            // Else the widest row would bring a horizontal scroll bar.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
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
            Node sign = row.part() instanceof Part.Assertion ? Sign.of(state) : new Region();
            boolean concludes = row.label().equals("infer");
            setId(concludes ? null : "line-" + row.label().replace('.', '-'));
            setGraphic(new RowView(row, columns, sign, objection == null ? null : editor.explain(objection)));
            pseudoClassStateChanged(PseudoClass.getPseudoClass("goal"), row.isGoal());
            // The list measures a cell at once, and the stylesheet decides its height.
            applyCss();
        }
    }
}
