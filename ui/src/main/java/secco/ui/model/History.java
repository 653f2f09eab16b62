package secco.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;

/** What Undo and Redo lead to in one attempt. Drafts share what they have in common, so it needs no limit. */
final class History {
    private final Deque<Moment> past = new ArrayDeque<>();
    private final Deque<Moment> future = new ArrayDeque<>();

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    /** Notes the moment before a step. */
    void add(Moment left) {
        past.push(left);
        future.clear();
    }

    /** If the theory has so changed that the moment cannot be read, it throws a mistake and stays as it is. */
    Moment undo(Moment now) {
        return move(past, future, now);
    }

    Moment redo(Moment now) {
        return move(future, past, now);
    }

    private static Moment move(Deque<Moment> from, Deque<Moment> to, Moment now) {
        Moment then = from.element().in(now.entry());
        from.pop();
        to.push(now);
        return then;
    }
}
