package secco.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import secco.kernel.Rule;
import secco.stores.Standing;
import secco.stores.format.RuleEntry;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** The name of the rule in view, its status as last saved, and what else is known of it. */
final class RuleHeading extends VBox {
    private final Workspace workspace;
    private final Label name = Look.label("", Styles.TITLE_4);
    private final Label status = Look.rigid(Look.label("", "status"));
    private final Label unsaved = Look.rigid(Look.label("unsaved steps", "unsaved"));
    private final Label about = Look.paragraph("", Styles.TEXT_MUTED);

    RuleHeading(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("rule-heading");
        name.setId("rule-name");
        status.setId("rule-status");
        about.setId("rule-about");
        getChildren().addAll(Look.styled(new HBox(name, status, Look.spring(), unsaved), "title-row"), about);
        workspace.watch(this::refresh);
    }

    private void refresh() {
        RuleEntry entry = workspace.shown();
        Look.showIf(this, entry != null);
        if (entry == null) {
            return;
        }
        Editor editor = workspace.editor();
        Optional<Standing> standing = workspace.standing(entry);
        name.setText(entry.name());
        status.setText(standing.map(known -> known.status().word()).orElse("not checked"));
        status.setGraphic(Sign.of(standing.map(Standing::status).orElse(null)));
        Look.showIf(unsaved, editor != null && editor.isModified());

        List<String> facts = new ArrayList<>();
        facts.add(entry.origin()
                .map(origin -> "In " + origin.definition() + ": " + origin.kind() + ", at " + origin.place())
                .orElse("In the theory " + entry.file().name()));
        facts.add(entry.documentation().replace('\n', ' '));
        standing.ifPresent(known -> {
            facts.add(listed(
                    "Waits on ",
                    known.waitingOn().stream().map(Rule::qualifiedName).toList()));
            facts.add(listed("Rests on the oracle ", known.oracles()));
            known.counterexample()
                    .ifPresent(values -> facts.add(
                            listed("Fails at ", values.bindings(entry.file().vocabulary()))));
        });
        about.setText(facts.stream().filter(fact -> !fact.isBlank()).collect(Collectors.joining("\n")));
    }

    private static String listed(String lead, List<String> names) {
        return names.isEmpty() ? "" : lead + Look.listed(names);
    }
}
