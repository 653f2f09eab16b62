package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import secco.kernel.Rule;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.format.Conditions;
import secco.stores.format.RuleEntry;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** The name of the rule in view, its status as last saved, and what else is known of it. */
final class RuleHeading extends VBox {
    private final Workspace workspace;
    private final Label name = Look.label("", Styles.TITLE_4);
    private final Label status = Look.rigid(Look.label("", "status"));
    private final Label unsaved = Look.rigid(Look.label("not saved", "unsaved"));
    private final Label home = Look.paragraph("", "hint");
    private final Hyperlink original = Look.rigid(new Hyperlink());
    private final Label documentation = Look.paragraph("", "documentation");
    private final Label about = Look.paragraph("");
    private final Hyperlink onward = Look.rigid(new Hyperlink("Next open rule"));

    RuleHeading(Workspace workspace, Trail trail) {
        this.workspace = workspace;
        getStyleClass().add("rule-heading");
        name.setId("rule-name");
        status.setId("rule-status");
        original.setId("original");
        original.setMnemonicParsing(false);
        original.setOnAction(event -> trail.follow(
                requireNonNull(workspace.shown()).preimage().orElseThrow().rule()));
        VBox facts = new VBox(2, Look.styled(new HBox(home, original), "rule-home"), documentation, about);
        facts.setId("rule-about");
        onward.setId("next-rule");
        onward.setOnAction(event -> next().ifPresent(workspace::show));
        getChildren().addAll(Look.styled(new HBox(name, status, Look.spring(), unsaved, onward), "title-row"), facts);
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
        Look.showIf(unsaved, editor != null && workspace.stuck().contains(editor));
        Look.showIf(onward, standing.filter(known -> !needsWork(known)).isPresent() && next().isPresent());

        List<String> facts = new ArrayList<>();
        home.setText(home(entry));
        Look.showIf(original, entry.preimage().isPresent());
        entry.preimage().ifPresent(preimage -> original.setText(preimage.rule().qualifiedName()));
        // Where there is no editor, the conditions stand with the statement.
        if (editor != null) {
            facts.addAll(Conditions.written(editor.draft().rule(), editor.printer()).stream()
                    .map(clause -> "Side condition: " + clause)
                    .toList());
        }
        documentation.setText(entry.documentation().replace('\n', ' '));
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
        Stream.of(documentation, about)
                .forEach(label -> Look.showIf(label, !label.getText().isEmpty()));
    }

    /** A link to the original completes the sentence, for a rule that has one. */
    private static String home(RuleEntry entry) {
        String theory = "In the theory " + entry.file().name();
        return entry.origin()
                .map(origin -> "In " + origin.definition() + ": " + origin.kind() + ", at " + origin.place())
                .or(() -> entry.preimage()
                        .map(preimage -> theory + ": " + preimage.morphism().name()
                                + (entry.isCarried() ? " carries over the rule" : " must meet the axiom")))
                .orElse(theory);
    }

    /** The first rule that needs work after the one in view, or else before it. */
    private Optional<RuleEntry> next() {
        Ledger ledger = workspace.ledger();
        RuleEntry shown = workspace.shown();
        if (ledger == null || shown == null || Library.holds(shown.file())) {
            return Optional.empty();
        }
        List<RuleEntry> rules = new ArrayList<>(ledger.store().rules());
        Collections.rotate(
                rules,
                -ledger.store().rule(shown.qualifiedName()).map(rules::indexOf).orElse(0));
        return rules.stream().filter(entry -> needsWork(ledger.standing(entry))).findFirst();
    }

    private static boolean needsWork(Standing standing) {
        return standing.status() == Status.OPEN || standing.status() == Status.BROKEN;
    }

    private static String listed(String lead, List<String> names) {
        return names.isEmpty() ? "" : lead + Look.listed(names);
    }
}
