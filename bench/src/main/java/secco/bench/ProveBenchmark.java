package secco.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import secco.stores.Status;
import secco.stores.report.Row;
import secco.stores.text.BadInput;

@Command(name = "prove", description = "Prove VDM-SL models, and check them again with the cache and without it.")
final class ProveBenchmark implements Callable<Integer> {
    @Mixin
    private final Corpus corpus = new Corpus();

    @Option(names = "--timeout", description = "The seconds for each obligation.")
    private double timeout = 2;

    @Option(names = "--own", description = "Take Secco's own obligations, even where there is a listing.")
    private boolean own;

    private final List<Status> statuses = new ArrayList<>();
    private final List<String> verdicts = new ArrayList<>();
    private final List<Long> searches = new ArrayList<>();
    private Time proving = Time.NONE;
    private Time cached = Time.NONE;
    private Time uncached = Time.NONE;
    private long cacheBytes;
    private int disputes;
    private int faults;

    @Override
    public Integer call() throws IOException, InterruptedException, BadInput {
        try (Scratch scratch = Scratch.create()) {
            for (Corpus.Model model : corpus.models("benchmark")) {
                measure(model, Program.secco(scratch), scratch.file(model.name() + "-store"));
            }
        }
        System.out.println("In all:");
        tally(statuses).forEach((status, count) -> line(status.word(), Spread.share(count, statuses.size())));
        long settled = statuses.stream()
                .filter(status -> status.isEstablished() || status == Status.CONDITIONAL || status == Status.REFUTED)
                .count();
        line("settled", Spread.share(settled, statuses.size()));
        line("QuickCheck: provable", Spread.share(Collections.frequency(verdicts, "provable"), verdicts.size()));
        line("disputed", disputes);
        line("finding one proof", Spread.of(searches).millis());
        line("prove", proving);
        line("check --no-cache", "%s, %.1f%% of prove".formatted(uncached, 100 * uncached.wall() / proving.wall()));
        line("check", "%s, %.1f%% of prove".formatted(cached, 100 * cached.wall() / proving.wall()));
        line("the caches", "%,d kB".formatted(cacheBytes / 1000));
        return faults == 0 ? 0 : 1;
    }

    private static void line(String what, Object figure) {
        System.out.printf("  %-22s %s%n", what, figure);
    }

    private static Map<Status, Long> tally(List<Status> statuses) {
        return statuses.stream()
                .collect(Collectors.groupingBy(
                        status -> status, () -> new EnumMap<>(Status.class), Collectors.counting()));
    }

    /** The statuses that count are those of the check without the cache. */
    private void measure(Corpus.Model model, Program secco, Path store)
            throws IOException, InterruptedException, BadInput {
        List<Object> listing = own ? List.of() : model.listing();
        Program.Reported prove =
                secco.report("prove", model.arguments(), listing, "--into", store, "--timeout", timeout);
        Program.Reported warm = secco.report("check", store);
        Program.Reported cold = secco.report("check", store, "--no-cache");
        proving = proving.plus(prove.time());
        cached = cached.plus(warm.time());
        uncached = uncached.plus(cold.time());
        cacheBytes += size(store.resolve(".secco"));
        if (Stream.of(prove, warm, cold)
                        .map(run -> run.rules().stream().map(Row::status).toList())
                        .distinct()
                        .count()
                > 1) {
            System.out.println(model.name() + ": prove and the two checks disagree");
            faults++;
        }
        int before = statuses.size();
        count(model, listing.isEmpty() ? List.of() : model.checkable(), cold.rules());
        prove.rules().stream()
                .filter(row -> row.status() == Status.PROVED && row.origin() != null)
                .forEach(row -> searches.add(row.millis()));
        System.out.printf(
                "%-20s prove %.1f s, check %.1f s, without the cache %.1f s: %s%n",
                model.name(),
                prove.time().wall(),
                warm.time().wall(),
                cold.time().wall(),
                tally(statuses.subList(before, statuses.size())).entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", ")));
    }

    /** A conditional proof counts as open unless all that it waits on are obligations that are not refuted. */
    private void count(Corpus.Model model, List<Table.Line> peer, List<Row> rules) {
        Set<String> credible = rules.stream()
                .filter(row -> row.origin() != null && row.status() != Status.REFUTED)
                .map(Row::qualifiedName)
                .collect(Collectors.toSet());
        Map<String, Status> numbered = new HashMap<>();
        for (Row row : rules) {
            if (row.origin() != null) {
                Status status = credible.containsAll(row.waitingOn()) ? row.status() : Status.OPEN;
                numbered.put(String.valueOf(row.origin().number()), status);
                statuses.addAll(peer.isEmpty() ? List.of(status) : List.of());
            }
        }
        for (Table.Line line : peer) {
            Status status = numbered.getOrDefault(line.get("number"), Status.UNSUPPORTED);
            String verdict = line.get("verdict");
            statuses.add(status);
            verdicts.add(verdict);
            if ((status.isEstablished() && verdict.equals("false"))
                    || (status == Status.REFUTED && verdict.equals("provable"))) {
                System.out.printf(
                        "%s %s is %s, but QuickCheck says %s%n",
                        model.name(), line.get("number"), status.word(), verdict);
                disputes++;
            }
        }
    }

    private static long size(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
