package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Plugins;
import secco.stores.format.TheoryFile;
import secco.stores.text.Mistake;
import secco.tactics.Tactic;
import secco.tactics.script.Script;
import secco.ui.model.Address;
import secco.ui.model.Composition;
import secco.ui.model.Conversation;
import secco.ui.model.Editor;
import secco.ui.model.Instruction;
import secco.ui.model.Workspace;

/** The command line, which takes a rule, a tactic or a formula. A tactic's trace appears above it. */
final class TacticBar extends VBox {
    private static final int TRACE_ROWS = 5;

    private final Workspace workspace;
    private final MenuButton menu = Look.rigid(new MenuButton("Tactic"));
    private final TextField call;
    private final Button run = Look.rigid(new Button("Enter"));
    private final Button step = Look.rigid(new Button("Step through"));
    private final Label about = Look.paragraph("", "hint");
    private final Label mistake = Look.paragraph("", Styles.DANGER);
    private final ListView<String> trace = Look.formulas();
    private final Map<String, Script> scripts = new LinkedHashMap<>();
    private @Nullable TheoryFile listed;
    private @Nullable Address served;

    TacticBar(Workspace workspace) {
        this.workspace = workspace;
        call = new SymbolField(workspace);
        getStyleClass().add("tactics");
        menu.setId("tactics");
        menu.setPopupSide(Side.TOP);
        call.setId("tactic");
        Keys.share(call);
        call.setPromptText("a rule, a tactic or a formula");
        call.setOnAction(event -> run(false));
        call.textProperty().addListener(text -> describe());
        HBox.setHgrow(call, Priority.ALWAYS);
        run.setId("run");
        run.setOnAction(event -> run(false));
        step.setId("step-through");
        step.setOnAction(event -> run(true));
        about.setId("tactic-about");
        mistake.setId("tactic-mistake");
        trace.setId("trace");
        getChildren().addAll(trace, about, mistake, Look.styled(new HBox(menu, call, run, step), "title-row"));
        describe();
        workspace.watch(this::refresh);
    }

    void focusCall() {
        call.requestFocus();
        call.selectAll();
    }

    private void refresh() {
        Editor editor = workspace.editor();
        Look.showIf(this, editor != null && !editor.isReadOnly());
        if (editor == null) {
            return;
        }
        Address rule = Address.of(editor.entry());
        if (!rule.equals(served)) {
            served = rule;
            call.clear();
        }
        if (editor.entry().file() != listed) {
            listed = editor.entry().file();
            list(listed);
        }
        run.setDisable(editor.searches().isBusy());
        step.setDisable(!editor.searches().canRun());
        Conversation conversation = editor.searches().conversation();
        List<String> lines = conversation == null ? List.of() : conversation.trace();
        Look.showIf(trace, !lines.isEmpty());
        if (!lines.equals(trace.getItems())) {
            Look.fill(trace, lines, TRACE_ROWS);
            trace.scrollTo(lines.size());
        }
    }

    private void list(TheoryFile theory) {
        scripts.clear();
        menu.getItems()
                .setAll(new Menu(
                        "Built in",
                        null,
                        Plugins.tactics().stream()
                                .map(Tactic::name)
                                .sorted()
                                .map(name -> item(name, ""))
                                .toArray(MenuItem[]::new)));
        for (TheoryFile file : theory.lineage()) {
            Menu group = new Menu(file.name());
            group.setMnemonicParsing(false);
            for (Script script : file.scripts()) {
                String name = theory.vocabulary().nameOf(script);
                scripts.put(name, script);
                group.getItems().add(item(name, script.signature()));
            }
            if (!group.getItems().isEmpty()) {
                menu.getItems().add(group);
            }
        }
    }

    private MenuItem item(String name, String signature) {
        MenuItem item = new MenuItem(name + signature);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> {
            call.setText(signature.isEmpty() ? name : name + "()");
            call.requestFocus();
            call.positionCaret(name.length() + 1);
        });
        return item;
    }

    private void describe() {
        String name = call.getText().strip().replaceFirst("[\\s(].*", "");
        Script script = scripts.get(name);
        Look.showIf(mistake, false);
        Look.showIf(about, script != null);
        Look.showIf(step, script != null);
        if (script != null) {
            about.setText(
                    name + script.signature() + "   " + script.documentation().replace('\n', ' '));
        }
    }

    private void run(boolean stepping) {
        Editor editor = requireNonNull(workspace.editor());
        String text = call.getText();
        if (text.isBlank() || editor.searches().isBusy()) {
            return;
        }
        try {
            Look.showIf(mistake, false);
            Instruction instruction = Instruction.of(text, editor);
            switch (instruction) {
                case TACTIC -> editor.searches().run(text, stepping);
                case STEP -> steps().take(text.strip());
                case JUSTIFICATION ->
                    editor.handwork()
                            .enter(
                                    new Composition(
                                            Composition.Kind.JUSTIFICATION,
                                            requireNonNull(editor.single()).id()),
                                    text);
                case LINE ->
                    editor.handwork()
                            .enter(
                                    Composition.inserting(
                                            Composition.Kind.NEW_LINE,
                                            editor.draft(),
                                            editor.selection(),
                                            editor.selection().goal() != null),
                                    text);
            }
            // A tactic's call is often wanted again, for the next goal.
            if (instruction != Instruction.TACTIC) {
                call.clear();
            }
        } catch (Mistake wrong) {
            call.positionCaret(wrong.offset());
            object(wrong.problem());
        }
    }

    private StepsPane steps() {
        return (StepsPane) getScene().lookup("#steps-pane");
    }

    private void object(String problem) {
        mistake.setText(problem);
        Look.showIf(mistake, true);
    }
}
