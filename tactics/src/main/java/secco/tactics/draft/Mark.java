package secco.tactics.draft;

import org.jspecify.annotations.Nullable;

/**
 * How one part of a draft stands. It guides the author; a rule's status comes from the kernel alone.
 *
 * @param culprit the id of the line that keeps the part from being known, a broken one before an open one
 */
public record Mark(
        State state,
        @Nullable Objection objection,
        @Nullable Integer culprit) {
    static final Mark KNOWN = new Mark(State.KNOWN, null, null);

    public enum State {
        /** A hypothesis, or follows from hypotheses. */
        KNOWN,
        /** Follows from what it cites, but some of that is not known, or it holds an unknown. */
        WAITING,
        GOAL,
        BROKEN
    }
}
