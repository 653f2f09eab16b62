package secco.stores.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;

/** Puts the reports of a run's shards together. Each shard must be there once, or a build would pass on half its rules. */
public final class Assembly {
    private final Path first;
    private final Part expected;
    private final Map<Integer, Path> seen = new HashMap<>();
    private final SortedMap<Integer, Row> rules = new TreeMap<>();
    private final Map<Diagnostic, Diagnostic> diagnostics = new LinkedHashMap<>();

    private Assembly(Path first, Part expected) {
        this.first = first;
        this.expected = expected;
    }

    /** There must be a file. */
    public static Report of(List<Path> files) throws BadInput {
        List<Report> reports = new ArrayList<>();
        for (Path file : files) {
            reports.add(Report.read(file));
        }
        Assembly assembly = new Assembly(files.get(0), part(files.get(0), reports.get(0)));
        for (int i = 0; i < files.size(); i++) {
            assembly.add(files.get(i), reports.get(i));
        }
        return assembly.whole();
    }

    private static Part part(Path file, Report report) throws BadInput {
        if (report.part() == null) {
            throw new BadInput(Diagnostic.of(file, "this is the report of a whole run, not of a shard"));
        }
        return report.part();
    }

    private void add(Path file, Report report) throws BadInput {
        Part part = part(file, report);
        String which = "this is shard " + part.shard();
        if (part.shard().count() != expected.shard().count()) {
            throw new BadInput(Diagnostic.of(file, which + ", but " + first + " is shard " + expected.shard()));
        }
        if (!part.run().equals(expected.run()) || part.total() != expected.total()) {
            throw new BadInput(Diagnostic.of(
                    file, which + " of another run than " + first + ": the command, its options or its input differ"));
        }
        Path earlier = seen.put(part.shard().index(), file);
        if (earlier != null) {
            throw new BadInput(Diagnostic.of(file, which + ", and so is " + earlier));
        }
        for (int i = 0; i < report.rules().size(); i++) {
            rules.put(part.positions().get(i), report.rules().get(i));
        }
        // Every shard tells of the mistakes outside proofs, each in its own copy, where lines may have moved.
        Map<Diagnostic, Integer> repeats = new HashMap<>();
        for (Diagnostic diagnostic : report.diagnostics()) {
            Diagnostic placeless = Verdict.placeless(diagnostic);
            int repeat = repeats.merge(placeless, 1, Integer::sum);
            diagnostics.putIfAbsent(new Diagnostic(placeless.file(), repeat, 1, placeless.message()), diagnostic);
        }
    }

    private Report whole() throws BadInput {
        int count = expected.shard().count();
        String missing = IntStream.rangeClosed(1, count)
                .filter(index -> !seen.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            throw new BadInput(Diagnostic.of(first, "this run has no report for shard " + missing));
        }
        if (rules.size() < expected.total()) {
            throw new BadInput(Diagnostic.of(
                    first,
                    "the shards report on " + rules.size() + " of " + expected.total()
                            + " rules; were they run by the same version of Secco?"));
        }
        List<Diagnostic> inOrder = diagnostics.values().stream()
                .sorted(Comparator.comparing(
                                (Diagnostic any) -> Verdict.placeless(any).file())
                        .thenComparingInt(Diagnostic::line))
                .toList();
        return new Report(List.copyOf(rules.values()), inOrder, null);
    }
}
