package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.stores.Differences;
import secco.stores.Ledger;
import secco.stores.Store;
import secco.stores.format.Origin;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.vdm.Import;
import secco.vdm.Model;
import secco.vdm.Provenance;

/** The open store's models: importing them, noticing that they have changed, and proving all that is open. */
public final class Obligations {
    /** How far proving has come; the total is 0 until it is known. */
    public record Advance(int done, int total) {
        public String told() {
            return total == 0 ? "Proving" : "Proving: " + done + " of " + total + " tried";
        }
    }

    private record Survey(List<Provenance> known, List<Provenance> changed) {}

    private final Workspace workspace;
    private final Lane surveying;
    private final Lane reading;
    private Survey survey = new Survey(List.of(), List.of());
    private @Nullable Ledger beforeImport;
    private @Nullable Differences differences;
    private @Nullable Proving proving;
    private String outcome = "";

    Obligations(Workspace workspace) {
        this.workspace = workspace;
        surveying = new Lane(workspace.background());
        reading = new Lane(workspace.background());
    }

    public List<Provenance> models() {
        return survey.known;
    }

    /** The models that differ from what was imported. */
    public List<Provenance> changed() {
        return survey.changed;
    }

    /** What the last import changed, if there were obligations before it. */
    public @Nullable Differences differences() {
        return differences;
    }

    /** Null unless proving is under way. */
    public @Nullable Advance advance() {
        return proving == null ? null : proving.advance();
    }

    /** What came of proving; empty before then. */
    public String outcome() {
        return outcome;
    }

    /** Where an obligation comes from: a model, or else the axiom that a morphism has to meet. */
    public static Optional<Origin> origin(RuleEntry entry) {
        return entry.origin()
                .or(() -> entry.preimage()
                        .filter(preimage -> !entry.isCarried())
                        .map(preimage -> {
                            RuleEntry axiom = preimage.rule();
                            Diagnostic place = axiom.file()
                                    .source()
                                    .diagnostic(axiom.span().start(), "");
                            return new Origin(
                                    axiom.file().name() + Outline.EXTENSION,
                                    place.line(),
                                    place.column(),
                                    preimage.morphism().name(),
                                    "morphism",
                                    null);
                        }));
    }

    /** Fetches the text of the model or theory that an obligation comes from. */
    public void source(RuleEntry obligation, Consumer<Optional<String>> done) {
        List<Provenance> known = survey.known;
        reading.start(
                "",
                () -> obligation
                        .preimage()
                        .map(preimage -> preimage.rule().file().source().text())
                        .or(() -> Provenance.source(obligation, known)),
                done);
    }

    /** Imports a model into a folder, and opens that unless it is open. */
    public void importInto(Model model, Path folder, Runnable done, Consumer<Notice> failed) {
        stop(() -> importOnceStopped(model, folder, done, failed));
    }

    static Import importModel(Model model, Path folder) throws BadInput {
        Import prepared = Import.prepare(model, folder);
        prepared.write();
        return prepared;
    }

    private void importOnceStopped(Model model, Path folder, Runnable done, Consumer<Notice> failed) {
        Ledger before = workspace.isOpen(folder) ? workspace.ledger() : null;
        workspace.changeAndOpen(
                "Importing the model",
                folder,
                () -> importModel(model, folder),
                imported -> {
                    beforeImport =
                            before == null || before.store().obligations().isEmpty() ? null : before;
                    outcome = "";
                    done.run();
                    imported.warnings().stream()
                            .findFirst()
                            .ifPresent(doubt -> workspace.tell(Notice.warning(doubt.toString())));
                },
                failed);
    }

    public void importAgain() {
        for (Provenance source : changed()) {
            importInto(source.model(), requireNonNull(workspace.folder()), () -> workspace.tell(null), workspace::tell);
        }
    }

    /** Tries automation on every open rule of the store, which can be edited meanwhile. */
    public void proveAll() {
        if (proving != null) {
            return;
        }
        proving = new Proving(workspace, said -> {
            proving = null;
            outcome = said;
        });
        outcome = "";
        workspace.tell(null);
    }

    /** Ends any proving, and goes on once all that it found is saved. */
    public void stop(Runnable then) {
        if (proving == null) {
            then.run();
        } else {
            proving.stop(then);
        }
    }

    void survey(Store store) {
        surveying.start(
                "",
                () -> {
                    List<Provenance> known = Provenance.of(store);
                    return new Survey(
                            known, known.stream().filter(Provenance::hasChanged).toList());
                },
                found -> survey = found);
    }

    void checked(Ledger ledger) {
        if (beforeImport != null) {
            differences = Differences.between(beforeImport, ledger);
            beforeImport = null;
        }
    }
}
