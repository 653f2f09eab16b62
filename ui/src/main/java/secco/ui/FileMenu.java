package secco.ui;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import secco.stores.format.TheoryFile;
import secco.ui.model.Example;
import secco.ui.model.Workspace;
import secco.vdm.Model;

/** The commands that start, import and export stores, each with the form that it asks the user to fill in. */
final class FileMenu {
    private final Workspace workspace;
    private final MainWindow window;
    private final Views views;
    private final StoreMenu store;
    private final Window owner;

    FileMenu(MainWindow window, Views views, StoreMenu store, Window owner) {
        this.workspace = window.workspace();
        this.window = window;
        this.views = views;
        this.store = store;
        this.owner = owner;
    }

    /** The items that stand first in the File menu. */
    List<MenuItem> items() {
        return List.of(
                Look.item("New store…", "", this::newStore),
                Look.item("Import VDM model…", "", this::importModel),
                views.item("Export…", "", () -> workspace.theory() != null, this::export),
                new SeparatorMenuItem(),
                Look.item("Guided tour…", "", () -> open(Example.TOUR)),
                Look.item("Welcome page", "", () -> window.leave(() -> window.open(null))),
                new SeparatorMenuItem());
    }

    void newStore() {
        window.leave(() -> {
            Form form = new Form(owner, "New store", "Create");
            TextField folder = form.folder("Folder", atHome("proofs"));
            store.askForTheory(form, () -> Form.pathIn(folder));
        });
    }

    void open(Example example) {
        window.leave(() -> {
            Form form = new Form(owner, example.title(), "Start");
            TextField where = form.folder("Folder", atHome(example.word()));
            form.advise(
                    "You work on a copy, which is kept in this folder. Come back to it to go on where you left off.");
            form.show(() -> {
                Path folder = Form.pathIn(where);
                workspace.changeAndOpen(
                        "Copying",
                        folder,
                        () -> example.copyInto(folder),
                        written -> {
                            form.close();
                            views.show(example.isModel() ? Views.View.OBLIGATIONS : Views.View.PROOF);
                        },
                        form::refuse);
            });
        });
    }

    private static String atHome(String name) {
        return Path.of(System.getProperty("user.home"), "secco-" + name).toString();
    }

    private void export() {
        TheoryFile theory = requireNonNull(workspace.theory());
        workspace.saveAll(() -> ExportForm.show(owner, workspace, theory));
    }

    void importModel() {
        window.leave(() -> {
            Form form = new Form(owner, "Import a VDM-SL model", "Import");
            TextField files = form.path("Model", "", FileMenu::chooseModel);
            files.setPromptText("A .vdmsl file, or several");
            TextField into = form.folder(
                    "Into store",
                    workspace.obligations().models().isEmpty() ? "" : Objects.toString(workspace.folder(), ""));
            into.setPromptText("If blank, a new folder beside the model");
            ComboBox<String> dialect = form.choice("Dialect", List.of("vdm10", "classic"), "vdm10");
            form.show(() -> {
                List<Path> paths = Pattern.compile(File.pathSeparator)
                        .splitAsStream(Form.pathIn(files).toString())
                        .map(Path::of)
                        .toList();
                Path folder = into.getText().isBlank() && !paths.isEmpty()
                        ? Path.of(paths.get(0).toString().replaceFirst("\\.\\w+$", "") + "-proofs")
                        : Form.pathIn(into);
                Model.Release release = Model.Release.valueOf(dialect.getValue().toUpperCase(Locale.ROOT));
                workspace
                        .obligations()
                        .importInto(
                                new Model(paths, release, null),
                                folder,
                                () -> {
                                    form.close();
                                    views.show(Views.View.OBLIGATIONS);
                                },
                                form::refuse);
            });
        });
    }

    private static @Nullable String chooseModel(Window owner) {
        FileChooser chooser = new FileChooser();
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("VDM-SL", "*.vdmsl", "*.vdm"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        List<File> chosen = chooser.showOpenMultipleDialog(owner);
        return chosen == null
                ? null
                : chosen.stream().map(File::getPath).collect(Collectors.joining(File.pathSeparator));
    }
}
