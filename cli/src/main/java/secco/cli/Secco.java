package secco.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import secco.stores.Workers;
import secco.stores.text.BadInput;

/** The entry point. It is no JavaFX application itself, so the headless commands never load the toolkit. */
@Command(
        name = "secco",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Secco.Version.class,
        description = "A natural-deduction proof assistant. With no command, it opens the desktop.",
        subcommands = {
            OpenCommand.class,
            CheckCommand.class,
            ImportCommand.class,
            ProveCommand.class,
            ExportCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:every rule is proved or rigorous, or the import or export succeeded",
            "1:the run worked, but some rule is not established or some file has a mistake",
            "2:bad usage, or input that cannot be read at all"
        })
public final class Secco implements Callable<Integer> {
    static final int ESTABLISHED = 0;
    static final int UNSETTLED = 1;
    static final int BAD_INPUT = 2;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"secco " + Secco.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        AtomicInteger status = new AtomicInteger(BAD_INPUT);
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        Thread thread = Workers.thread(() -> status.set(run(out, err, arguments)));
        thread.start();
        thread.join();
        System.exit(status.get());
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Secco())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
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

    @Override
    public Integer call() throws InterruptedException {
        return OpenCommand.open(null, new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }
}
