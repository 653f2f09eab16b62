package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.stores.Automation;
import secco.stores.Differences;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.vdm.Import;
import secco.vdm.Model;
import secco.vdm.Provenance;

/** The open store's models: importing them, noticing that they have changed, and proving all that is open. */
public final class Obligations {
    private static final Duration LIMIT = Duration.ofSeconds(10);

    /** How far proving has come; the total is 0 until it is known. */
    public record Advance(int done, int total) {}

    private record Survey(List<Provenance> known, List<Provenance> changed) {}

    private final Workspace workspace;
    private final Lane surveying;
    private final Lane reading;
    private Survey survey = new Survey(List.of(), List.of());
    private @Nullable Ledger beforeImport;
    private @Nullable Differences differences;
    private @Nullable FutureTask<Automation.Tally> proving;
    private Advance advance = new Advance(0, 0);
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
        return proving == null ? null : advance;
    }

    /** What came of proving; empty before then. */
    public String outcome() {
        return outcome;
    }

    /** Fetches the text of the model that an obligation comes from. */
    public void source(RuleEntry obligation, Consumer<Optional<String>> done) {
        List<Provenance> known = survey.known;
        reading.start("", () -> Provenance.source(obligation, known), done);
    }

    /** Imports a model into a folder, and opens that unless it is open. */
    public void importInto(Model model, Path folder, Runnable done, Consumer<Notice> failed) {
        Callable<Import> work = () -> {
            Import prepared = Import.prepare(model, folder);
            prepared.write();
            prepared.note();
            return prepared;
        };
        Ledger before = workspace.isOpen(folder) ? workspace.ledger() : null;
        workspace.changeAndOpen(
                "Importing the model",
                folder,
                work,
                imported -> {
                    beforeImport =
                            before == null || before.store().obligations().isEmpty() ? null : before;
                    outcome = "";
                    done.run();
                },
                failed);
    }

    public void importAgain() {
        for (Provenance source : changed()) {
            importInto(source.model(), requireNonNull(workspace.folder()), () -> workspace.tell(null), workspace::tell);
        }
    }

    /** Tries automation on every open rule of the store. Any other change to the store stops it. */
    public void proveAll() {
        Path path = requireNonNull(workspace.path());
        Settings settings = new Settings(
                Math.max(1, Settings.DEFAULT.jobs() - 1),
                true,
                (activity, done, total) -> workspace.background().announce(() -> advance = new Advance(done, total)));
        FutureTask<Automation.Tally> task =
                new FutureTask<>(() -> Automation.run(Ledger.check(Store.open(path), Settings.DEFAULT), settings, LIMIT)
                        .tally());
        workspace.change("Proving", () -> outcome(task), said -> end(task, said), failure -> {
            end(task, "");
            workspace.tell(failure);
        });
        proving = task;
        advance = new Advance(0, 0);
        outcome = "";
        workspace.tell(null);
    }

    public void stop() {
        if (proving != null) {
            proving.cancel(true);
        }
    }

    /** The task is cancelled rather than its job, so that the store is read again only after the last save. */
    private static String outcome(FutureTask<Automation.Tally> task) throws Exception {
        task.run();
        Thread.interrupted();
        try {
            return task.isCancelled() ? "Stopped. What was found is saved." : "Found " + task.get() + ".";
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof Exception cause ? cause : failed;
        }
    }

    private void end(FutureTask<Automation.Tally> task, String said) {
        if (task.equals(proving)) {
            proving = null;
            outcome = said;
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
