package secco.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import secco.stores.Ledger;
import secco.stores.Store;
import secco.stores.text.BadInput;

@Command(name = "check", description = "Replay every proof of a store. No theory file is changed.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "STORE", description = "A folder of .theory files, or one such file.")
    private @Nullable Path store;

    @Option(names = "--library", description = "Check the shipped theories instead.")
    private boolean library;

    @Mixin
    private final RunOptions options = new RunOptions();

    @Override
    public Integer call() throws BadInput {
        if (library == (store != null)) {
            throw new CommandLine.ParameterException(options.commandLine(), "Give either a STORE or --library");
        }
        options.validate();
        Store opened = store == null ? Store.library() : RunOptions.open(store);
        Ledger ledger;
        try (TerminalProgress progress = new TerminalProgress()) {
            ledger = Ledger.check(opened, options.settings(progress));
        }
        return options.conclude(ledger);
    }
}
