package secco.bench;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code bench/run}. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        showDefaultValues = true,
        subcommands = {
            CheckBenchmark.class,
            StartBenchmark.class,
            ImportBenchmark.class,
            ProveBenchmark.class,
            TptpBenchmark.class,
            StepBenchmark.class,
            StoreBenchmark.class
        })
public final class Bench {
    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.out.printf(
                "JDK %s on %s %s, with %d cores at a load of %.1f%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
        System.exit(new CommandLine(new Bench()).execute(arguments));
    }

    @Command(description = "Read, match and check one proof, each alone, in a warm JVM.")
    void phases() throws RunnerException {
        jmh(PhaseBenchmark.class);
    }

    @Command(description = "List the steps that apply to a selection, among 10,000 rules.")
    void search() throws RunnerException {
        jmh(RuleSearchBenchmark.class);
    }

    private static void jmh(Class<?> benchmarks) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(Pattern.quote(benchmarks.getName()))
                        .shouldFailOnError(true)
                        .build())
                .run();
    }
}
