package secco.ui;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import secco.stores.Authoring;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Renaming;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.Source;
import secco.ui.model.Place;
import secco.ui.model.Workspace;
import secco.vdm.Import;
import secco.vdm.Model;

/** The commands that make and manage stores, each with the form that it asks the user to fill in. */
final class StoreMenus {
    private static final String TOUR = "Tour.theory";

    private final Workspace workspace;
    private final MainWindow window;
    private final Views views;
    private final Window owner;

    StoreMenus(MainWindow window, Views views, Window owner) {
        this.workspace = window.workspace();
        this.window = window;
        this.views = views;
        this.owner = owner;
    }

    /** The items that stand first in the File menu. */
    List<MenuItem> file() {
        return List.of(
                Look.item("New store…", "", this::newStore),
                Look.item("Guided tour…", "", this::tour),
                Look.item("Import VDM model…", "", this::importModel),
                onStore("Export…", "", () -> workspace.theory() != null, this::export),
                new SeparatorMenuItem());
    }

    Menu store() {
        return new Menu(
                "_Store",
                null,
                onStore("New theory…", "Shortcut+Shift+N", () -> workspace.ledger() != null, this::newTheory),
                onStore("New conjecture…", "Shortcut+N", () -> !ownTheories().isEmpty(), this::newConjecture),
                onStore("Rename…", "", () -> !ownTheories().isEmpty(), this::rename),
                onStore(
                        "Prove all",
                        "",
                        () -> workspace.ledger() != null
                                && workspace.obligations().advance() == null,
                        () -> {
                            views.show(Views.View.OBLIGATIONS);
                            workspace.obligations().proveAll();
                        }));
    }

    private MenuItem onStore(String name, String keys, BooleanSupplier possible, Runnable action) {
        MenuItem item = Look.item(name, keys, action);
        workspace.watch(() -> item.setDisable(!possible.getAsBoolean()));
        return item;
    }

    void newStore() {
        window.leave(() -> {
            Form form = new Form(owner, "New store", "Create");
            TextField folder = form.folder("Folder", "");
            askForTheory(form, () -> Form.pathIn(folder));
        });
    }

    /** The exercises are the user's to keep, so a second visit takes them up where they were left. */
    void tour() {
        window.leave(() -> {
            Form form = new Form(owner, "Where shall the tour keep your proofs?", "Start");
            TextField where = form.folder(
                    "Folder",
                    Path.of(System.getProperty("user.home"), "secco-tour").toString());
            form.show(() -> {
                Path folder = Form.pathIn(where);
                workspace.changeAndOpen(
                        "Saving",
                        folder,
                        () -> {
                            try (InputStream in = requireNonNull(StoreMenus.class.getResourceAsStream(TOUR))) {
                                Authoring.addUnlessPresent(new Source(
                                        folder.resolve(TOUR), new String(in.readAllBytes(), StandardCharsets.UTF_8)));
                            }
                            return folder;
                        },
                        written -> {
                            form.close();
                            views.show(Views.View.PROOF);
                        },
                        form::refuse);
            });
        });
    }

    private void newTheory() {
        Path folder = requireNonNull(workspace.folder());
        Runnable ask = () -> askForTheory(new Form(owner, "New theory", "Create"), () -> folder);
        if (workspace.isOpen(folder)) {
            ask.run();
        } else {
            window.leave(ask);
        }
    }

    private void askForTheory(Form form, Supplier<Path> where) {
        TextField name = form.text("Theory", "", "Its name, such as Colours");
        TextField parents =
                form.text("Extends", "VDM", "LPF, VDM, Classical, Intuitionistic, or theories of the store");
        form.show(() -> {
            Path folder = where.get();
            String theory = name.getText().strip();
            String extended = parents.getText().strip();
            workspace.changeAndOpen(
                    "Saving",
                    folder,
                    () -> {
                        Authoring.addTheory(folder, theory, extended);
                        return theory;
                    },
                    added -> {
                        form.close();
                        workspace
                                .checks()
                                .onceChecked(
                                        store -> store.theory(added).ifPresent(file -> views.edit(new Place(file, 2))));
                    },
                    form::refuse);
        });
    }

    private void newConjecture() {
        Form form = new Form(owner, "New conjecture", "Create");
        TextField name = form.text("Name", "", "Such as and-swap");
        TextField statement = form.text("Statement", "", "for P, Q from P and Q infer Q and P");
        ComboBox<String> theory = askWhichTheory(form);
        form.show(() -> {
            Path file = requireNonNull(workspace.folder()).resolve(theory.getValue() + Outline.EXTENSION);
            String label = name.getText().strip();
            String stated = statement.getText().strip();
            workspace.change(
                    "Saving",
                    () -> {
                        Authoring.addConjecture(file, label, stated);
                        return Outline.nameOf(file) + "." + label;
                    },
                    added -> {
                        form.close();
                        workspace
                                .checks()
                                .onceChecked(store -> store.rule(added).ifPresent(views::prove));
                    },
                    form::refuse);
        });
    }

    private ComboBox<String> askWhichTheory(Form form) {
        List<String> theories = ownTheories();
        TheoryFile inView = workspace.theory();
        return form.choice(
                "Theory",
                theories,
                inView != null && theories.contains(inView.name()) ? inView.name() : theories.get(0));
    }

    private void rename() {
        // Unsaved steps would go on using the old name.
        workspace.saveAll(() -> {
            Form form = new Form(owner, "Rename, with all uses", "Rename");
            RuleEntry shown = workspace.shown();
            TextField from =
                    form.text("Old name", shown == null || Library.holds(shown.file()) ? "" : shown.name(), "");
            TextField to = form.text("New name", "", "");
            ComboBox<String> kind = form.choice("Kind", List.of("rule", "symbol"), "rule");
            ComboBox<String> home = askWhichTheory(form);
            form.show(() -> {
                Path folder = requireNonNull(workspace.folder());
                String theory = home.getValue();
                Renaming.Kind what = Renaming.Kind.valueOf(kind.getValue().toUpperCase(Locale.ROOT));
                String old = from.getText().strip();
                String name = to.getText().strip();
                workspace.change(
                        "Renaming",
                        () -> {
                            Renaming.rename(folder, theory, what, old, name);
                            return theory + "." + name;
                        },
                        renamed -> {
                            form.close();
                            workspace
                                    .checks()
                                    .onceChecked(store -> store.rule(renamed).ifPresent(workspace::show));
                        },
                        form::refuse);
            });
        });
    }

    private void export() {
        TheoryFile theory = requireNonNull(workspace.theory());
        workspace.saveAll(() -> ExportForm.show(owner, workspace, theory));
    }

    void importModel() {
        window.leave(() -> {
            Form form = new Form(owner, "Import a VDM-SL model", "Import");
            TextField files = form.path("Model", "", StoreMenus::chooseModel);
            TextField into = form.folder("Into store", Objects.toString(workspace.folder(), ""));
            into.setPromptText("A folder; if blank, one named after the model, beside it");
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

    /** Those that the user can change. */
    private List<String> ownTheories() {
        Ledger ledger = workspace.ledger();
        return ledger == null
                ? List.of()
                : ledger.store().theories().stream()
                        .filter(file -> !Import.generated(file.source()))
                        .map(TheoryFile::name)
                        .toList();
    }
}
