package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.Differences;
import secco.stores.Ledger;
import secco.stores.Status;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.stores.text.Plural;
import secco.ui.model.Address;
import secco.ui.model.Obligations;
import secco.ui.model.Workspace;

/** The table of a store's obligations, over the place in the model or theory that the chosen one comes from. */
final class ObligationsPage implements Views.Page {
    private record Line(RuleEntry entry, Origin origin, Status status, String change) {}

    /** A menu that keeps the lines with one value in a column. Its first choice keeps them all. */
    private record Filter(ComboBox<String> box, String all, Function<Line, String> value) {
        boolean passes(Line line) {
            return all.equals(box.getValue()) || value.apply(line).equals(box.getValue());
        }

        void offer(List<Line> lines, boolean keep) {
            String chosen = keep && !lines.isEmpty() ? Objects.requireNonNullElse(box.getValue(), all) : all;
            // The choice stays when its last line goes, as it does when proving closes the last open obligation.
            Stream<String> values = Stream.concat(lines.stream().map(value), Stream.of(chosen));
            List<String> options =
                    Stream.concat(Stream.of(all), values.sorted()).distinct().toList();
            if (!options.equals(box.getItems())) {
                box.getItems().setAll(options);
            }
            box.setValue(chosen);
        }
    }

    private final Workspace workspace;
    private final TableView<Line> table = Look.styled(new TableView<>(), Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    private final List<Filter> filters = List.of(
            filter("status", "Any status", line -> line.status.word()),
            filter("kind", "Any kind", line -> line.origin.kind()),
            filter("definition", "Any definition", line -> line.origin.definition()));
    private final TableColumn<Line, String> changes = column("Last import", 130, Line::change);
    private final Label summary = Look.paragraph("", "hint");
    private final ProgressBar progress = new ProgressBar();
    private final Button proveAll;
    private final Button stop;
    private final ModelView model;
    private final SplitPane node;
    private final Label vacancy = Look.paragraph("", Styles.TEXT_MUTED);
    private String tally = "";
    private List<Line> lines = List.of();
    private @Nullable Ledger drawn;
    private @Nullable Address followed;
    private @Nullable Differences reported;
    private boolean filling;

    ObligationsPage(Workspace workspace, Consumer<RuleEntry> prove) {
        this.workspace = workspace;
        model = new ModelView(workspace, prove);
        proveAll = Look.styled(
                Look.button(
                        "prove-all", "Prove all", () -> workspace.obligations().proveAll()),
                Styles.ACCENT);
        stop = Look.button("stop-proving", "Stop", () -> workspace.obligations().stop(() -> {}));
        changes.setMinWidth(165);
        // Each of the two gives way to the other, and the keyboard would be left nowhere. The Store menu has both.
        List.of(proveAll, stop).forEach(button -> button.setFocusTraversable(false));
        summary.setId("obligations-summary");
        table.setId("obligations");
        table.setFixedCellSize(28);
        table.setPlaceholder(vacancy);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getColumns()
                .setAll(List.of(
                        statusColumn(),
                        column("Obligation", 280, line -> line.entry.name()),
                        column("Kind", 190, line -> line.origin.kind()),
                        column("Definition", 120, line -> line.origin.definition()),
                        column("Place", 170, line -> line.origin.place()),
                        changes));
        table.setRowFactory(view -> {
            TableRow<Line> row = new TableRow<>();
            row.itemProperty()
                    .addListener((property, was, line) ->
                            row.setId(line == null ? null : "obligation-" + line.entry.name()));
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    prove.accept(row.getItem().entry);
                }
            });
            return row;
        });
        table.setOnKeyPressed(event -> {
            Line line = table.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && line != null) {
                prove.accept(line.entry);
            }
        });
        table.getSelectionModel().selectedItemProperty().addListener((property, was, line) -> {
            if (!filling && line != null) {
                followed = Address.of(line.entry);
                workspace.show(line.entry);
            }
        });
        HBox bar = Look.styled(new HBox(), "item");
        filters.forEach(filter -> bar.getChildren().add(filter.box));
        bar.getChildren().addAll(Look.spring(), progress, stop, proveAll);
        VBox.setVgrow(table, Priority.ALWAYS);
        node = new SplitPane(new VBox(Look.styled(new VBox(bar, summary), "pane-top"), table), model);
        node.setOrientation(Orientation.VERTICAL);
        node.setDividerPositions(0.58);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        Ledger ledger = workspace.ledger();
        Differences differences = workspace.obligations().differences();
        if (ledger != drawn) {
            drawn = ledger;
            Map<String, String> changed = differences == null ? Map.of() : differences.changed();
            lines = ledger == null
                    ? List.of()
                    : ledger.store().rules().stream()
                            .flatMap(entry -> Obligations.origin(entry).stream()
                                    .map(origin -> new Line(
                                            entry,
                                            origin,
                                            ledger.standing(entry).status(),
                                            changed.getOrDefault(entry.qualifiedName(), ""))))
                            .sorted(Comparator.comparing(line -> line.change.isEmpty()))
                            .toList();
            tally = tally(lines);
            changes.setVisible(differences != null);
            // No filter may hide what an import has just changed.
            filters.forEach(filter -> filter.offer(lines, Objects.equals(differences, reported)));
            reported = differences;
            fill();
        }
        vacancy.setText(
                !lines.isEmpty()
                        ? "No obligation passes these filters."
                        : ledger == null && workspace.path() != null
                                ? "Checking the store…"
                                : "This store has no obligations. They come from a model (File > Import VDM model) or a morphism.");
        Obligations.Advance advance = workspace.obligations().advance();
        Look.showIf(progress, advance != null);
        Look.showIf(stop, advance != null);
        Look.showIf(proveAll, advance == null);
        proveAll.setDisable(ledger == null);
        progress.setProgress(advance == null || advance.total() == 0 ? 0 : (double) advance.done() / advance.total());
        summary.setText(Stream.of(tally, differences == null ? "" : told(differences))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" ")));
        follow();
        model.refresh();
    }

    /** Selects the rule in view, wherever it was chosen. */
    private void follow() {
        RuleEntry shown = workspace.shown();
        if (shown != null && !Address.of(shown).equals(followed)) {
            followed = Address.of(shown);
            int row = select();
            if (row >= 0 && table.getSkin() == null) {
                table.scrollTo(row);
            } else if (row >= 0) {
                Look.reveal(table, row);
            }
        }
    }

    @Override
    public void focus() {
        table.requestFocus();
    }

    private static String tally(List<Line> lines) {
        Map<Status, Long> counts =
                lines.stream().collect(Collectors.groupingBy(Line::status, TreeMap::new, Collectors.counting()));
        return lines.isEmpty()
                ? ""
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", ", Plural.of(lines.size(), "obligation") + ": ", "."));
    }

    private static String told(Differences differences) {
        List<String> gone = differences.gone();
        return "The last import changed or added "
                + Plural.of(differences.changed().size(), "obligation")
                + (gone.isEmpty() ? "" : ", and removed " + Look.listed(gone)) + ".";
    }

    private void fill() {
        filling = true;
        table.getItems()
                .setAll(lines.stream()
                        .filter(line -> filters.stream().allMatch(filter -> filter.passes(line)))
                        .toList());
        table.sort();
        select();
    }

    /** Gives the row of the rule in view, or -1. */
    private int select() {
        RuleEntry shown = workspace.shown();
        int row = IntStream.range(0, shown == null ? 0 : table.getItems().size())
                .filter(i -> table.getItems()
                        .get(i)
                        .entry
                        .qualifiedName()
                        .equals(requireNonNull(shown).qualifiedName()))
                .findFirst()
                .orElse(-1);
        filling = true;
        table.getSelectionModel().clearSelection();
        table.getSelectionModel().select(row);
        filling = false;
        return row;
    }

    private Filter filter(String id, String all, Function<Line, String> value) {
        ComboBox<String> box = new ComboBox<>();
        box.setId("by-" + id);
        box.setPrefWidth(160);
        box.valueProperty().addListener((property, was, now) -> fill());
        return new Filter(box, all, value);
    }

    private static TableColumn<Line, String> column(String title, double width, Function<Line, String> value) {
        TableColumn<Line, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(value.apply(cell.getValue())));
        return column;
    }

    private static TableColumn<Line, Status> statusColumn() {
        TableColumn<Line, Status> column = new TableColumn<>("Status");
        column.setPrefWidth(130);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue().status));
        column.setCellFactory(view -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Status status, boolean empty) {
                super.updateItem(status, empty);
                setText(status == null ? null : status.word());
                setGraphic(status == null ? null : Sign.of(status));
            }
        });
        return column;
    }
}
