package secco.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.export.Export;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.ui.model.Notice;
import secco.ui.model.Workspace;

/** Asks what to export, in which format and where to, and then does it. */
final class ExportForm {
    private ExportForm() {}

    /** It offers a theory and, if that is one of its rules, the rule in view. */
    static void show(Window owner, Workspace workspace, TheoryFile theory) {
        RuleEntry shown = workspace.shown();
        String whole = "The theory " + theory.name();
        String rule = shown != null && shown.file().name().equals(theory.name()) ? shown.qualifiedName() : "";
        Form form = new Form(owner, "Export", "Export");
        ComboBox<String> what =
                form.choice("What", rule.isEmpty() ? List.of(whole) : List.of(whole, "The rule " + rule), whole);
        ComboBox<String> format = form.choice("Format", List.of("HTML", "LaTeX"), "HTML");
        Supplier<Export> export = () -> Export.valueOf(format.getValue().toUpperCase(Locale.ROOT));
        Supplier<String> name = () -> (whole.equals(what.getValue()) ? theory.name() : rule)
                + export.get().extension();
        Path folder = Objects.requireNonNullElse(workspace.folder(), Path.of(System.getProperty("user.home")))
                .toAbsolutePath()
                .normalize();
        TextField file = form.path("File", folder.resolve(name.get()).toString(), window -> {
            FileChooser chooser = new FileChooser();
            chooser.setInitialFileName(name.get());
            return Objects.toString(chooser.showSaveDialog(window), null);
        });
        // The name follows the choices until the user changes it.
        file.setUserData(file.getText());
        Stream.of(what, format)
                .forEach(choice -> choice.valueProperty().addListener((property, was, now) -> {
                    if (file.getText().equals(file.getUserData())) {
                        file.setText(folder.resolve(name.get()).toString());
                        file.setUserData(file.getText());
                    }
                }));
        form.show(() -> {
            Path out = Form.pathIn(file);
            Export chosen = export.get();
            String only = whole.equals(what.getValue()) ? null : rule;
            workspace.run(
                    "Exporting",
                    () -> {
                        Export.save(document(chosen, theory, only), out);
                        return out;
                    },
                    written -> {
                        form.close();
                        workspace.tell(new Notice(Notice.Tone.WARNING, "Exported to " + written + "."));
                    },
                    form::refuse);
        });
    }

    /** The file is read again, since the window's last check may be older than its last save. */
    private static String document(Export export, TheoryFile theory, @Nullable String rule) throws BadInput {
        Path path = theory.source().path();
        Store store = Library.holds(theory) ? Store.of(theory) : Store.open(path);
        Ledger ledger = Ledger.check(store, Settings.DEFAULT);
        if (rule == null) {
            return export.of(theory.name(), store.theories(), ledger);
        }
        return export.of(
                store.rule(rule).orElseThrow(() -> new BadInput(Diagnostic.of(path, "the rule " + rule + " has gone"))),
                ledger);
    }
}
