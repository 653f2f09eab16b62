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
import secco.stores.Certification;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.export.Export;
import secco.stores.format.Outline;
import secco.stores.text.BadInput;
import secco.stores.text.Plural;

@Command(
        name = "export",
        description = "Check a store, and write its theories and proofs as one document or certificate.",
        footer = {
            "  secco export lockers --format html --out lockers.html",
            "  secco export lockers --format certificate --out lockers.json"
        })
final class ExportCommand implements Callable<Integer> {
    private enum Format {
        HTML,
        LATEX,
        CERTIFICATE
    }

    @Parameters(paramLabel = "STORE", description = "A folder of .theory files, or one such file.")
    private @Nullable Path store;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "html, latex, or certificate for the verify command.")
    private @Nullable Format format;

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
        String title = Files.isDirectory(store)
                ? Objects.toString(store.toAbsolutePath().normalize().getFileName(), "store")
                : Outline.nameOf(store);
        Ledger ledger;
        String outcome;
        try (TerminalProgress progress = new TerminalProgress()) {
            Settings settings = new Settings(Settings.DEFAULT.jobs(), true, progress);
            ledger = Ledger.check(opened, settings);
            outcome = switch (requireNonNull(format)) {
                case HTML -> document(Export.HTML, title, ledger);
                case LATEX -> document(Export.LATEX, title, ledger);
                case CERTIFICATE -> certificate(Certification.of(ledger, settings), title, opened);
            };
        }
        ledger.diagnostics().forEach(requireNonNull(spec).commandLine().getErr()::println);
        requireNonNull(spec).commandLine().getOut().println(outcome);
        return Secco.ESTABLISHED;
    }

    private String document(Export export, String title, Ledger ledger) throws BadInput {
        Store opened = ledger.store();
        return save(
                export.of(title, opened.theories(), ledger),
                title + export.extension(),
                opened.rules().size());
    }

    private String certificate(Certification certification, String title, Store opened) throws BadInput {
        long unstated =
                opened.rules().stream().filter(entry -> entry.rule().isEmpty()).count();
        return save(certification.text(), title + ".json", certification.claims())
                + (certification.unestablished() == 0 ? "" : " Not established: " + certification.unestablished() + ".")
                + (unstated == 0 ? "" : " Left out, for want of a statement: " + unstated + ".");
    }

    private String save(String text, String name, int rules) throws BadInput {
        Path file = Files.isDirectory(requireNonNull(out)) ? out.resolve(name) : out;
        Export.save(text, file);
        return "Exported " + Plural.of(rules, "rule") + " to " + file + ".";
    }
}
