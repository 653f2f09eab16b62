package secco.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import secco.stores.Automation;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.text.BadInput;

@Command(name = "prove", description = "Try automation on every open rule, and save the proofs that it finds.")
final class ProveCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "STORE | MODEL.vdmsl",
            description = "A store, or the files of a model to import first.")
    private List<Path> inputs = List.of();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time for each rule (default: 10).")
    private double timeout = 10;

    @Mixin
    private final RunOptions options = new RunOptions();

    @Override
    public Integer call() throws BadInput {
        options.validate();
        if (!(timeout > 0)) {
            throw new CommandLine.ParameterException(options.commandLine(), "--timeout must be more than 0");
        }
        return prove(inputs.get(0));
    }

    /** The statuses that are reported come from checking the saved files afresh, as {@code check} would. */
    private int prove(Path store) throws BadInput {
        Ledger ledger;
        int found;
        try (TerminalProgress progress = new TerminalProgress()) {
            Settings settings = options.settings(progress);
            ledger = Ledger.check(RunOptions.open(store), settings);
            found = Automation.prove(
                    ledger, settings, Duration.ofMillis((long) Math.ceil(Math.min(timeout, 1e8) * 1000)));
            ledger = found == 0 ? ledger : Ledger.check(RunOptions.open(store), settings);
        }
        options.commandLine().getOut().println("Found " + Summary.count(found, "new proof") + ".");
        return options.conclude(ledger);
    }
}
