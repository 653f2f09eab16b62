package secco.stores.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.stores.Status;
import secco.stores.text.Diagnostic;

/** What in a report fails a build: whatever is amiss or, given a baseline, whatever has become worse since. */
public final class Verdict {
    private final Report report;
    private final Map<String, Status> before = new HashMap<>();
    private final List<Diagnostic> mistakes = new ArrayList<>();

    public Verdict(Report report, @Nullable Report baseline) {
        this.report = report;
        Map<Diagnostic, Integer> known = new HashMap<>();
        if (baseline != null) {
            baseline.rules().forEach(row -> before.merge(row.qualifiedName(), row.status(), Verdict::worse));
            baseline.diagnostics().forEach(diagnostic -> known.merge(placeless(diagnostic), 1, Integer::sum));
        }
        for (Diagnostic diagnostic : report.diagnostics()) {
            if (known.merge(placeless(diagnostic), -1, Integer::sum) < 0) {
                mistakes.add(diagnostic);
            }
        }
    }

    /** A mistake stays the same one when its store is moved, or lines are added above it. */
    static Diagnostic placeless(Diagnostic diagnostic) {
        return new Diagnostic(diagnostic.file().replaceFirst("(?s).*[/\\\\]", ""), 1, 1, diagnostic.message());
    }

    private static int rank(Status status) {
        return switch (status) {
            case PROVED -> 0;
            case RIGOROUS -> 1;
            case AXIOM -> 2;
            case CONDITIONAL -> 3;
            case OPEN -> 4;
            case UNSUPPORTED -> 5;
            case BROKEN, REFUTED -> 6;
        };
    }

    private static Status worse(Status one, Status other) {
        return rank(one) >= rank(other) ? one : other;
    }

    public Report report() {
        return report;
    }

    /** The rule's status in the baseline. */
    public Optional<Status> was(Row row) {
        return Optional.ofNullable(before.get(row.qualifiedName()));
    }

    /** A rule that has been made an axiom fails too, since that is no way to prove it. */
    public boolean fails(Row row) {
        Status status = row.status();
        return was(row).map(old -> status == Status.AXIOM ? old != Status.AXIOM : rank(status) > rank(old))
                .orElse(!status.isEstablished());
    }

    public List<Row> failures() {
        return report.rules().stream().filter(this::fails).toList();
    }

    /** Those that the baseline lacks. */
    public List<Diagnostic> mistakes() {
        return mistakes;
    }

    public List<Row> improvements() {
        return report.rules().stream()
                .filter(row -> !fails(row)
                        && was(row).filter(old -> rank(row.status()) < rank(old))
                                .isPresent())
                .toList();
    }

    /** The baseline's rules that are no longer there. A shard cannot tell. */
    public List<String> gone() {
        Set<String> names = new HashSet<>(report.part() == null ? before.keySet() : Set.of());
        report.rules().forEach(row -> names.remove(row.qualifiedName()));
        return names.stream().sorted().toList();
    }

    public boolean passes() {
        return mistakes.isEmpty() && failures().isEmpty();
    }
}
