package secco.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import secco.logics.tptp.Problems;
import secco.stores.Automation;
import secco.stores.Division;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Shard;
import secco.stores.Store;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.report.Part;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;

@Command(
        name = "prove",
        description = "Try automation on every open rule, and save what it finds.",
        footer = {
            "  secco prove model.vdmsl --into proofs",
            "  secco prove proofs --timeout 60 --no-oracles",
            "  secco prove model.vdmsl --into copy-2 --shard 2/4 --json shard-2.json",
            "  secco prove problem.p --logic Intuitionistic"
        })
final class ProveCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "STORE | MODEL.vdmsl | PROBLEM.p",
            description = "A store, the files of a model to import first, or TPTP problems.")
    private List<Path> inputs = List.of();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for each rule or problem (default: 10).")
    private double timeout = 10;

    @Option(names = "--into", paramLabel = "STORE", description = "The folder for a model's theories and proofs.")
    private @Nullable Path into;

    @Option(
            names = "--logic",
            paramLabel = "THEORY",
            description = "For TPTP problems: Classical (the default), Intuitionistic, LPF, or a .theory file.")
    private @Nullable String logic;

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final RunOptions options = new RunOptions();

    @Mixin
    private final ShardOption sharding = new ShardOption();

    @Override
    public Integer call() throws BadInput {
        options.validate();
        if (!(timeout > 0)) {
            throw new CommandLine.ParameterException(options.commandLine(), "--timeout must be more than 0");
        }
        Path first = inputs.get(0);
        PrintWriter out = options.commandLine().getOut();
        PrintWriter err = options.commandLine().getErr();
        if (!Files.isDirectory(first) && (logic != null || inputs.stream().anyMatch(Problems::isProblem))) {
            if (into != null || model.given()) {
                throw new CommandLine.ParameterException(
                        options.commandLine(), "TPTP problems are proved without --into, --obligations or --release");
            }
            return new ProblemRun(options, sharding.shard).prove(inputs, logic == null ? "Classical" : logic, limit());
        }
        if (logic != null) {
            throw new CommandLine.ParameterException(
                    options.commandLine(), "--logic is for TPTP problems, not a store");
        }
        if (Files.isDirectory(first) || Outline.isTheory(first.toString())) {
            if (inputs.size() > 1 || into != null || model.given()) {
                throw new CommandLine.ParameterException(
                        options.commandLine(), "A store is proved alone, without --into, --obligations or --release");
            }
            return prove(first, " and saved");
        }
        if (into != null) {
            model.importInto(inputs, into, out, err);
            return prove(into, " and saved");
        }
        Path scratch = scratchFolder();
        try {
            model.importInto(inputs, scratch, new PrintWriter(new StringWriter()), err);
            return prove(scratch, " but not saved; --into STORE keeps them");
        } finally {
            delete(scratch);
        }
    }

    private Duration limit() {
        return Duration.ofMillis((long) Math.ceil(Math.min(timeout, 1e8) * 1000));
    }

    private static Path scratchFolder() throws BadInput {
        try {
            return Files.createTempDirectory("secco");
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(Path.of(System.getProperty("java.io.tmpdir")), "write", e));
        }
    }

    private static void delete(Path folder) throws BadInput {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(folder, "remove", e));
        }
    }

    /** Saving moves the lines that diagnostics point at, so a store that has any is checked afresh. */
    private int prove(Path store, String fate) throws BadInput {
        Shard shard = sharding.shard;
        Ledger ledger;
        Automation.Tally found;
        Part part = null;
        try (TerminalProgress progress = new TerminalProgress()) {
            Settings settings = options.settings(progress);
            ledger = Ledger.check(RunOptions.open(store), settings);
            List<RuleEntry> rules = ledger.store().rules();
            Set<RuleEntry> own = shard == null ? Set.copyOf(rules) : Division.toProve(ledger, shard);
            Automation run = Automation.run(ledger, settings, limit(), own);
            found = run.tally();
            if (shard == null) {
                ledger = run.ledger();
                ledger = ledger.diagnostics().isEmpty() ? ledger : Ledger.check(RunOptions.open(store), settings);
            } else {
                Store saved = RunOptions.open(store);
                Set<RuleEntry> reread = namesakes(own, saved);
                part = ShardOption.part(shard, options, statements(rules), saved.rules(), reread::contains);
                ledger = Ledger.check(saved.only(reread), settings);
            }
        }
        options.commandLine()
                .getOut()
                .println(found.total() == 0 ? "No new proof found." : found + " found" + fate + ".");
        return options.conclude(ledger, part);
    }

    private static Set<RuleEntry> namesakes(Set<RuleEntry> rules, Store store) {
        Set<String> names = rules.stream().map(RuleEntry::qualifiedName).collect(Collectors.toSet());
        return store.rules().stream()
                .filter(entry -> names.contains(entry.qualifiedName()))
                .collect(Collectors.toSet());
    }

    private static List<String> statements(List<RuleEntry> rules) {
        return rules.stream()
                .map(entry -> entry.qualifiedName() + " " + (entry.rule().isPresent() ? entry.statement() : ""))
                .toList();
    }
}
