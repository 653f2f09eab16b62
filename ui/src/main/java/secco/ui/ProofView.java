package secco.ui;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.event.Event;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Mark;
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

    private final Workspace workspace;
    private final RowCells cells;
    private @Nullable Draft drawn;
    private Map<Integer, Mark> marks = Map.of();
    private Set<Integer> routine = Set.of();
    private boolean following;
    private @Nullable Folding folding;

    ProofView(Workspace workspace, Trail trail) {
        this.workspace = workspace;
        cells = new RowCells(this, workspace, trail);
        setId("proof");
        setAccessibleText("The proof");
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setCellFactory(list -> cells.create());
        // A list would keep this key for editing its own cells.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F2) {
                Event.fireEvent(getParent(), event);
                event.consume();
            }
            Editor editor = workspace.editor();
            if (event.getCode() == KeyCode.ESCAPE && editor != null) {
                editor.focus().select(editor.selection().withSubterm(null));
            }
        });
        addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> trail.point(null));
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
        getSelectionModel().getSelectedIndices().addListener((InvalidationListener) indices -> exclusively(this::lead));
        workspace.watch(() -> {
            exclusively(this::follow);
            cells.update();
        });
    }

    /** The list's selection and the editor's each set the other. */
    private void exclusively(Runnable matching) {
        if (!following) {
            following = true;
            matching.run();
            following = false;
        }
    }

    private void lead() {
        Editor editor = workspace.editor();
        if (editor != null) {
            editor.focus().select(selected());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each edit makes a new draft, and comparing drafts is slow.
    private void follow() {
        Editor editor = workspace.editor();
        if (editor == null) {
            cells.reset();
            drawn = null;
            getItems().clear();
            return;
        }
        List<Integer> wanted = editor.selection().parts();
        // The user may have scrolled away, and a check that ends must not scroll back.
        boolean moved = editor.draft() != drawn || !selected().equals(Set.copyOf(wanted));
        if (editor.draft() != drawn
                || !editor.focus().folding().equals(folding)
                || (editor.scrutiny().marks() != marks && changesRows(editor))) {
            List<Row> rows = editor.focus().rows();
            folding = editor.focus().folding();
            routine = editor.scrutiny().routine();
            drawn = editor.draft();
            cells.reset();
            getSelectionModel().clearSelection();
            measure(rows);
            getItems().setAll(rows);
        }
        marks = editor.scrutiny().marks();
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

    /** Most checks change only signs, and the cells see to those. But a broken line is taller, and is never hidden. */
    private boolean changesRows(Editor editor) {
        return !editor.scrutiny().routine().equals(routine)
                || !faults(editor.scrutiny().marks()).equals(faults(marks));
    }

    private static Set<Map.Entry<Integer, Mark>> faults(Map<Integer, Mark> marks) {
        return marks.entrySet().stream()
                .filter(mark -> mark.getValue().objection() != null)
                .collect(Collectors.toSet());
    }

    private Set<Integer> selected() {
        return getSelectionModel().getSelectedItems().stream()
                .map(row -> row.part().id())
                .collect(Collectors.toSet());
    }

    private void measure(List<Row> rows) {
        double width = Math.max(300, getWidth() - MARGIN);
        cells.fit(
                width < NARROW ? RowView.Columns.stacked(rows, width) : RowView.Columns.beside(rows, width),
                rows.size());
    }
}
