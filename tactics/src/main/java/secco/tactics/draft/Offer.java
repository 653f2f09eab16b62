package secco.tactics.draft;

import java.util.function.Supplier;
import secco.kernel.Definition;
import secco.kernel.Rule;

/** A step that could be asked for on some selected lines, and what would come of it. */
public final class Offer {
    public sealed interface Move {}

    public record Apply(Rule rule) implements Move {}

    /** Uses a sequent hypothesis of the rule being proved. */
    public record ApplySequent(int hypothesis) implements Move {}

    public record Unfold(Definition definition) implements Move {}

    public record Fold(Definition definition) implements Move {}

    /** Replaces a subterm by what a line relates it to. */
    public record Rewrite(int known) implements Move {}

    /** Justifies the goal by a line that says the same. */
    public record Close(int known) implements Move {}

    public record Compute() implements Move {}

    private final Move move;
    private final boolean applies;
    private final Supplier<Steps.Outcome> outcome;

    private Offer(Move move, boolean applies, Supplier<Steps.Outcome> outcome) {
        this.move = move;
        this.applies = applies;
        this.outcome = outcome;
    }

    static Offer of(Move move, Steps.Outcome outcome) {
        return new Offer(move, !outcome.drafts().isEmpty(), () -> outcome);
    }

    /** One that is known not to apply. Why not is worked out only if someone asks. */
    static Offer ruledOut(Move move, Supplier<Steps.Outcome> refusal) {
        return new Offer(move, false, refusal);
    }

    public Move move() {
        return move;
    }

    public boolean applies() {
        return applies;
    }

    public Steps.Outcome outcome() {
        return outcome.get();
    }
}
