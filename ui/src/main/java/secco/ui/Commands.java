package secco.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import secco.tactics.draft.Part;
import secco.ui.model.Composition;
import secco.ui.model.Editor;
import secco.ui.model.Workspace;

/** Everything that the user can ask for by name, each with its key and its condition. Menus and buttons come from here. */
final class Commands {
    private record Command(String name, String keys, String hint, BooleanSupplier possible, Runnable action) {
        void run() {
            if (possible.getAsBoolean()) {
                action.run();
            }
        }
    }

    private final Workspace workspace;
    private final Command openFolder;
    private final Command openFile;
    private final Command save;
    private final Command undo;
    private final Command redo;
    private final Command auto;
    private final Command expand;
    private final Command clear;
    private final Command delete;
    private final Command insert;
    private final Command edit;
    private final List<Command> onLine;
    private final Trail trail;
    private final MenuBar bar = new MenuBar();
    private final Map<String, List<Command>> menus = new LinkedHashMap<>();

    Commands(Workspace workspace, MainWindow window, Runnable findRule, Runnable findStep, Runnable runTactic) {
        this.workspace = workspace;
        openFolder = always("Open folder…", "Shortcut+O", window::chooseFolder);
        openFile = always("Open theory file…", "Shortcut+Shift+O", window::chooseFile);
        save = onProof(
                "Save",
                "Shortcut+S",
                "Write this proof to its file, and check the store again",
                Editor::isModified,
                editor -> workspace.save(List.of(editor), () -> {}));
        undo = onProof("Undo", "Shortcut+Z", "Take back the last step", Editor::canUndo, Editor::undo);
        redo = onProof("Redo", "Shortcut+Shift+Z", "Take the step again", Editor::canRedo, Editor::redo);
        auto = onProof(
                "Auto",
                "Shortcut+T",
                "Prove the selected goal, or simplify it",
                Editor::canSearch,
                editor -> editor.search("auto"));
        expand = onProof(
                "Expand",
                "Shortcut+E",
                "Write out the steps of the selected line's tactic",
                Editor::canExpand,
                Editor::expand);
        clear = onProof(
                "Clear",
                "Shortcut+K",
                "Take away the selected line's justification, so that it is a goal again",
                Editor::canClear,
                Editor::clear);
        delete = onProof(
                "Delete", "Shortcut+D", "Remove the selected lines and boxes", Editor::canDelete, Editor::delete);
        Command reload = new Command("Reload from disk", "F5", "", () -> workspace.path() != null, workspace::reload);
        Command copy = onProof(
                "Copy proof",
                "Shortcut+Shift+C",
                "",
                editor -> true,
                editor -> Clipboard.getSystemClipboard()
                        .setContent(
                                Map.of(DataFormat.PLAIN_TEXT, editor.revision().text())));
        Command nextGoal = onProof(
                "Next goal", "Shortcut+G", "", editor -> !editor.draft().goals().isEmpty(), Editor::selectNextGoal);
        trail = new Trail(workspace);
        insert = inserting("Insert line", "Shortcut+I", Composition.Kind.NEW_LINE, true);
        edit = onProof(
                "Edit line",
                "F2",
                "Change the selected line or box",
                editor -> selected(editor)
                        .filter(part -> !editor.isReadOnly()
                                && !editor.draft().root().hypotheses().contains(part))
                        .isPresent(),
                editor -> editor.compose(Composition.replacing(editor.draft(), requireNonNull(editor.single()))));
        onLine = List.of(
                insert,
                inserting("Insert line below", "Shortcut+Shift+I", Composition.Kind.NEW_LINE, false),
                inserting("Insert box", "Shortcut+B", Composition.Kind.NEW_BOX, true),
                edit,
                onProof(
                        "Type a justification",
                        "Shortcut+J",
                        "",
                        editor -> editor.single() instanceof Part.Assertion,
                        editor -> editor.compose(new Composition(
                                Composition.Kind.JUSTIFICATION,
                                requireNonNull(editor.single()).id()))),
                clear,
                onProof("Move up", "Alt+Up", "", Editor::canMove, editor -> editor.move(true)),
                onProof("Move down", "Alt+Down", "", Editor::canMove, editor -> editor.move(false)),
                delete,
                onProof(
                        "Select next subterm",
                        "Alt+Right",
                        "",
                        Editor::canSelectSubterm,
                        editor -> editor.selectSubterm(1)),
                onProof(
                        "Select previous subterm",
                        "Alt+Left",
                        "",
                        Editor::canSelectSubterm,
                        editor -> editor.selectSubterm(-1)),
                onProof(
                        "Fold or unfold box",
                        "Shortcut+M",
                        "",
                        editor -> box(editor).isPresent(),
                        editor -> {
                            int box = box(editor).orElseThrow();
                            editor.select(List.of(box));
                            editor.fold(editor.folding().toggling(box));
                        }),
                onProof(
                        "Go to the line's rule",
                        "F12",
                        "",
                        editor -> selected(editor)
                                .flatMap(part -> Trail.rule(editor, part))
                                .isPresent(),
                        editor -> trail.follow(editor, selected(editor).orElseThrow())));
        menus.put("_File", List.of(openFolder, openFile, reload, save, always("Quit", "Shortcut+Q", window::quit)));
        menus.put(
                "_Edit",
                List.of(
                        undo,
                        redo,
                        copy,
                        always("Find a rule", "Shortcut+F", findRule),
                        always("Find a command", "Shortcut+Shift+P", () -> Palette.open(bar))));
        menus.put(
                "_Proof",
                List.of(
                        onProof(
                                "Find a step",
                                "Shortcut+L",
                                "",
                                editor -> !editor.isReadOnly(),
                                editor -> findStep.run()),
                        nextGoal,
                        auto,
                        onProof(
                                "Run a tactic",
                                "Shortcut+R",
                                "",
                                editor -> !editor.isReadOnly(),
                                editor -> runTactic.run()),
                        expand,
                        onProof("Inline the line's rule", "Shortcut+Shift+E", "", Editor::canInline, Editor::inline),
                        onProof(
                                "Turn the goal into a lemma",
                                "Shortcut+Shift+L",
                                "",
                                Editor::canSearch,
                                editor -> editor.compose(new Composition(
                                        Composition.Kind.LEMMA,
                                        requireNonNull(editor.selection().goal())))),
                        onProof(
                                "New attempt",
                                "Shortcut+Shift+A",
                                "",
                                editor -> !editor.isReadOnly(),
                                editor -> editor.attempts().start()),
                        onProof(
                                "Next attempt",
                                "Shortcut+Shift+G",
                                "",
                                editor -> editor.attempts().texts().size() > 1,
                                editor -> editor.attempts().next()),
                        onProof(
                                "Remove unused lines",
                                "Shortcut+U",
                                "",
                                editor -> !editor.isReadOnly() && !editor.isSearching(),
                                Editor::removeUnused),
                        onProof(
                                "Show or hide typing lines",
                                "Shortcut+Shift+M",
                                "",
                                editor -> true,
                                editor -> editor.fold(editor.folding().togglingTyping())),
                        new Command("Go back", "Shift+F12", "", trail::canGoBack, trail::goBack)));
        menus.put("_Line", onLine);
    }

