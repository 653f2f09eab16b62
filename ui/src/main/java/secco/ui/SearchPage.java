package secco.ui;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.kernel.Symbol;
import secco.stores.RulePattern;
import secco.stores.Standing;
import secco.stores.format.Citable;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Words;
import secco.stores.text.Mistake;
import secco.stores.text.Plural;
import secco.ui.model.Workspace;

/** Finds rules by name or by a pattern, among those that the theory in view can cite. */
final class SearchPage implements Views.Page {
    private static final String ADVICE =
            "In a pattern, a new name or _ stands for any term: card (a ∪ b), or P ∨ ¬P. Double-click a rule to open it.";

    private record Answer(List<RuleEntry> rules, String remark) {}

    private final Workspace workspace;
    private final TextField pattern = new TextField();
    private final Label remark = Look.paragraph(ADVICE, "hint");
    private final ListView<RuleEntry> found = new ListView<>();
    private final VBox node;
    private List<@Nullable Object> drawn = List.of();

    SearchPage(Workspace workspace, Consumer<RuleEntry> prove) {
        this.workspace = workspace;
        pattern.setId("pattern");
        new Speller(workspace::theory).serve(pattern);
        pattern.setPromptText("Part of a rule's name, or a pattern");
        pattern.textProperty().addListener(text -> refresh());
        remark.setId("pattern-remark");
        found.setId("matches");
        found.setCellFactory(view -> new MatchCell(prove));
        found.setOnKeyPressed(event -> {
            RuleEntry chosen = found.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && chosen != null) {
                prove.accept(chosen);
            }
        });
        VBox.setVgrow(found, Priority.ALWAYS);
        node = new VBox(Look.styled(new VBox(pattern, remark), "pane-top"), found);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        TheoryFile theory = workspace.theory();
        List<@Nullable Object> sources = Arrays.asList(theory, workspace.ledger(), pattern.getText());
        if (sources.equals(drawn)) {
            return;
        }
        drawn = sources;
        String typed = pattern.getText();
        workspace.inquire(() -> answer(typed, theory), answer -> {
            found.getItems().setAll(answer.rules);
            remark.setText(answer.remark);
        });
    }

    @Override
    public void focus() {
        pattern.requestFocus();
    }

    private static Answer answer(String typed, @Nullable TheoryFile theory) {
        if (theory == null || typed.isBlank()) {
            return new Answer(List.of(), theory == null ? "Choose a theory on the left." : ADVICE);
        }
        String word = typed.strip();
        List<RuleEntry> named = Citable.in(theory)
                .filter(entry -> Words.startsName(word.charAt(0))
                        && entry.qualifiedName().contains(word))
                .toList();
        try {
            List<RuleEntry> rules = named.isEmpty() || isConstant(word, theory)
                    ? Stream.concat(RulePattern.search(typed, theory).stream(), named.stream())
                            .distinct()
                            .toList()
                    : named;
            return new Answer(rules, Plural.of(rules.size(), "rule") + " in " + theory.name() + " and its ancestors.");
        } catch (Mistake mistake) {
            return new Answer(List.of(), "In " + theory.name() + ": " + mistake.problem() + ".");
        }
    }

    private static boolean isConstant(String word, TheoryFile theory) {
        Symbol symbol = theory.vocabulary().findSymbol(word);
        return symbol != null && symbol.parameters().isEmpty();
    }

    private final class MatchCell extends ListCell<RuleEntry> {
        MatchCell(Consumer<RuleEntry> prove) {
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (!isEmpty() && event.getClickCount() == 2) {
                    prove.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable RuleEntry entry, boolean empty) {
            super.updateItem(entry, empty);
            if (entry == null || empty) {
                setGraphic(null);
                return;
            }
            Label name = Look.rigid(Look.label(entry.qualifiedName(), "theory-name"));
            String statement = Statements.inOneLine(
                    entry.rule().orElseThrow(),
                    entry.file().vocabulary().printer().plain());
            Node sign = Sign.of(workspace.standing(entry).map(Standing::status).orElse(null));
            sign.setVisible(workspace.standing(entry).isPresent());
            setGraphic(Look.styled(new HBox(sign, name, Look.label(statement, "mathematics")), "item"));
        }
    }
}
