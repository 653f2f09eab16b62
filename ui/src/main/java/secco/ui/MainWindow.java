package secco.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Outline;
import secco.ui.model.Editor;
import secco.ui.model.Manuscript;
import secco.ui.model.Preferences;
import secco.ui.model.Workspace;

/** The window: rules on the left, the proof in the centre, steps on the right, and problems below. */
final class MainWindow {
    private final Stage stage;
    private final Workspace workspace = new Workspace(Platform::runLater);
    private final Preferences preferences;
    private @Nullable Path remembered;

    /** One that remembers nothing once it is closed. */
    MainWindow(Stage stage) {
        this(stage, new Preferences(null));
    }

    MainWindow(Stage stage, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;
        Look.load(preferences.isDark());
        RulesPane rules = new RulesPane(workspace);
        StepsPane steps = new StepsPane(workspace);
        TacticBar tactics = new TacticBar(workspace);
        Commands commands = new Commands(workspace, this, rules::focusFilter, steps::focusSearch, tactics::focusCall);
        ProofPane proof = new ProofPane(workspace, commands, tactics);
        SplitPane proving = new SplitPane(proof, steps);
        proving.setDividerPositions(0.64);
        Views views = new Views(workspace, proving);
        SplitPane panes = new SplitPane(rules, views);
        panes.setDividerPositions(0.22);
        MenuBar menus = commands.menus();
        Appearance root = new Appearance(
                new BorderPane(panes, menus, null, new ProblemsPane(workspace, views), null), preferences);

        StoreMenus managing = new StoreMenus(this, views, stage);
        Menu view = new Menu("_View");
        view.getItems().addAll(views.items());
        view.getItems().addAll(root.items());
        menus.getMenus().get(0).getItems().addAll(0, managing.file());
        menus.getMenus().addAll(managing.store(), view);
        ((Pane) proof.lookup("#welcome")).getChildren().add(new Beginnings(managing, preferences.recent(), this::open));

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1280, screen.getWidth()), Math.min(800, screen.getHeight()));
        scene.getStylesheets().add(Look.stylesheet());
        stage.setScene(scene);
        // Else the filter would take the keyboard, and hide its prompt.
        root.requestFocus();
        stage.setMinWidth(900);
        stage.setMinHeight(560);
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                workspace.reload();
            }
        });
        workspace.watch(this::entitle);
        workspace.watch(this::remember);
    }

    Workspace workspace() {
        return workspace;
    }

    void open(@Nullable Path store) {
        workspace.open(store);
        stage.show();
    }

    void chooseFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Open a folder of theory files");
        chooser.setInitialDirectory(new File("").getAbsoluteFile());
        replaceStore(chooser.showDialog(stage));
    }

    void chooseFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Open a theory file");
        chooser.setInitialDirectory(new File("").getAbsoluteFile());
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Theories", "*" + Outline.EXTENSION));
        replaceStore(chooser.showOpenDialog(stage));
    }

    void quit() {
        leave(() -> {
            workspace.close();
            stage.hide();
        });
    }

    private void replaceStore(@Nullable File chosen) {
        if (chosen != null) {
            leave(() -> open(chosen.toPath()));
        }
    }

    /** Goes on once all work has been saved, or the user has given up what has not. */
    void leave(Runnable then) {
        List<Manuscript> texts = workspace.manuscripts().unsaved();
        if (texts.isEmpty()) {
            leaveProofs(then);
        } else if (texts.stream().noneMatch(Manuscript::isStuck)) {
            workspace.manuscripts().save(() -> leaveProofs(then));
        } else {
            ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
            Alert question = new Alert(Alert.AlertType.NONE, "Go on without it?", discard, ButtonType.CANCEL);
            question.initOwner(stage);
            question.setTitle("Unsaved text");
            question.setHeaderText("What you typed in "
                    + Look.listed(
                            texts.stream().map(text -> text.theory().name()).toList()) + " could not be saved");
            question.setOnHidden(event -> {
                if (discard.equals(question.getResult())) {
                    leaveProofs(then);
                }
            });
            question.show();
        }
    }

    private void leaveProofs(Runnable then) {
        List<Editor> unsaved = workspace.unsaved();
        if (unsaved.isEmpty()) {
            then.run();
            return;
        }
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
        String names = unsaved.stream().map(editor -> editor.entry().name()).collect(Collectors.joining(", "));
        Alert question = new Alert(
                Alert.AlertType.NONE, "Save the steps taken in " + names + "?", save, discard, ButtonType.CANCEL);
        question.getDialogPane().lookupButton(save).setId("save-all");
        question.initOwner(stage);
        question.setTitle("Unsaved steps");
        question.setHeaderText(
                unsaved.size() == 1 ? "This proof has unsaved steps" : "These proofs have unsaved steps");
        question.setOnHidden(event -> {
            if (save.equals(question.getResult())) {
                workspace.save(unsaved, () -> leaveProofs(then));
            } else if (discard.equals(question.getResult())) {
                then.run();
            }
        });
        question.show();
    }

    private void remember() {
        Path path = workspace.path();
        if (path != null && workspace.ledger() != null && !path.equals(remembered)) {
            remembered = path;
            preferences.opened(path);
        }
    }

    private void entitle() {
        Path path = workspace.path();
        String store = path == null ? "" : path.toAbsolutePath().normalize().getFileName() + " – ";
        stage.setTitle((workspace.unsaved().isEmpty() ? "" : "* ") + store + "Secco");
    }
}
