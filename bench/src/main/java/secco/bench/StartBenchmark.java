package secco.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "start", description = "Time commands that have little to do but start, and a check of the library.")
final class StartBenchmark implements Callable<Integer> {
    private static final String SMALL = """
            theory Small extends VDM
            define double(n) ≜ n + n
            rule double-form for n from n : ℕ infer double(n) : ℕ proof by tactic auto
            rule both for s from s : set of ℕ infer s ⊆ s ∪ {0} proof by tactic auto
            """;

    @Option(names = "--runs", description = "How many times to take the median of.")
    private int runs = 9;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Program secco = Program.secco(scratch);
            Files.writeString(scratch.file("Bare.theory"), "theory Bare rule same for P from P infer P proof by h1");
            Files.writeString(
                    scratch.file("Plain.theory"),
                    "theory Plain extends VDM rule same for P from P infer P proof by h1");
            Files.writeString(scratch.file("Small.theory"), SMALL);
            time("--version", runs, secco, "--version");
            time("a theory with no parent", runs, secco, "check", "Bare.theory");
            time("the same, extending VDM", runs, secco, "check", "Plain.theory");
            time("two calls of auto in VDM", runs, secco, "check", "Small.theory", "--no-cache");
            time("the library", Math.min(runs, 3), secco, "check", "--library");
        }
        return 0;
    }

    private static void time(String what, int runs, Program secco, Object... arguments)
            throws IOException, InterruptedException {
        List<Time> times = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            times.add(secco.succeed(arguments));
        }
        System.out.printf("  %-26s %s%n", what + ":", Time.median(times));
    }
}
