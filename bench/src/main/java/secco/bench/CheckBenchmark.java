package secco.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Check generated proofs from a cold start, beside Metamath if it is installed.")
final class CheckBenchmark implements Callable<Integer> {
    private static final int NOT_FOUND = 127;

    @Option(names = "--lemmas", description = "How many proofs, of 101 steps each.")
    private int lemmas = 2000;

    @Option(names = "--runs", description = "How many times to take the median of.")
    private int runs = 5;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Twins twins = new Twins(lemmas);
            Path store = write(twins, scratch.file("whole"));
            Path tenth = write(new Twins(lemmas / 10), scratch.file("tenth"));
            Files.writeString(scratch.file("twin.mm"), twins.database());
            Program secco = Program.secco(scratch);
            List<Time> own = new ArrayList<>();
            List<Time> cramped = new ArrayList<>();
            List<Time> small = new ArrayList<>();
            List<Time> peer = new ArrayList<>();
            // They take turns, so that a change in the machine's load falls on all.
            for (int i = 0; i < runs; i++) {
                own.add(check(secco, store, lemmas));
                cramped.add(check(secco.with("SECCO_OPTS", "-Xmx512m"), store, lemmas));
                small.add(check(secco, tenth, lemmas / 10));
                peer.addAll(metamath(scratch));
            }
            System.out.printf("%,d steps, the median of %d runs%n", lemmas * Twins.STEPS_IN_A_PROOF, runs);
            System.out.println("  Secco:             " + Time.median(own));
            System.out.println("  in a 512 MB heap:  " + Time.median(cramped));
            System.out.println("  a tenth of them:   " + Time.median(small));
            System.out.println("  Metamath:          "
                    + (peer.isEmpty()
                            ? "not installed"
                            : "%s; Secco takes %.2f times as long"
                                    .formatted(
                                            Time.median(peer),
                                            Time.median(own).wall()
                                                    / Time.median(peer).wall())));
        }
        return 0;
    }

    private static Path write(Twins twins, Path store) throws IOException {
        Files.createDirectory(store);
        for (Map.Entry<String, ? extends CharSequence> theory : twins.theories().entrySet()) {
            Files.writeString(store.resolve(theory.getKey() + ".theory"), theory.getValue());
        }
        return store;
    }

    private static Time check(Program secco, Path store, int lemmas) throws IOException, InterruptedException {
        Program.Run run = secco.run("check", store, "--no-cache");
        if (run.status() != 0 || !run.output().contains(": " + lemmas + " proved")) {
            throw new IllegalStateException("Secco did not prove them all:\n" + run.output());
        }
        return run.time();
    }

    private static List<Time> metamath(Scratch scratch) throws IOException, InterruptedException {
        Program.Run run = new Program("metamath", scratch, Map.of()).run("read twin.mm", "verify proof *", "exit");
        if (run.status() == NOT_FOUND) {
            return List.of();
        }
        if (!run.output().contains("All proofs in the database were verified")
                || run.output().contains("?Error")) {
            throw new IllegalStateException("Metamath did not verify them all:\n" + run.output());
        }
        return List.of(run.time());
    }
}
