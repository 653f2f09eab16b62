package secco.ui;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import secco.stores.notation.Subterms;
import secco.tactics.match.Position;
import secco.ui.model.Declaration;
import secco.ui.model.Editor;
import secco.ui.model.Row;

/**
 * The pointer on one row's formula. A double click or a drag selects a subterm, resting tells of a symbol, and the middle
 * button or the context menu goes to its declaration.
 */
final class Pointing {
    /** How far, in pixels, a click may slip and not be a drag. */
    private static final double SLIP = 5;

    private final Formula formula;
    private final Row row;
    private final Editor editor;
    private @Nullable Subterms subterms;
    private int anchor = -1;
    private double anchorX;
    private double anchorY;

    Pointing(Formula formula, Row row, Editor editor, Hint hint, Trail trail) {
        this.formula = formula;
        this.row = row;
        this.editor = editor;
        formula.setOnMouseMoved(event -> {
            Optional<Declaration> symbol = symbol(event.getX(), event.getY());
            String advice = Stream.of(
                            symbol.map(Pointing::describe),
                            Optional.of(formula.indexAt(event.getX(), event.getY()))
                                    .filter(index -> index >= 0)
                                    .flatMap(index -> editor.keystrokes().advice(formula.text(), index)),
                            symbol.map(found -> "Middle-click, or right-click, to go to its declaration"))
                    .flatMap(Optional::stream)
                    .collect(Collectors.joining("\n"));
            hint.hide();
            if (!advice.isEmpty()) {
                hint.show(advice, event);
            }
        });
        formula.setOnContextMenuRequested(
                event -> trail.point(symbol(event.getX(), event.getY()).orElse(null)));
        formula.setOnMouseExited(event -> hint.hide());
        formula.setOnMousePressed(event -> {
            anchor = event.getButton() == MouseButton.PRIMARY && !event.isShortcutDown() ? offset(event) : -1;
            anchorX = event.getX();
            anchorY = event.getY();
        });
        formula.setOnMouseDragged(event -> {
            if (Math.hypot(event.getX() - anchorX, event.getY() - anchorY) > SLIP) {
                select(offset(event));
            }
        });
        formula.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.MIDDLE) {
                symbol(event.getX(), event.getY()).ifPresent(trail::follow);
            } else if (event.getClickCount() == 2) {
                select(anchor);
            } else if (event.getButton() == MouseButton.PRIMARY
                    && event.isStillSincePress()
                    && editor.selection().subterm() != null) {
                editor.focus().select(editor.selection().withSubterm(null));
            }
        });
    }

    /** Marks the selected subterm, if it is in this row. */
    void refresh() {
        Position position = editor.selection().parts().contains(row.part().id())
                ? editor.selection().subterm()
                : null;
        Subterms.Extent extent =
                position == null ? null : subterms().extent(position).orElse(null);
        String text = formula.text();
        if (extent == null) {
            formula.mark(0, 0);
        } else {
            formula.mark(Subterms.index(text, extent.start()), Subterms.index(text, extent.end() - 1) + 1);
        }
    }

    private Optional<Declaration> symbol(double x, double y) {
        return Optional.of(formula.indexAt(x, y))
                .filter(index -> index >= 0 && row.part().claim().isFormula())
                .map(index -> Subterms.offset(formula.text(), index))
                .flatMap(found -> subterms().covering(found, found))
                .flatMap(position -> Declaration.of(
                        position.in(row.part().claim().conclusion()),
                        editor.entry().file()));
    }

    private static String describe(Declaration symbol) {
        String about = symbol.passage().documentation().replace('\n', ' ');
        return symbol.name() + (about.isBlank() ? "" : ": " + about);
    }

    private int offset(MouseEvent event) {
        int index = formula.indexAt(event.getX(), event.getY());
        return index < 0 ? -1 : Subterms.offset(formula.text(), index);
    }

    private void select(int offset) {
        if (anchor >= 0 && offset >= 0 && editor.focus().canSelectSubterm()) {
            subterms()
                    .covering(anchor, offset)
                    .ifPresent(
                            position -> editor.focus().select(editor.selection().withSubterm(position)));
        }
    }

    private Subterms subterms() {
        if (subterms == null) {
            subterms = new Subterms(row.printer(), row.part().claim().conclusion());
        }
        return subterms;
    }
}
