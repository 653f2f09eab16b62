package secco.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.vdm.Import;

@Command(
        name = "import",
        description = "Translate a VDM-SL model, and state its obligations as conjectures.",
        footer = {
            "  secco import model.vdmsl --into proofs",
            "  secco import a.vdmsl b.vdmsl --release classic --into proofs",
            "  secco import model.vdmsl --obligations listing.txt --into proofs"
        })
final class ImportCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "The model's files. The first names the theories.")
    private @Nullable List<Path> files;

    @Option(
            names = "--into",
            required = true,
            paramLabel = "STORE",
            description = "The folder to write to. Proofs already there are kept.")
    private @Nullable Path store;

    @Mixin
    private final ModelOptions options = new ModelOptions();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws BadInput {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        Import result = options.importInto(
                requireNonNull(files),
                requireNonNull(store),
                out,
                spec.commandLine().getErr());
        if (result.proofsKept() > 0 && result.changesFiles()) {
            Ledger ledger = Ledger.check(
                    Store.open(store.resolve(result.obligationsTheory() + Outline.EXTENSION)), Settings.DEFAULT);
            Summary.list(
                    "broken",
                    ledger.store().rules().stream()
                            .filter(rule -> ledger.standing(rule).status() == Status.BROKEN)
                            .map(RuleEntry::name)
                            .toList(),
                    out);
        }
        return Secco.ESTABLISHED;
    }
}
