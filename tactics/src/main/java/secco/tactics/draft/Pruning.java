package secco.tactics.draft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes out of a box what its conclusion does not need. A goal, or a tactic that is not limited to certain lines, may need
 * anything that it can see, and so keeps it.
 */
final class Pruning {
    private enum Watcher {
        GOAL,
        /** It has no use for a line with an unknown, which nothing is left to settle. */
        TACTIC
    }

    private final Set<Integer> cited = new HashSet<>();

    /** What lies ahead, in the box being swept or in one within it. */
    private final Set<Watcher> watchers = EnumSet.noneOf(Watcher.class);

    private Pruning() {}

    static Part.Subproof of(Part.Subproof box) {
        return new Pruning().sweep(box);
    }

    private Part.Subproof sweep(Part.Subproof box) {
        List<Watcher> outer = List.copyOf(watchers);
        watchers.clear();
        Part.Assertion conclusion = box.conclusion();
        int end = box.steps().size();
        if (end > 0
                && box.steps().get(end - 1) instanceof Part.Assertion last
                && conclusion.reason().equals(new Reason.Repeat(last.id()))) {
            conclusion = conclusion.by(last.reason());
            end--;
        }
        keep(conclusion);
        Deque<Part> kept = new ArrayDeque<>();
        for (int i = end - 1; i >= 0; i--) {
            Part step = box.steps().get(i);
            if (cited.contains(step.id()) || (step instanceof Part.Assertion line && isWatched(line))) {
                kept.push(step instanceof Part.Subproof inner ? sweep(inner) : keep((Part.Assertion) step));
            }
        }
        watchers.addAll(outer);
        return new Part.Subproof(box.id(), box.variables(), box.hypotheses(), List.copyOf(kept), conclusion);
    }

    private boolean isWatched(Part.Assertion line) {
        return watchers.contains(Watcher.GOAL) || (!watchers.isEmpty() && !Unknowns.occurIn(line.formula()));
    }

    private Part keep(Part.Assertion line) {
        Reason reason = line.reason();
        cited.addAll(reason.cited());
        if (line.isOpen()) {
            watchers.add(Watcher.GOAL);
        } else if (reason instanceof Reason.ByTactic && reason.cited().isEmpty()) {
            watchers.add(Watcher.TACTIC);
        }
        return line;
    }
}
