package secco.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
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
    private final Views views;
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
        views = new Views(workspace, proving);
        StoreMenu store = new StoreMenu(this, views, stage);
        FileMenu file = new FileMenu(this, views, store, stage);
        rules.offer(store.items());
        WelcomePage welcome = new WelcomePage(this, file, preferences);
        workspace.watch(() -> {
            boolean idle = workspace.path() == null && workspace.place() == null;
            if (!idle && welcome.isVisible() && workspace.path() != null) {
                stage.getScene().getRoot().requestFocus();
            }
            welcome.setVisible(idle);
            views.setVisible(!idle);
        });
        SplitPane panes = new SplitPane(rules, new StackPane(views, welcome));
        panes.setDividerPositions(0.22);
        MenuBar menus = commands.menus();
        Appearance root = new Appearance(
                new BorderPane(panes, menus, null, new ProblemsPane(workspace, views), null), preferences);

        Menu view = new Menu("_View");
        view.getItems().addAll(views.items());
        view.getItems().addAll(root.items());
        menus.getMenus().get(0).getItems().addAll(0, file.items());
        menus.getMenus().addAll(store.menu(), view);

        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!views.showsProof() && editsProof(event, menus)) {
                event.consume();
            }
        });

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1280, screen.getWidth()), Math.min(800, screen.getHeight()));
        stage.setScene(scene);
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

    /** Such a key must not change a proof that is out of sight. */
    private static boolean editsProof(KeyEvent event, MenuBar menus) {
        return (event.isShortcutDown() && event.getCode() == KeyCode.Z)
                || menus.getMenus().stream()
                        .filter(menu -> menu.getText().matches("_(Proof|Line)"))
                        .flatMap(menu -> menu.getItems().stream())
                        .anyMatch(item -> item.getAccelerator() != null
                                && item.getAccelerator().match(event));
    }

    Workspace workspace() {
        return workspace;
    }

    void open(@Nullable Path store) {
        workspace.open(store);
        views.show(Views.View.PROOF);
        // Else the filter would take the keyboard, and hide its prompt.
        stage.getScene().getRoot().requestFocus();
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

    /** Goes on once all work has been saved. What has already failed to save, the user may give up. */
    void leave(Runnable then) {
        List<Editor> proofs = workspace.stuck();
        List<Manuscript> texts = workspace.manuscripts().unsaved().stream()
                .filter(Manuscript::isStuck)
                .toList();
        Runnable go = () -> workspace.obligations().stop(then);
        if (proofs.isEmpty() && texts.isEmpty()) {
            workspace.saveAll(go);
            return;
        }
        List<String> names = Stream.concat(
                        proofs.stream().map(proof -> proof.entry().name()),
                        texts.stream().map(text -> text.theory().name()))
                .toList();
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
        Alert question = new Alert(Alert.AlertType.NONE, "Go on without it?", discard, ButtonType.CANCEL);
        question.initOwner(stage);
        question.setTitle("Unsaved work");
        question.setHeaderText("Your work on " + Look.listed(names) + " could not be saved");
        question.setOnHidden(event -> {
            if (discard.equals(question.getResult())) {
                List<Editor> others = workspace.unsaved().stream()
                        .filter(proof -> !proofs.contains(proof))
                        .toList();
                workspace.save(others, go);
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
        stage.setTitle(store + "Secco");
    }
}
