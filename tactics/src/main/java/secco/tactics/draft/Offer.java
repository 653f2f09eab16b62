package secco.tactics.draft;

import secco.kernel.Definition;
import secco.kernel.Rule;

/** A step that could be asked for on some selected lines, and what would come of it. */
public record Offer(Move move, Steps.Outcome outcome) {
    public sealed interface Move {}

    public record Apply(Rule rule) implements Move {}

    /** Uses a sequent hypothesis of the rule being proved. */
    public record ApplySequent(int hypothesis) implements Move {}

    public record Unfold(Definition definition) implements Move {}

    /** Justifies the goal by a line that says the same. */
    public record Close(int known) implements Move {}

    public record Compute() implements Move {}

    public boolean applies() {
        return !outcome.drafts().isEmpty();
    }
}
