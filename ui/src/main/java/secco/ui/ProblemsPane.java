package secco.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.Status;
import secco.stores.format.TheoryFile;
import secco.stores.text.Diagnostic;
import secco.stores.text.Plural;
import secco.ui.model.Background;
import secco.ui.model.Obligations;
import secco.ui.model.Place;
import secco.ui.model.Workspace;

/** The bottom of the window: the store's problems, each of which leads to its rule or its text, and the work under way. */
final class ProblemsPane extends VBox {
    private static final int ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 4;

    private final Workspace workspace;
    private final Views views;
    private final ListView<Diagnostic> list = new ListView<>();
    private final Label count = Look.label("", "hint");
    private final Label activity = Look.label("", "hint");
    private final Label outcome = Look.label("", "hint");
    private final ProgressBar progress = Look.styled(new ProgressBar(0), Styles.SMALL);
    private final Hyperlink stop;
    private @Nullable Ledger drawn;

    ProblemsPane(Workspace workspace, Views views) {
        this.views = views;
        this.workspace = workspace;
        getStyleClass().add("problems-pane");
        stop = Look.link("Stop", () -> workspace.obligations().stop(() -> {}));
        stop.setId("stop-all");
        stop.setFocusTraversable(false);
        outcome.setId("outcome");
        count.setId("problem-count");
        activity.setId("activity");
        list.setId("problems");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new ProblemCell());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                visit(list.getSelectionModel().getSelectedItem());
            }
        });
        getChildren()
                .addAll(
                        Look.styled(new HBox(count, outcome, Look.spring(), activity, progress, stop), "status-line"),
                        list);
        workspace.watch(this::refresh);
    }

    private void refresh() {
        Ledger ledger = workspace.ledger();
        if (ledger != drawn) {
            drawn = ledger;
            List<Diagnostic> problems = ledger == null ? List.of() : ledger.diagnostics();
            if (!problems.equals(list.getItems())) {
                list.getItems().setAll(problems);
            }
        }
        int problems = list.getItems().size();
        count.setText(ledger == null ? "" : problems == 0 ? "No problems" : Plural.of(problems, "problem"));
        list.setPrefHeight(ROW_HEIGHT * Math.min(problems, MOST_ROWS) + 4);
        Look.showIf(list, problems > 0);
        Obligations.Advance advance = workspace.obligations().advance();
        int percent = workspace.checks().percent();
        Look.showIf(stop, advance != null);
        Look.showIf(progress, advance != null || percent > 0);
        progress.setProgress(
                advance == null ? percent / 100.0 : (double) advance.done() / Math.max(1, advance.total()));
        outcome.setText(workspace.obligations().outcome());
        activity.setText(Stream.concat(
                        workspace.background().jobs().stream().map(Background.Job::activity),
                        Stream.ofNullable(advance).map(Obligations.Advance::told))
                .filter(doing -> !doing.isEmpty())
                .map(doing -> doing + "…")
                .collect(Collectors.joining("   ")));
    }

    private void visit(@Nullable Diagnostic problem) {
        if (problem == null || drawn == null) {
            return;
        }
        for (TheoryFile theory : drawn.store().theories()) {
            if (theory.source().path().toString().equals(problem.file())) {
                Place place = new Place(theory, problem.line());
                theory.ruleOn(problem.line())
                        .filter(entry -> entry.rule().isPresent())
                        .ifPresentOrElse(
                                entry -> {
                                    workspace.show(entry);
                                    workspace.visit(place);
                                },
                                () -> views.edit(place));
            }
        }
    }

    private final class ProblemCell extends ListCell<Diagnostic> {
        ProblemCell() {
            setPrefWidth(0);
            setOnMouseClicked(event -> visit(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Diagnostic problem, boolean empty) {
            super.updateItem(problem, empty);
            setId(empty ? null : "problem-" + (getIndex() + 1));
            if (problem == null || empty) {
                setText(null);
                setGraphic(null);
                setTooltip(null);
                return;
            }
            setText(Path.of(problem.file()).getFileName() + ":" + problem.line() + ":" + problem.column() + ": "
                    + problem.message());
            setGraphic(Sign.of(Status.BROKEN));
            Tooltip whole = new Tooltip(problem.toString());
            whole.setWrapText(true);
            whole.setMaxWidth(700);
            setTooltip(whole);
        }
    }
}
