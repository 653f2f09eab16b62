package secco.ui;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import secco.stores.Standing;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.stores.text.Span;
import secco.ui.model.Attempts;
import secco.ui.model.Obligations;
import secco.ui.model.Workspace;

/** The source of the obligation in view, with its place marked, and its counterexample if it has one. */
final class ModelView extends VBox {
    private final Workspace workspace;
    private final Label place = Look.label("", "pane-title");
    private final Label remark = Look.paragraph("", "mathematics");
    private final CodeArea source = Look.code("model-source");
    private final Button open;
    private List<@Nullable Object> drawn = List.of();

    ModelView(Workspace workspace, Consumer<RuleEntry> prove) {
        this.workspace = workspace;
        open = Look.button("open-proof", "Open proof", () -> prove.accept(requireNonNull(workspace.shown())));
        place.setId("model-place");
        remark.setId("model-remark");
        remark.setMinHeight(USE_COMPUTED_SIZE);
        remark.setMaxHeight(66);
        source.setEditable(false);
        VirtualizedScrollPane<CodeArea> scroller = new VirtualizedScrollPane<>(source);
        setVgrow(scroller, Priority.ALWAYS);
        HBox title = Look.styled(new HBox(place, Look.spring(), open), "item");
        VBox top = Look.styled(new VBox(title, remark), "pane-top");
        top.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(top, scroller);
    }

    void refresh() {
        RuleEntry shown = workspace.shown();
        RuleEntry entry = shown == null ? null : Attempts.latest(shown, workspace);
        Origin origin = entry == null ? null : Obligations.origin(entry).orElse(null);
        Look.showIf(open, origin != null);
        remark.setText(entry == null || origin == null ? "" : remark(entry));
        Look.showIf(remark, !remark.getText().isEmpty());
        List<@Nullable Object> sources = Arrays.asList(
                origin,
                entry == null
                        ? null
                        : entry.preimage().map(preimage -> preimage.rule().file()),
                workspace.obligations().models(),
                workspace.obligations().changed());
        if (sources.equals(drawn)) {
            return;
        }
        drawn = sources;
        if (entry == null || origin == null) {
            place.setText("Choose an obligation to see where it comes from.");
            source.clear();
            return;
        }
        workspace.obligations().source(entry, text -> {
            place.setText(origin.place()
                    + (text.isPresent() ? "" : " cannot be found. Import the model again to say where it is."));
            source.replaceText(text.orElse(""));
            source.clearStyle(0, source.getLength());
            source.setParagraphStyle(0, List.of());
            text.ifPresent(found -> mark(origin));
        });
    }

    private String remark(RuleEntry entry) {
        return workspace
                .standing(entry)
                .flatMap(Standing::counterexample)
                .map(values -> "Fails at "
                        + String.join(", ", values.bindings(entry.file().vocabulary())))
                .or(() -> entry.unsupported().map(why -> "Not translated: " + why))
                .or(() -> entry.rule()
                        .map(rule -> "To show: "
                                + entry.file()
                                        .vocabulary()
                                        .printer()
                                        .plain()
                                        .print(rule.statement().conclusion())))
                .orElse("");
    }

    private void mark(Origin origin) {
        int line = origin.line() - 1;
        if (line < 0 || line >= source.getParagraphs().size()) {
            return;
        }
        Span word = Look.wordAt(source.getText(line), origin.column() - 1);
        source.setParagraphStyle(line, List.of("marked-line"));
        source.setStyle(line, word.start(), word.end(), List.of("marked"));
        source.moveTo(line, word.start());
        source.showParagraphAtTop(Math.max(0, line - 4));
    }
}
