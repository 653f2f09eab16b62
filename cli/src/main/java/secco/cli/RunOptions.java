package secco.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import secco.stores.Ledger;
import secco.stores.Progress;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.report.Junit;
import secco.stores.report.Part;
import secco.stores.report.Report;
import secco.stores.report.Verdict;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Replacement;

/** The options that {@code check}, {@code prove} and {@code merge} share, and the ending that they share. */
final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(names = "--json", paramLabel = "FILE", description = "Write a report on every rule.")
    private @Nullable Path json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
    private @Nullable Path junit;

    @Option(
            names = "--baseline",
            paramLabel = "REPORT",
            description = "Fail only on what is worse than in this earlier --json report.")
    private @Nullable Path baselineFile;

    @Option(names = "--jobs", paramLabel = "N", description = "Work on N rules at once (default: one per core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-oracles", description = "Count a step that rests on an oracle as open.")
    private boolean noOracles;

    @Option(names = "--no-cache", description = "Repeat every search, and neither read nor fill the store's cache.")
    private boolean noCache;

    private @Nullable Report baseline;

    CommandLine commandLine() {
        return requireNonNull(command).commandLine();
    }

    /** Refuses what would fail only after the work was done. */
    void validate() throws BadInput {
        if (jobs < 1) {
            throw new CommandLine.ParameterException(commandLine(), "--jobs must be at least 1");
        }
        requireWritable(json);
        requireWritable(junit);
        baseline = baselineFile == null ? null : Report.read(baselineFile);
    }

    private static void requireWritable(@Nullable Path file) throws BadInput {
        if (file != null
                && (Files.isDirectory(file)
                        || !Files.isDirectory(file.toAbsolutePath().resolveSibling("")))) {
            throw new BadInput(Diagnostic.of(
                    file,
                    "cannot write the report: " + (Files.isDirectory(file) ? "this is a folder" : "no such folder")));
        }
    }

    boolean oracles() {
        return !noOracles;
    }

    Settings settings(Progress progress) {
        return new Settings(jobs, !noOracles, !noCache, progress);
    }

    /** Prints the diagnostics and the summary, writes the reports, and gives the exit status. */
    int conclude(Ledger ledger, @Nullable Part part) throws BadInput {
        Report report = Report.of(ledger).as(part);
        for (Diagnostic warning : ledger.store().warnings()) {
            commandLine().getErr().println(warning);
        }
        print(report);
        int status = judge(report);
        return ledger.store().theories().stream().anyMatch(TheoryFile::isReadable) ? status : Secco.BAD_INPUT;
    }

    void print(Report report) {
        for (Diagnostic diagnostic : report.diagnostics()) {
            commandLine().getErr().println(diagnostic);
        }
        Summary.print(report, commandLine().getOut());
    }

    /** Writes the reports that were asked for, and gives the exit status. */
    int judge(Report report) throws BadInput {
        Verdict verdict = new Verdict(report, baseline);
        if (baseline != null) {
            Summary.compare(verdict, commandLine().getOut());
        }
        if (json != null) {
            Replacement.write(json, report.json());
        }
        if (junit != null) {
            Replacement.write(junit, Junit.of(verdict));
        }
        return verdict.passes() ? Secco.ESTABLISHED : Secco.UNSETTLED;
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
