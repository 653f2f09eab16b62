package secco.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import secco.stores.Status;
import secco.stores.report.Report;
import secco.stores.report.Row;
import secco.stores.report.Verdict;
import secco.stores.text.Plural;

/** What a person reads after a run: each rule that still needs work, and then the counts. */
final class Summary {
    private static final int NAMED = 10;

    private Summary() {}

    static void print(Report report, PrintWriter out) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        boolean listed = false;
        for (Row row : report.rules()) {
            counts.put(row.status(), counts.getOrDefault(row.status(), 0) + 1);
            if (row.status() != Status.AXIOM && row.status() != Status.PROVED) {
                out.println(heading(row));
                row.details().forEach(line -> out.println(" ".repeat(15) + line));
                listed = true;
            }
        }
        Integer axioms = counts.remove(Status.AXIOM);
        int rules = report.rules().size() - (axioms == null ? 0 : axioms);
        StringJoiner tally = new StringJoiner(", ", ": ", "").setEmptyValue("");
        for (Map.Entry<Status, Integer> count : counts.entrySet()) {
            tally.add(count.getValue() + " " + count.getKey().word());
        }
        if (listed) {
            out.println();
        }
        out.println((report.part() == null ? "" : "Shard " + report.part().shard() + " has ")
                + Plural.of(rules, "rule")
                + tally
                + (axioms == null ? "" : " (and " + Plural.of(axioms, "axiom") + ")"));
    }

    /** How a run compares with its baseline. */
    static void compare(Verdict verdict, PrintWriter out) {
        out.println();
        list(
                "better than in the baseline",
                verdict.improvements().stream().map(Row::qualifiedName).toList(),
                out);
        list("gone since the baseline", verdict.gone(), out);
        int regressions = verdict.failures().size() + verdict.mistakes().size();
        out.println(regressions == 0 ? "No regression." : "Worse than in the baseline:");
        for (Row row : verdict.failures()) {
            out.println(heading(row)
                    + verdict.was(row).map(old -> "  was " + old.word()).orElse("  is new"));
        }
        verdict.mistakes().forEach(out::println);
    }

    private static String heading(Row row) {
        String word = row.status().word();
        return word
                + " ".repeat(13 - word.length())
                + row.qualifiedName()
                + (row.origin() == null ? "" : "  (" + row.origin().place() + ")");
    }

    /** One line that counts some rules and names the first of them, unless there are none. */
    static void list(String state, List<String> names, PrintWriter out) {
        if (!names.isEmpty()) {
            out.println(names.size() + " " + state + ": "
                    + String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
                    + (names.size() > NAMED ? ", and " + (names.size() - NAMED) + " more" : ""));
        }
    }
}
