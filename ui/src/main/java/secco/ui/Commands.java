package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import secco.ui.model.Workspace;

/** Lays the commands out as menus and buttons, and keeps those enabled that are possible. */
final class Commands {
    private final Workspace workspace;
    private final Trail trail;
    private final MenuBar bar = new MenuBar();
    /** Each menu's commands, in the groups that lines separate. */
    private final Map<String, List<List<Command>>> menus = new LinkedHashMap<>();

    Commands(Workspace workspace, MainWindow window, Runnable findRule, Runnable findStep, Runnable typeCommand) {
        this.workspace = workspace;
        trail = new Trail(workspace);
        ProofCommands proof = new ProofCommands(workspace, trail);
        menus.put(
                "_File",
                List.of(
                        List.of(
                                Command.always("Open folder…", "Shortcut+O", window::chooseFolder),
                                Command.always("Open theory file…", "Shortcut+Shift+O", window::chooseFile),
                                new Command(
                                        "Reload from disk",
                                        "F5",
                                        "",
                                        () -> workspace.path() != null,
                                        workspace::reload),
                                proof.save()),
                        List.of(Command.always("Quit", "Shortcut+Q", window::quit))));
        menus.put(
                "_Edit",
                List.of(
                        proof.history(),
                        List.of(
                                new Command("Go back", "Shift+F12", "", trail::canGoBack, trail::goBack),
                                Command.always("Find a rule", "Shortcut+F", findRule),
                                Command.always("Find a command", "Shortcut+Shift+P", () -> Palette.open(bar)))));
        menus.put(
                "_Proof",
                List.of(
                        proof.steps(
                                findStep,
                                typeCommand,
                                id -> bar.getScene().lookup(id).requestFocus()),
                        proof.searches(),
                        proof.lemmas(),
                        proof.attempts(this::confirmDeletion)));
        menus.put("_Line", List.of(proof.typing(), proof.arranging(), proof.looking(), proof.going()));
    }

    Trail trail() {
        return trail;
    }

    /** The menu bar has the keys, which would act twice if these items had them too. */
    ContextMenu contextMenu() {
        ContextMenu menu = new ContextMenu(items(requireNonNull(menus.get("_Line"))));
        menu.getItems().forEach(item -> item.setAccelerator(null));
        menu.getItems().add(0, trail.toPointed());
        menu.setStyle(Hint.FLAT);
        return menu;
    }

    MenuBar menus() {
        menus.forEach((title, groups) -> bar.getMenus().add(new Menu(title, null, items(groups))));
        return bar;
    }

    Node toolbar() {
        return Look.styled(
                new HBox(
                        tool("Auto", "Auto"),
                        tool("Find a counterexample", "Refute"),
                        tool("Expand", "Expand"),
                        tool("Insert line", "Insert"),
                        tool("Edit line", "Edit"),
                        tool("Clear", "Clear"),
                        tool("Delete", "Delete"),
                        Look.spring(),
                        tool("Undo", "Undo"),
                        tool("Redo", "Redo")),
                "tools");
    }

    private void confirmDeletion(Runnable delete) {
        ButtonType yes = new ButtonType("Delete", ButtonBar.ButtonData.YES);
        Alert question = new Alert(
                Alert.AlertType.NONE, "Undo cannot bring it back. The other attempts stay.", yes, ButtonType.CANCEL);
        question.getDialogPane().lookupButton(yes).setId("delete-attempt");
        question.initOwner(bar.getScene().getWindow());
        question.setTitle("Secco");
        question.setHeaderText("Delete this attempt?");
        question.setOnHidden(event -> {
            if (yes.equals(question.getResult())) {
                delete.run();
            }
        });
        question.show();
    }

    private Command named(String name) {
        return menus.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(command -> command.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private MenuItem[] items(List<List<Command>> groups) {
        return groups.stream()
                .flatMap(group -> Stream.concat(
                        Stream.of(new SeparatorMenuItem()), group.stream().map(this::item)))
                .skip(1)
                .toArray(MenuItem[]::new);
    }

    private MenuItem item(Command command) {
        MenuItem item = Look.item(command.name(), command.keys(), command::run);
        enable(item.disableProperty(), command);
        return item;
    }

    private void enable(BooleanProperty disabled, Command command) {
        Runnable refresh = () -> disabled.set(!command.possible().getAsBoolean());
        trail.proofInSight().addListener((property, was, inSight) -> refresh.run());
        workspace.watch(refresh);
    }

    private Button tool(String name, String caption) {
        Command command = named(name);
        Button button = Look.styled(Look.button(caption.toLowerCase(Locale.ROOT), caption, command::run), Styles.SMALL);
        enable(button.disableProperty(), command);
        button.setTooltip(new Tooltip(
                command.hint() + " (" + KeyCombination.valueOf(command.keys()).getDisplayText() + ")"));
        // The keyboard stays with the proof, and each of these has a key of its own.
        button.setFocusTraversable(false);
        return button;
    }
}
