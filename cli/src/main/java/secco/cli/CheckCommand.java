package secco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import secco.stores.Division;
import secco.stores.Ledger;
import secco.stores.Shard;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.report.Part;
import secco.stores.text.BadInput;

@Command(
        name = "check",
        description = "Replay every proof of a store. No theory file is changed.",
        footer = {
            "  secco check proofs",
            "  secco check proofs --junit results.xml --baseline baseline.json",
            "  secco check proofs --shard 2/4 --json shard-2.json"
        })
final class CheckCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "STORE", description = "A folder of .theory files, or one such file.")
    private @Nullable Path store;

    @Option(names = "--library", description = "Check the shipped theories instead.")
    private boolean library;

    @Mixin
    private final RunOptions options = new RunOptions();

    @Mixin
    private final ShardOption sharding = new ShardOption();

    @Override
    public Integer call() throws BadInput {
        if (library == (store != null)) {
            throw new CommandLine.ParameterException(options.commandLine(), "Give either a STORE or --library");
        }
        options.validate();
        Store opened = store == null ? Store.library() : RunOptions.open(store);
        Shard shard = sharding.shard;
        Part part = null;
        if (shard != null) {
            Set<RuleEntry> own = Division.toCheck(opened, shard);
            List<String> texts =
                    opened.files().stream().map(file -> file.source().text()).toList();
            part = ShardOption.part(shard, options, texts, opened.rules(), own::contains);
            opened = opened.only(own);
        }
        Ledger ledger;
        try (TerminalProgress progress = new TerminalProgress()) {
            ledger = Ledger.check(opened, options.settings(progress));
        }
        return options.conclude(ledger, part);
    }
}
