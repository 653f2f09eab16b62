package secco.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import secco.stores.Store;
import secco.stores.text.BadInput;
import secco.ui.Desktop;

@Command(
        name = "open",
        description = "Open the desktop, on a store if one is given.",
        footer = {"  secco open", "  secco open proofs"})
final class OpenCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "STORE", description = "A folder of .theory files, or one such file.")
    private @Nullable Path store;

    @Override
    public Integer call() throws BadInput, InterruptedException {
        if (store != null && !Store.isAt(store)) {
            // What is no store is refused here, before there is a window.
            RunOptions.open(store);
        }
        return open(store, requireNonNull(command).commandLine().getErr());
    }

    static int open(@Nullable Path store, PrintWriter err) throws InterruptedException {
        try {
            Desktop.run(store);
            return CommandLine.ExitCode.OK;
        } catch (Desktop.Unavailable unavailable) {
            err.println("secco: cannot open the desktop: " + unavailable.getMessage());
            err.println(
                    "These commands need no display: secco check, secco import, secco prove, secco export. See secco --help.");
            return Secco.BAD_INPUT;
        }
    }
}
