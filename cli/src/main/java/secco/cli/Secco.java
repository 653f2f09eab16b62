package secco.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import secco.stores.Workers;
import secco.stores.text.BadInput;

/** The entry point. It is no JavaFX application itself, so the headless commands never load the toolkit. */
@Command(
        name = "secco",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Secco.Version.class,
        description = "A natural-deduction proof assistant. With no command, it opens the desktop.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  secco prove model.vdmsl --into proofs   prove a model's obligations",
            "  secco open proofs                       finish the rest in the window",
            "  secco check proofs                      replay them all, as in a build",
            "  secco prove --help                      a command's options and examples"
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:every rule is proved or rigorous, or no worse than in the baseline; or another command succeeded",
            "1:the run worked, but some rule is not established or some file has a mistake",
            "2:bad usage, or input that cannot be read at all"
        })
public final class Secco implements Callable<Integer> {
    static final int ESTABLISHED = 0;
    static final int UNSETTLED = 1;
    static final int BAD_INPUT = 2;

    private static final List<String> COMMANDS =
            List.of("open", "check", "import", "prove", "merge", "export", "verify", "completion");

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"secco " + Secco.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        // VDMJ changes case by the default locale, and numbers are formatted by it.
        Locale.setDefault(Locale.ROOT);
        // No option is a date or a database, and picocli would load the classes of both.
        System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
        AtomicInteger status = new AtomicInteger(BAD_INPUT);
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        Thread thread = Workers.thread(() -> status.set(run(out, err, arguments)));
        thread.start();
        thread.join();
        System.exit(status.get());
    }

    /** Studying a command's annotations takes time, so if the word names one, the others are left out. */
    static CommandLine commandLine(String word) {
        CommandLine secco = new CommandLine(new Secco());
        for (String name : COMMANDS.contains(word) ? List.of(word) : COMMANDS) {
            secco.addSubcommand(command(name));
        }
        return secco;
    }

    private static Object command(String name) {
        return switch (name) {
            case "open" -> new OpenCommand();
            case "check" -> new CheckCommand();
            case "import" -> new ImportCommand();
            case "prove" -> new ProveCommand();
            case "merge" -> new MergeCommand();
            case "export" -> new ExportCommand();
            case "verify" -> new VerifyCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return commandLine(arguments.length == 0 ? "" : arguments[0])
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Secco::misuse)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof BadInput bad) {
                        bad.diagnostics().forEach(err::println);
                    } else {
                        err.println("secco: internal error, please report it:");
                        failure.printStackTrace(err);
                    }
                    return BAD_INPUT;
                })
                .execute(arguments);
    }

    /** The whole help would push the cause off the screen. */
    private static int misuse(ParameterException misuse, String[] arguments) {
        PrintWriter err = misuse.getCommandLine().getErr();
        String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
        err.println(command + ": " + misuse.getMessage());
        UnmatchedArgumentException.printSuggestions(misuse, err);
        err.println("See " + command + " --help.");
        return BAD_INPUT;
    }

    @Override
    public Integer call() throws InterruptedException {
        return OpenCommand.open(null, new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }
}
