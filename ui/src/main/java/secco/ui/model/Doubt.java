package secco.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.format.RuleEntry;

/** Why a proof that cites some rule will, or may, be only conditional. */
public record Doubt(Status status, String warning) {
    /** A carried rule is checked only once it is cited. Until then it is judged by what it could wait on. */
    public static Optional<Doubt> about(RuleEntry entry, Workspace workspace) {
        Optional<Status> known = workspace.standing(entry).map(Standing::status);
        if (known.isPresent() || !entry.isCarried()) {
            return known.filter(status -> !status.isEstablished())
                    .map(status -> new Doubt(
                            status,
                            "This rule is " + status.word() + ", so a proof that cites it is only conditional."));
        }
        RuleEntry.Preimage preimage = entry.preimage().orElseThrow();
        Stream<RuleEntry> obligations = entry.file().rules().stream()
                .filter(other -> other.preimage()
                        .filter(its -> its.morphism() == preimage.morphism())
                        .isPresent());
        List<String> unsettled = Stream.concat(obligations, Stream.of(preimage.rule()))
                .filter(other -> about(other, workspace).isPresent())
                .map(RuleEntry::qualifiedName)
                .toList();
        return unsettled.stream()
                .findFirst()
                .map(first -> new Doubt(
                        Status.CONDITIONAL,
                        "This rule may wait on " + first
                                + (unsettled.size() > 1 ? " and " + (unsettled.size() - 1) + " more" : "")
                                + ", and a proof that cites it would then be only conditional."));
    }
}
