package secco.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.stores.Ledger;
import secco.stores.Reproduction;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;
import secco.stores.text.Plural;

/** What a person reads after a run: each rule that still needs work, and then the counts. */
final class Summary {
    private static final int WIDTH = 100;

    private Summary() {}

    static void print(Ledger ledger, PrintWriter out) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        boolean listed = false;
        for (RuleEntry entry : ledger.store().rules()) {
            Standing standing = ledger.standing(entry);
            counts.merge(standing.status(), 1, Integer::sum);
            if (standing.status() != Status.AXIOM && standing.status() != Status.PROVED) {
                out.println(String.format("%-12s %s%s", standing.status().word(), entry.qualifiedName(), place(entry)));
                detail(entry, standing).lines().forEach(line -> out.println(" ".repeat(15) + line));
                listed = true;
            }
        }
        Integer axioms = counts.remove(Status.AXIOM);
        int rules = counts.values().stream().mapToInt(Integer::intValue).sum();
        String tally = counts.entrySet().stream()
                .map(e -> e.getValue() + " " + e.getKey().word())
                .collect(Collectors.joining(", "));
        if (listed) {
            out.println();
        }
        out.println(Plural.of(rules, "rule")
                + (rules == 0 ? "" : ": " + tally)
                + (axioms == null ? "" : " (and " + Plural.of(axioms, "axiom") + ")"));
    }

    private static String place(RuleEntry entry) {
        return entry.origin().map(at -> "  (" + at.place() + ")").orElse("");
    }

    private static String detail(RuleEntry entry, Standing standing) {
        return switch (standing.status()) {
            case RIGOROUS -> "rests on the oracle " + String.join(", ", standing.oracles());
            case CONDITIONAL ->
                "waits on "
                        + standing.waitingOn().stream().map(Rule::qualifiedName).collect(Collectors.joining(", "));
            case UNSUPPORTED -> entry.unsupported().orElse("");
            case OPEN -> entry.rule().map(rule -> goal(entry, rule.statement())).orElse("");
            case REFUTED -> goal(entry, entry.rule().orElseThrow().statement()) + "\n" + values(entry, standing);
            default -> "";
        };
    }

    private static String values(RuleEntry entry, Standing standing) {
        Counterexample counterexample = standing.counterexample().orElseThrow();
        return Reproduction.of(entry, counterexample)
                .map(model -> failsAt(model.bindings())
                        + model.call().map(call -> "\nin the call " + call).orElse("")
                        + model.provisos().stream()
                                .map(proviso -> "\nwhere " + proviso)
                                .collect(Collectors.joining()))
                .orElseGet(() -> failsAt(counterexample.bindings(entry.file().vocabulary())));
    }

    private static String failsAt(List<String> values) {
        String line = String.join(", ", values);
        return values.isEmpty()
                ? "fails as it stands"
                : "fails at " + (line.length() <= WIDTH ? line : String.join(",\n         ", values));
    }

    private static String goal(RuleEntry entry, Sequent statement) {
        String goal = "to show: "
                + entry.file()
                        .vocabulary()
                        .printer()
                        .with(statement.variables())
                        .print(statement.conclusion());
        return goal.codePointCount(0, goal.length()) <= WIDTH
                ? goal
                : goal.substring(0, goal.offsetByCodePoints(0, WIDTH - 1)) + "…";
    }
}
