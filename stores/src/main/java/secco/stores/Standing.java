package secco.stores;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Theorem;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;
import secco.stores.text.Diagnostic;
import secco.stores.text.Span;

/** A rule's status and the reasons for it. The statuses that vouch for a rule can come only from a kernel theorem. */
public final class Standing {
    private final Status status;
    private final @Nullable Theorem theorem;
    private final Replay replay;

    private Standing(Status status, @Nullable Theorem theorem, Replay replay) {
        this.status = status;
        this.theorem = theorem;
        this.replay = replay;
    }

    static Standing of(Theorem theorem, Replay replay) {
        Status status = switch (theorem.grade()) {
            case PROVED -> Status.PROVED;
            case RIGOROUS -> Status.RIGOROUS;
            case CONDITIONAL -> Status.CONDITIONAL;
        };
        return new Standing(status, theorem, replay);
    }

    static Standing withoutTheorem(RuleEntry entry, Replay replay) {
        if (replay.refutation().confirmed() != null) {
            return new Standing(Status.REFUTED, null, replay);
        }
        Status status = entry.rule()
                .map(rule -> rule.isAxiom()
                        ? Status.AXIOM
                        : (entry.proofs().isEmpty() && replay.problems().isEmpty()) || replay.unfinished() >= 0
                                ? Status.OPEN
                                : Status.BROKEN)
                .orElse(entry.mistake().isPresent() ? Status.BROKEN : Status.UNSUPPORTED);
        return new Standing(status, null, replay);
    }

    /** For the same text, where it stands in a later reading. */
    Standing moved(RuleEntry from, RuleEntry to) {
        return new Standing(status, theorem, replay.moved(from, to));
    }

    Replay replay() {
        return replay;
    }

    public Status status() {
        return status;
    }

    public Optional<Theorem> theorem() {
        return Optional.ofNullable(theorem);
    }

    public List<String> oracles() {
        return theorem == null ? List.of() : theorem.oracles();
    }

    public List<Rule> waitingOn() {
        return theorem == null ? List.of() : theorem.waitingOn();
    }

    /** What refutes it, if it is refuted. */
    public Optional<Counterexample> counterexample() {
        return Optional.ofNullable(replay.refutation().confirmed()).filter(found -> status == Status.REFUTED);
    }

    /** Its saved counterexamples that no longer hold. */
    List<Span> lapsed() {
        return replay.refutation().lapsed();
    }

    /** The position of the attempt that counts; 0 if there is none. */
    public int attempt() {
        return theorem != null
                ? requireNonNull(replay.derivations().get(theorem.derivation()))
                : Math.max(0, replay.unfinished());
    }

    /** Why a broken rule is broken. Text that cannot be read is told of whatever the status: it may be a mistyped item. */
    public List<Diagnostic> problems() {
        return status == Status.BROKEN
                ? Stream.concat(replay.unreadable().stream(), replay.problems().stream())
                        .toList()
                : replay.unreadable();
    }

    /** How long its own proofs took to check. */
    public Duration time() {
        return replay.time();
    }
}
