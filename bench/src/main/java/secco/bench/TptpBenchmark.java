package secco.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import secco.stores.Status;
import secco.stores.report.Row;
import secco.stores.text.BadInput;

@Command(name = "tptp", description = "Answer sets of TPTP problems, without oracles.")
final class TptpBenchmark implements Callable<Integer> {
    @Mixin
    private final Corpus corpus = new Corpus();

    @Option(names = "--timeout", description = "The seconds for each problem.")
    private double timeout = 10;

    @Option(names = "--jobs", description = "How many problems at once.")
    private int jobs = 1;

    @Override
    public Integer call() throws IOException, InterruptedException, BadInput {
        List<Table.Line> table = Table.read(corpus.root().resolve("problems.tsv"));
        int wrong = 0;
        try (Scratch scratch = Scratch.create()) {
            Program secco = Program.secco(scratch).with("TPTP", corpus.root().toString());
            for (Path folder : corpus.folders(".p")) {
                String set = folder.getFileName().toString();
                String logic = set.startsWith("intuitionistic") ? "Intuitionistic" : "Classical";
                Program.Reported run = secco.report(
                        "prove",
                        Corpus.files(folder, ".p"),
                        "--logic",
                        logic,
                        "--no-oracles",
                        "--jobs",
                        jobs,
                        "--timeout",
                        timeout);
                System.out.printf(
                        "%s, in %s: %d problems in %s%n",
                        set, logic, run.rules().size(), run.time());
                Map<String, Table.Line> known = table.stream()
                        .filter(line -> line.get("set").equals(set))
                        .collect(Collectors.toMap(line -> line.get("problem"), line -> line));
                wrong += judge(run.rules(), known);
            }
        }
        return wrong == 0 ? 0 : 1;
    }

    /** Gives the number of wrong answers. */
    private static int judge(List<Row> answers, Map<String, Table.Line> known) {
        Predicate<Row> proved = row -> row.status() == Status.PROVED;
        Predicate<Row> disproved = row -> row.szs() != null && row.szs().matches("(Counter)?Satisfiable");
        List<Row> theorems = where(answers, known, "theorem", "yes");
        List<Row> others = where(answers, known, "theorem", "no");
        if (known.isEmpty()) {
            System.out.println("  proved:     " + share(answers, proved));
            System.out.println("  disproved:  " + share(answers, disproved));
        } else {
            System.out.println(
                    "  theorems proved:         " + share(theorems, proved) + peer(theorems, known, "Theorem"));
            System.out.println("  non-theorems disproved:  " + share(others, disproved)
                    + peer(others, known, "CounterSatisfiable"));
            System.out.println("  missed:  " + names(theorems, proved.negate()));
        }
        System.out.println("  an answer takes: "
                + Spread.of(answers.stream()
                                .filter(proved.or(disproved))
                                .map(Row::millis)
                                .toList())
                        .millis());
        Predicate<Row> wrong =
                row -> theorems.contains(row) ? disproved.test(row) : others.contains(row) && proved.test(row);
        System.out.println("  wrong:  " + names(answers, wrong));
        return (int) answers.stream().filter(wrong).count();
    }

    private static List<Row> where(List<Row> answers, Map<String, Table.Line> known, String column, String value) {
        return answers.stream()
                .filter(row -> known.containsKey(row.name())
                        && known.get(row.name()).get(column).equals(value))
                .toList();
    }

    private static String peer(List<Row> answers, Map<String, Table.Line> known, String right) {
        return where(answers, known, "e", "").size() == answers.size()
                ? ""
                : "; the table gives E " + where(answers, known, "e", right).size();
    }

    private static String share(List<Row> answers, Predicate<Row> which) {
        return Spread.share(answers.stream().filter(which).count(), answers.size());
    }

    private static List<String> names(List<Row> answers, Predicate<Row> which) {
        return answers.stream().filter(which).map(Row::name).toList();
    }
}
