package secco.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import secco.stores.Ledger;
import secco.stores.Progress;
import secco.stores.Report;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;

/** The options that {@code check} and {@code prove} share, and the ending that they share. */
final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(names = "--json", paramLabel = "FILE", description = "Write a report on every rule.")
    private @Nullable Path json;

    @Option(names = "--jobs", paramLabel = "N", description = "Work on N rules at once (default: one per core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-oracles", description = "Count a step that rests on an oracle as open.")
    private boolean noOracles;

    @Option(names = "--no-cache", description = "Repeat every search, and neither read nor fill the store's cache.")
    private boolean noCache;

    CommandLine commandLine() {
        return requireNonNull(command).commandLine();
    }

    /** Refuses what would fail only after the work was done. */
    void validate() throws BadInput {
        if (jobs < 1) {
            throw new CommandLine.ParameterException(commandLine(), "--jobs must be at least 1");
        }
        if (json != null
                && (Files.isDirectory(json)
                        || !Files.isDirectory(json.toAbsolutePath().resolveSibling("")))) {
            throw new BadInput(Diagnostic.of(
                    json,
                    "cannot write the report: " + (Files.isDirectory(json) ? "this is a folder" : "no such folder")));
        }
    }

    Settings settings(Progress progress) {
        return new Settings(jobs, !noOracles, !noCache, progress);
    }

    /** Prints the diagnostics and the summary, writes the report, and gives the exit status. */
    int conclude(Ledger ledger) throws BadInput {
        ledger.diagnostics().forEach(commandLine().getErr()::println);
        Summary.print(ledger, commandLine().getOut());
        report(() -> Report.of(ledger));
        if (ledger.store().theories().stream().noneMatch(TheoryFile::isReadable)) {
            return Secco.BAD_INPUT;
        }
        return ledger.isClean() ? Secco.ESTABLISHED : Secco.UNSETTLED;
    }

    /** Writes the report, if one was asked for. */
    void report(Supplier<String> text) throws BadInput {
        if (json != null) {
            try {
                Files.writeString(json, text.get());
            } catch (IOException e) {
                throw new BadInput(Diagnostic.of(json, "write", e));
            }
        }
    }

    /** Opens a store that has something to check. */
    static Store open(Path path) throws BadInput {
        Store store = Store.open(path);
        if (store.theories().isEmpty()) {
            throw new BadInput(Diagnostic.of(path, "this folder holds no " + Outline.EXTENSION + " file"));
        }
        return store;
    }
}
