package secco.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import secco.stores.Authoring;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Removal;
import secco.stores.Renaming;
import secco.stores.TheoryRenaming;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.ui.model.Notice;
import secco.ui.model.Obligations;
import secco.ui.model.Place;
import secco.ui.model.Workspace;
import secco.vdm.Import;

/** The commands that change the open store, each with the form that it asks the user to fill in. */
final class StoreMenu {
    private static final String RULE = "A rule";
    private static final String SYMBOL = "A symbol";
    private static final String MORPHISM = "A morphism";
    private static final String THEORY = "The whole theory";

    /** The fields that say which thing is meant. */
    private record Subject(ComboBox<String> theory, ComboBox<String> kind, TextField name) {}

    private final Workspace workspace;
    private final MainWindow window;
    private final Views views;
    private final Window owner;

    StoreMenu(MainWindow window, Views views, Window owner) {
        this.workspace = window.workspace();
        this.window = window;
        this.views = views;
        this.owner = owner;
    }

    Menu menu() {
        Menu menu = new Menu("_Store");
        menu.getItems().addAll(items());
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        views.item(
                                "Prove all",
                                "",
                                () -> workspace.ledger() != null
                                        && workspace.obligations().advance() == null,
                                this::proveAll),
                        views.item(
                                "Stop proving",
                                "",
                                () -> workspace.obligations().advance() != null,
                                () -> workspace.obligations().stop(() -> {})));
        return menu;
    }

    List<MenuItem> items() {
        return List.of(
                views.item("New conjecture…", "Shortcut+N", () -> !ownTheories().isEmpty(), this::newConjecture),
                views.item("New theory…", "Shortcut+Shift+N", () -> workspace.ledger() != null, this::newTheory),
                views.item("New morphism…", "", () -> !ownTheories().isEmpty(), this::newMorphism),
                views.item("Rename…", "", () -> !ownTheories().isEmpty(), this::rename),
                views.item("Remove…", "", () -> !ownTheories().isEmpty(), this::remove));
    }

    private void proveAll() {
        if (requireNonNull(workspace.ledger()).store().rules().stream()
                .anyMatch(entry -> Obligations.origin(entry).isPresent())) {
            views.show(Views.View.OBLIGATIONS);
        }
        workspace.saveAll(() -> workspace.obligations().proveAll());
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

    void askForTheory(Form form, Supplier<Path> where) {
        TextField name = form.text("Theory", "", "Its name, such as Colours");
        TextField parents = form.text("Extends", "VDM", "Nothing: a logic of its own");
        form.advise(
                "Classical and Intuitionistic are the logics of a first course. LPF is the logic of partial functions,"
                        + " and VDM adds numbers, sets, sequences and maps to it. Your own theories can be extended too.");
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
                    form::refuseBriefly);
        });
    }

    private void newConjecture() {
        Form form = new Form(owner, "New conjecture", "Create");
        TextField name = form.text("Name", "", "Such as and-swap");
        TextField statement = form.text("Statement", "", "for P, Q from P ∧ Q infer Q ∧ P");
        ComboBox<String> theory = askWhichTheory(form);
        new Speller(() -> Optional.ofNullable(workspace.checks().store())
                        .flatMap(store -> store.theory(theory.getValue()))
                        .orElse(null))
                .serve(statement);
        form.advise(
                "List the variables after “for”, the hypotheses after “from”, and the conclusion after “infer”."
                        + " A symbol appears when you type its spelling and a space: “and” gives ∧, “=>” gives ⇒, “\\forall” gives ∀.");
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
                    form::refuseBriefly);
        });
    }

    private void newMorphism() {
        workspace.saveAll(() -> new MorphismForm(owner, workspace, views::prove).show(ownTheories(), usualTheory()));
    }

    private ComboBox<String> askWhichTheory(Form form) {
        return form.choice("Theory", ownTheories(), usualTheory());
    }

    private String usualTheory() {
        List<String> theories = ownTheories();
        TheoryFile inView = workspace.theory();
        return inView != null && theories.contains(inView.name()) ? inView.name() : theories.get(0);
    }

    /** It starts with what was last chosen on the left, be that a rule or a theory. An obligation stands for its morphism. */
    private Subject askWhat(Form form, List<String> kinds, String label) {
        RuleEntry shown = workspace.shown();
        Place place = workspace.place();
        boolean whole = place != null && place.isWhole();
        String name = shown == null || Library.holds(shown.file()) ? "" : shown.name();
        int dot = name.indexOf('.');
        Subject subject = new Subject(
                askWhichTheory(form),
                form.choice("What", kinds, whole ? THEORY : dot < 0 ? RULE : MORPHISM),
                form.text(label, dot < 0 ? name : name.substring(0, dot), ""));
        form.enableWhile(subject.name, subject.kind.valueProperty().isNotEqualTo(THEORY));
        return subject;
    }

    private void rename() {
        // Unsaved steps, and proofs yet to be found, would go on using the old name.
        workspace
                .obligations()
                .stop(() -> workspace.saveAll(() -> {
                    Form form = new Form(owner, "Rename, with all uses", "Rename");
                    Subject subject = askWhat(form, List.of(RULE, SYMBOL, MORPHISM, THEORY), "Old name");
                    TextField to = form.text("New name", "", "");
                    form.show(() -> rename(form, subject, to.getText().strip()));
                }));
    }

    private void rename(Form form, Subject subject, String name) {
        Path folder = requireNonNull(workspace.folder());
        String theory = subject.theory.getValue();
        String kind = subject.kind.getValue();
        String old = subject.name.getText().strip();
        boolean imported = isImported(theory);
        workspace.change(
                "Renaming",
                () -> {
                    if (!kind.equals(THEORY)) {
                        Renaming.rename(
                                folder,
                                theory,
                                switch (kind) {
                                    case RULE -> Renaming.Kind.RULE;
                                    case SYMBOL -> Renaming.Kind.SYMBOL;
                                    default -> Renaming.Kind.MORPHISM;
                                },
                                old,
                                name);
                    } else if (imported || !workspace.isOpen(folder)) {
                        throw new BadInput(Diagnostic.of(
                                folder,
                                imported
                                        ? "it is named after its model, and the next import would not know it by another name"
                                        : "open the whole folder to rename a theory"));
                    } else {
                        TheoryRenaming.rename(folder, theory, name);
                    }
                    return kind.equals(THEORY) ? name + "." + old : theory + "." + name;
                },
                renamed -> {
                    form.close();
                    workspace.checks().onceChecked(store -> store.rule(renamed).ifPresent(workspace::show));
                },
                form::refuseBriefly);
    }

    private void remove() {
        workspace.saveAll(() -> {
            Form form = new Form(owner, "Remove", "Remove");
            Subject subject = askWhat(form, List.of(RULE, MORPHISM, THEORY), "Name");
            form.advise("Proofs that cite it will break. Its text is kept in a file beside the theory.");
            form.show(() -> {
                Path folder = requireNonNull(workspace.folder());
                String theory = subject.theory.getValue();
                String kind = subject.kind.getValue();
                boolean whole = kind.equals(THEORY);
                String name = subject.name.getText().strip();
                workspace.change(
                        "Removing",
                        () -> switch (kind) {
                            case RULE -> Removal.ofRule(folder, theory, name);
                            case MORPHISM -> Removal.ofMorphism(folder, theory, name);
                            default -> Removal.ofTheory(folder, theory);
                        },
                        kept -> {
                            form.close();
                            if (whole && !workspace.isOpen(folder)) {
                                window.open(folder);
                            }
                            workspace.tell(new Notice(
                                    Notice.Tone.WARNING,
                                    (whole ? theory : name) + " is removed. Its text is in " + kept.getFileName()
                                            + "."));
                        },
                        form::refuseBriefly);
            });
        });
    }

    private boolean isImported(String theory) {
        return requireNonNull(workspace.ledger()).store().obligations().stream()
                .anyMatch(entry -> entry.file().name().equals(theory));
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
