package secco.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.export.Export;
import secco.stores.format.Outline;
import secco.stores.text.BadInput;
import secco.stores.text.Plural;

@Command(name = "export", description = "Check a store, and write its theories and proofs as one document.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STORE", description = "A folder of .theory files, or one such file.")
    private @Nullable Path store;

    @Option(names = "--format", required = true, paramLabel = "FORMAT", description = "html or latex.")
    private @Nullable Export format;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "The file to write, or a folder that exists to write it in.")
    private @Nullable Path out;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws BadInput {
        Store opened = RunOptions.open(requireNonNull(store));
        Ledger ledger;
        try (TerminalProgress progress = new TerminalProgress()) {
            ledger = Ledger.check(opened, new Settings(Settings.DEFAULT.jobs(), true, progress));
        }
        String title = Files.isDirectory(store)
                ? Objects.toString(store.toAbsolutePath().normalize().getFileName(), "store")
                : Outline.nameOf(store);
        Export export = requireNonNull(format);
        Path file = Files.isDirectory(requireNonNull(out)) ? out.resolve(title + export.extension()) : out;
        Export.save(export.of(title, opened.theories(), ledger), file);
        ledger.diagnostics().forEach(requireNonNull(spec).commandLine().getErr()::println);
        requireNonNull(spec)
                .commandLine()
                .getOut()
                .println("Exported " + Plural.of(opened.rules().size(), "rule") + " to " + file + ".");
        return Secco.ESTABLISHED;
    }
}
