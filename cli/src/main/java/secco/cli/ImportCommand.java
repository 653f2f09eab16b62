package secco.cli;

import static java.util.Objects.requireNonNull;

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
import secco.stores.text.BadInput;

@Command(name = "import", description = "Translate a VDM-SL model, and state its obligations as conjectures.")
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
        options.importInto(
                        requireNonNull(files),
                        requireNonNull(store),
                        requireNonNull(spec).commandLine().getOut())
                .note();
        return Secco.ESTABLISHED;
    }
}
