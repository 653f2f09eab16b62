package secco.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import secco.stores.NewMorphism;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.ui.model.Notice;
import secco.ui.model.Workspace;

/** Asks for a new morphism's name and theories, then for the image of each symbol, and goes to its first obligation. */
final class MorphismForm {
    private final Window owner;
    private final Workspace workspace;
    private final Consumer<RuleEntry> prove;

    MorphismForm(Window owner, Workspace workspace, Consumer<RuleEntry> prove) {
        this.owner = owner;
        this.workspace = workspace;
        this.prove = prove;
    }

    /** The target is to be one of the given theories, and the source any other. */
    void show(List<String> targets, String usual) {
        List<String> sources = theories().map(TheoryFile::name).distinct().toList();
        Form form = new Form(owner, "New morphism", "Next");
        TextField name = form.text("Name", "", "Its rules will be cited as Name.rule");
        ComboBox<String> source = form.choice(
                "Source",
                sources,
                sources.stream()
                        .filter(other -> !other.equals(usual))
                        .findFirst()
                        .orElse(usual));
        ComboBox<String> target = form.choice("Target", targets, usual);
        form.advise("A morphism reads the symbols of its source as terms of its target. Once the source's axioms are"
                + " proved under that reading, its rules hold in the target.");
        form.show(() -> theory(source.getValue())
                .flatMap(from -> theory(target.getValue())
                        .map(to -> new NewMorphism(name.getText().strip(), from, to)))
                .ifPresentOrElse(
                        morphism -> askForImages(morphism, form),
                        () -> form.refuseBriefly(
                                new Notice(Notice.Tone.FAILURE, "one of the theories is no longer there"))));
    }

    /** The store's come first, since they hide shipped ones. */
    private Stream<TheoryFile> theories() {
        return Stream.concat(
                        Stream.ofNullable(workspace.checks().store()),
                        Stream.ofNullable(workspace.checks().library()))
                .flatMap(store -> store.files().stream().sorted(Comparator.comparing(TheoryFile::name)));
    }

    private Optional<TheoryFile> theory(String name) {
        return theories().filter(file -> file.name().equals(name)).findFirst();
    }

    private void askForImages(NewMorphism morphism, Form first) {
        workspace.run(
                "",
                () -> {
                    morphism.requireFit();
                    return morphism.blanks();
                },
                blanks -> {
                    if (blanks.isEmpty()) {
                        write(morphism, List.of(), first);
                        return;
                    }
                    first.close();
                    Form form = new Form(owner, "The images of " + morphism.name(), "Create");
                    Speller speller = new Speller(morphism::target);
                    List<TextField> images = blanks.stream()
                            .map(blank -> speller.serve(form.text(blank.use(), blank.guess(), "")))
                            .toList();
                    form.advise("Give each symbol of " + morphism.source().name() + " a term of "
                            + morphism.target().name() + ", which may use the symbol's parameters.");
                    form.show(() -> write(
                            morphism, images.stream().map(TextField::getText).toList(), form));
                },
                first::refuseBriefly);
    }

    private void write(NewMorphism morphism, List<String> images, Form form) {
        workspace.change(
                "Saving",
                () -> {
                    morphism.write(images);
                    return morphism.target().name() + "." + morphism.name() + ".";
                },
                prefix -> {
                    form.close();
                    workspace
                            .checks()
                            .onceChecked(store -> store.rules().stream()
                                    .filter(entry -> entry.qualifiedName().startsWith(prefix))
                                    .findFirst()
                                    .ifPresent(prove));
                },
                form::refuseBriefly);
    }
}