    Trail trail() {
        return trail;
    }

    /** The menu bar has the keys, which would act twice if these items had them too. */
    ContextMenu contextMenu() {
        ContextMenu menu = new ContextMenu(onLine.stream().map(this::item).toArray(MenuItem[]::new));
        menu.getItems().forEach(item -> item.setAccelerator(null));
        return menu;
    }

    MenuBar menus() {
        menus.forEach((title, commands) -> bar.getMenus()
                .add(new Menu(title, null, commands.stream().map(this::item).toArray(MenuItem[]::new))));
        return bar;
    }

    Node toolbar() {
        return Look.styled(
                new HBox(
                        tool(auto),
                        tool(expand),
                        tool(insert, "Insert"),
                        tool(edit, "Edit"),
                        tool(clear),
                        tool(delete),
                        Look.spring(),
                        tool(undo),
                        tool(redo),
                        Look.styled(tool(save), Styles.ACCENT)),
                "tools");
    }

    Node openers() {
        return Look.styled(new HBox(Look.styled(button(openFolder), Styles.ACCENT), button(openFile)), "openers");
    }

    private Command inserting(String name, String keys, Composition.Kind kind, boolean above) {
        return onProof(
                name,
                keys,
                "Type a new line or box above the selected one",
                editor -> !editor.isReadOnly(),
                editor -> editor.compose(Composition.inserting(kind, editor.draft(), editor.selection(), above)));
    }

    private static Optional<Part> selected(Editor editor) {
        List<Integer> parts = editor.selection().parts();
        return parts.size() == 1 ? Optional.of(editor.draft().part(parts.get(0))) : Optional.empty();
    }

    /** The selected box, or the one around the selected line. */
    private static Optional<Integer> box(Editor editor) {
        return selected(editor)
                .map(part ->
                        (part instanceof Part.Subproof ? part : editor.draft().around(part.id())).id())
                .filter(id -> id != editor.draft().root().id());
    }

    private static Command always(String name, String keys, Runnable action) {
        return new Command(name, keys, "", () -> true, action);
    }

    private Command onProof(
            String name, String keys, String hint, Predicate<Editor> possible, Consumer<Editor> action) {
        return new Command(
                name,
                keys,
                hint,
                () -> Optional.ofNullable(workspace.editor()).filter(possible).isPresent(),
                () -> action.accept(requireNonNull(workspace.editor())));
    }

    private MenuItem item(Command command) {
        MenuItem item = new MenuItem(command.name);
        item.setAccelerator(KeyCombination.valueOf(command.keys));
        item.setOnAction(event -> command.run());
        workspace.watch(() -> item.setDisable(!command.possible.getAsBoolean()));
        return item;
    }

    private Button button(Command command) {
        Button button = Look.rigid(new Button(command.name));
        button.setOnAction(event -> command.run());
        workspace.watch(() -> button.setDisable(!command.possible.getAsBoolean()));
        return button;
    }

    private Button tool(Command command) {
        return tool(command, command.name);
    }

    private Button tool(Command command, String caption) {
        Button button = Look.styled(button(command), Styles.SMALL);
        button.setText(caption);
        button.setId(caption.toLowerCase(Locale.ROOT));
        button.setTooltip(new Tooltip(
                command.hint + " (" + KeyCombination.valueOf(command.keys).getDisplayText() + ")"));
        // The keyboard stays with the proof, and each of these has a key of its own.
        button.setFocusTraversable(false);
        return button;
    }
}
