package secco.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Offer;
import secco.tactics.match.Terms;
import secco.ui.model.Doubt;
import secco.ui.model.Editor;
import secco.ui.model.Row;
import secco.ui.model.Workspace;

/** The chosen step: its rule or definition, and either each way in which it applies or why it does not. */
final class StepDetails extends VBox {
    /** The padding of the pane, and room for the scroll bar. */
    private static final double MARGIN = 36;

    /** A way's border and padding. */
    private static final double CARD = 18;

    private final Workspace workspace;
    private final VBox body = Look.styled(new VBox(), "details");
    private final ScrollPane scroll = new ScrollPane(body);
    private final Button apply = Look.styled(new Button("Apply"), Styles.ACCENT);
    private final Node bar = Look.styled(new HBox(apply), "apply-bar");
    private @Nullable Offer offer;
    private int way;

    StepDetails(Workspace workspace) {
        this.workspace = workspace;
        body.setId("details");
        // A way's button would keep this key.
        body.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                apply();
            }
        });
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        apply.setId("apply");
        apply.setMnemonicParsing(false);
        apply.setMaxWidth(Double.MAX_VALUE);
        apply.setOnAction(event -> apply());
        HBox.setHgrow(apply, Priority.ALWAYS);
        getChildren().addAll(scroll, bar);
        widthProperty().addListener(width -> draw());
        draw();
    }

    void show(@Nullable Offer chosen) {
        offer = chosen;
        way = 0;
        scroll.setVvalue(0);
        draw();
    }

    /** The arrow keys then go through them. */
    void focusWays() {
        body.lookup("#way-1").requestFocus();
    }

    void apply() {
        Editor editor = workspace.editor();
        if (editor != null && offer != null && offer.applies()) {
            editor.take(offer.outcome().drafts().get(way));
            getScene().lookup("#proof").requestFocus();
        }
    }

    private void draw() {
        Editor editor = workspace.editor();
        // Else the keyboard would go to the first field of the window.
        if (isFocusWithin()) {
            getScene().lookup("#proof").requestFocus();
        }
        body.getChildren().clear();
        Look.showIf(bar, offer != null && offer.applies());
        if (editor == null || offer == null) {
            return;
        }
        double width = Math.max(200, getWidth() - MARGIN);
        String name = Wording.name(offer, editor);
        apply.setText("Apply " + name);
        body.getChildren().add(Look.label(name, "pane-title"));
        describe(offer.move(), editor, width);
        Objection objection = offer.outcome().objection();
        if (objection != null) {
            Formula reason = Formula.fault("Does not apply: " + editor.explain(objection) + ".");
            reason.setId("objection");
            body.getChildren().add(reason);
            return;
        }
        List<Draft> ways = offer.outcome().drafts();
        body.getChildren()
                .add(Look.label(ways.size() == 1 ? "Preview" : "Choose one of " + ways.size() + " ways", "section"));
        ToggleGroup choice = new ToggleGroup();
        for (int i = 0; i < ways.size(); i++) {
            List<Row> rows = Row.changes(
                    editor.draft(), ways.get(i), editor.entry().file().vocabulary());
            VBox card = Look.styled(new VBox(), "way");
            if (ways.size() > 1) {
                offerChoice(card, i, choice);
            }
            RowView.Columns columns = RowView.Columns.stacked(rows, width - CARD);
            rows.forEach(row -> card.getChildren()
                    .add(new RowView(
                            row, columns, row.isGoal() ? Sign.of(Mark.State.GOAL, false) : new Region(), null)));
            body.getChildren().add(card);
        }
    }

    private void offerChoice(VBox card, int index, ToggleGroup choice) {
        RadioButton button = new RadioButton("Way " + (index + 1));
        button.setId("way-" + (index + 1));
        button.setToggleGroup(choice);
        button.selectedProperty().addListener((property, was, chosen) -> {
            card.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen);
            way = chosen ? index : way;
        });
        button.setSelected(index == way);
        card.setOnMouseClicked(event -> button.setSelected(true));
        card.getChildren().add(button);
    }

    private void describe(Offer.Move move, Editor editor, double width) {
        Printer printer = editor.printer();
        if (move instanceof Offer.Apply use) {
            RuleEntry entry = editor.entry().file().entry(use.rule());
            body.getChildren()
                    .add(Formula.fitted(
                            columns -> Statements.inLines(use.rule(), printer, columns), Formula.SMALL, width));
            if (!entry.documentation().isBlank()) {
                body.getChildren().add(Look.paragraph(entry.documentation().replace('\n', ' '), "hint"));
            }
            Doubt.about(entry, workspace)
                    .ifPresent(
                            doubt -> body.getChildren().add(Look.paragraph(doubt.warning(), "hint", Styles.WARNING)));
        } else if (move instanceof Offer.ApplySequent use) {
            Sequent sequent = editor.draft().part(use.hypothesis()).claim();
            Printer inner = printer.with(editor.draft().root().variables());
            body.getChildren().add(Formula.fitted(columns -> inner.statement(sequent, columns), Formula.SMALL, width));
        } else if (move instanceof Offer.Unfold unfold) {
            define(unfold.definition(), printer, width);
        } else if (move instanceof Offer.Fold fold) {
            define(fold.definition(), printer, width);
        } else if (move instanceof Offer.Rewrite) {
            body.getChildren()
                    .add(Look.paragraph("That line relates the subterm to another, which takes its place.", "hint"));
        } else {
            body.getChildren()
                    .add(Look.paragraph(
                            move instanceof Offer.Close
                                    ? "The goal repeats an earlier line."
                                    : "The goal is true by computing with its literals.",
                            "hint"));
        }
    }

    private void define(Definition definition, Printer printer, double width) {
        Printer inner = printer.with(definition.parameters());
        Term use = definition
                .symbol()
                .of(definition.parameters().stream().map(Terms::value).toArray(Term[]::new));
        body.getChildren()
                .add(Formula.fitted(
                        columns -> {
                            String left = inner.print(use, columns);
                            String right = inner.print(definition.body(), columns);
                            return left + (left.length() + right.length() + 3 <= columns ? " ≜ " : " ≜\n") + right;
                        },
                        Formula.SMALL,
                        width));
    }
}
