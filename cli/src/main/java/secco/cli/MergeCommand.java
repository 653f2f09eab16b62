package secco.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import secco.stores.Ledger;
import secco.stores.Merger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.report.Assembly;
import secco.stores.report.Report;
import secco.stores.text.BadInput;

@Command(
        name = "merge",
        description = "Put together the reports of shards, and the proofs found in copies of a store.",
        footer = {
            "  secco merge shard-*.json --junit results.xml",
            "  secco merge shard-*.json copy-*/ --into proofs",
            "",
            "Given reports, it refuses a run with a missing or repeated shard. With --into,",
            "the statuses come from checking the merged store, and not from the reports."
        })
final class MergeCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "REPORT | COPY",
            description = "The --json report of each shard, and the stores that they proved in.")
    private List<Path> inputs = List.of();

    @Option(
            names = "--into",
            paramLabel = "STORE",
            description = "The store to save the proofs in. It is made if need be.")
    private @Nullable Path into;

    @Mixin
    private final RunOptions options = new RunOptions();

    @Override
    public Integer call() throws BadInput {
        options.validate();
        List<Path> reports = inputs.stream().filter(input -> !isCopy(input)).toList();
        if (into == null) {
            if (reports.size() < inputs.size()) {
                throw new CommandLine.ParameterException(
                        options.commandLine(), "Copies of a store are merged with --into STORE");
            }
            Report whole = Assembly.of(reports);
            options.print(whole);
            return options.judge(whole);
        }
        if (!reports.isEmpty()) {
            Assembly.of(reports);
        }
        return options.conclude(merge(into), null);
    }

    private static boolean isCopy(Path input) {
        return Files.isDirectory(input) || Outline.isTheory(input.toString());
    }

    private Ledger merge(Path store) throws BadInput {
        List<Store> copies = new ArrayList<>();
        for (Path input : inputs) {
            if (isCopy(input)) {
                copies.add(RunOptions.open(input));
            }
        }
        Merger.Outcome outcome;
        Ledger ledger;
        try (TerminalProgress progress = new TerminalProgress()) {
            Settings settings = options.settings(progress);
            outcome = Merger.merge(store, copies, settings);
            ledger = Ledger.check(RunOptions.open(store), settings);
        }
        outcome.refused().forEach(options.commandLine().getErr()::println);
        options.commandLine()
                .getOut()
                .println(outcome.tally().total() == 0 ? "No new proof to merge." : outcome.tally() + " merged.");
        return ledger;
    }
}
