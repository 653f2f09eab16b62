package secco.ui;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.Dependencies;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.format.RuleEntry;
import secco.ui.model.Workspace;

/** What the rule in view rests on, and what uses it. */
final class DependenciesPage implements Views.Page {
    private final Workspace workspace;
    private final VBox body = Look.styled(new VBox(), "statement");
    private final ScrollPane node = new ScrollPane(body);
    private List<@Nullable Object> drawn = List.of();

    DependenciesPage(Workspace workspace) {
        this.workspace = workspace;
        node.setFitToWidth(true);
        body.setId("dependencies");
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        RuleEntry shown = workspace.shown();
        List<@Nullable Object> sources =
                Arrays.asList(shown, workspace.ledger(), workspace.checks().libraryLedger());
        if (sources.equals(drawn)) {
            return;
        }
        drawn = sources;
        Ledger ledger = shown == null ? null : workspace.checks().ledgerOf(shown.file());
        RuleEntry entry = shown == null || ledger == null
                ? null
                : ledger.store()
                        .rule(shown.qualifiedName())
                        .filter(found -> ledger.find(found).isPresent())
                        .orElse(null);
        if (ledger == null || entry == null) {
            body.getChildren()
                    .setAll(Look.paragraph(
                            shown == null
                                    ? "Choose a rule on the left."
                                    : shown.isCarried()
                                            ? "A carried rule is checked once a proof cites it."
                                            : "Not checked yet.",
                            Styles.TEXT_MUTED));
            if (shown != null && Library.holds(shown.file())) {
                workspace.checks().checkLibrary();
            }
            return;
        }
        Standing standing = ledger.standing(entry);
        Dependencies found = Dependencies.of(
                entry,
                standing,
                Stream.of(workspace.ledger(), workspace.checks().libraryLedger())
                        .filter(Objects::nonNull)
                        .toList());
        body.getChildren()
                .setAll(Look.styled(
                        new HBox(Sign.of(standing.status()), Look.label(entry.qualifiedName(), Styles.TITLE_4)),
                        "item"));
        entry.rule()
                .ifPresent(rule -> body.getChildren()
                        .add(Look.paragraph(
                                Statements.inOneLine(
                                        rule,
                                        entry.file().vocabulary().printer().plain()),
                                "mathematics")));
        if (standing.theorem().isPresent()) {
            section("Waits on", found.open().stream().map(this::link));
            section("Oracles", found.oracles().stream().map(Look::label));
            section(
                    "Axioms and definitions",
                    found.assumptions().stream()
                            .map(assumed -> assumed instanceof Rule axiom
                                    ? link(entry.file().entry(axiom))
                                    : Look.label(assumed.qualifiedName())));
            section("Its proof uses", found.lemmas().stream().map(this::link));
        } else {
            body.getChildren()
                    .add(Look.paragraph(
                            standing.status() == Status.AXIOM
                                    ? "An axiom rests on nothing."
                                    : "It has no complete proof, so what it rests on is not settled.",
                            Styles.TEXT_MUTED));
        }
        section("Used by", found.users().stream().map(this::link));
    }

    private void section(String title, Stream<? extends Node> items) {
        FlowPane flow = new FlowPane(16, 4, items.toArray(Node[]::new));
        if (flow.getChildren().isEmpty()) {
            flow.getChildren().add(Look.label("none", Styles.TEXT_MUTED));
        }
        flow.setId(title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        body.getChildren().add(new VBox(4, Look.label(title, "section"), flow));
    }

    private Node link(RuleEntry entry) {
        return Look.link(entry.qualifiedName(), () -> workspace.show(entry));
    }
}
