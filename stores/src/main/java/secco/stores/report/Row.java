package secco.stores.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.stores.Reproduction;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.format.Counterexample;
import secco.stores.format.Origin;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;

/**
 * What a report says of one rule or problem.
 *
 * @param szs the answer, if it is a problem
 * @param reason why it is broken or unsupported
 * @param goal the start of its conclusion, if it is open or refuted
 */
public record Row(
        String theory,
        String name,
        Status status,
        @Nullable String szs,
        List<String> oracles,
        List<String> waitingOn,
        long millis,
        @Nullable String reason,
        @Nullable String goal,
        @Nullable Map<String, String> counterexample,
        @Nullable Reproduction reproduction,
        @Nullable Origin origin) {
    private static final int WIDTH = 100;
    private static final String TO_SHOW = "to show: ";

    static Row of(RuleEntry entry, Standing standing) {
        Status status = standing.status();
        Optional<Counterexample> refutation = standing.counterexample();
        Optional<Diagnostic> fault = status == Status.BROKEN
                ? entry.mistake().or(() -> standing.problems().stream().findFirst())
                : entry.mistake();
        boolean hasGoal = (status == Status.OPEN || status == Status.REFUTED)
                && entry.rule().isPresent();
        return new Row(
                entry.file().name(),
                entry.name(),
                status,
                null,
                standing.oracles(),
                standing.waitingOn().stream().map(Rule::qualifiedName).toList(),
                standing.time().toMillis(),
                entry.unsupported().or(() -> fault.map(Diagnostic::toString)).orElse(null),
                hasGoal ? goal(entry, entry.rule().orElseThrow().statement()) : null,
                refutation
                        .map(found -> found.printed(entry.file().vocabulary()))
                        .orElse(null),
                refutation.flatMap(found -> Reproduction.of(entry, found)).orElse(null),
                entry.origin().orElse(null));
    }

    /** For a problem that stands outside any store. */
    public static Row ofProblem(
            String logic, String name, Status status, String szs, long millis, List<Diagnostic> faults) {
        String reason = faults.isEmpty() ? null : faults.get(0).toString();
        return new Row(logic, name, status, szs, List.of(), List.of(), millis, reason, null, null, null, null);
    }

    private static String goal(RuleEntry entry, Sequent statement) {
        String goal =
                entry.file().vocabulary().printer().with(statement.variables()).print(statement.conclusion());
        int room = WIDTH - TO_SHOW.length();
        return goal.codePointCount(0, goal.length()) <= room
                ? goal
                : goal.substring(0, goal.offsetByCodePoints(0, room - 1)) + "…";
    }

    public String qualifiedName() {
        return theory + "." + name;
    }

    /** For a person, the lines that say what keeps it from being proved. Those of a broken rule are diagnostics. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        if (szs != null) {
            lines.add("SZS status " + szs);
        }
        if (status == Status.RIGOROUS) {
            lines.add("rests on the oracle " + String.join(", ", oracles));
        } else if (status == Status.CONDITIONAL) {
            lines.add("waits on " + String.join(", ", waitingOn));
        } else if (status == Status.UNSUPPORTED && reason != null) {
            lines.add(reason);
        }
        if (goal != null) {
            lines.add(TO_SHOW + goal);
        }
        if (reproduction != null) {
            lines.add(failsAt(reproduction.bindings()));
            reproduction.call().ifPresent(call -> lines.add("in the call " + call));
            reproduction.provisos().forEach(proviso -> lines.add("where " + proviso));
        } else if (counterexample != null) {
            lines.add(failsAt(counterexample.entrySet().stream()
                    .map(binding -> binding.getKey() + " ↦ " + binding.getValue())
                    .toList()));
        }
        return lines.stream().flatMap(String::lines).toList();
    }

    private static String failsAt(List<String> values) {
        String line = String.join(", ", values);
        return values.isEmpty()
                ? "fails as it stands"
                : "fails at " + (line.length() <= WIDTH ? line : String.join(",\n         ", values));
    }
}
