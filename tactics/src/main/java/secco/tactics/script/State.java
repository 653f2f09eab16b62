package secco.tactics.script;

import java.util.List;
import java.util.stream.Stream;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;

/**
 * How far a tactic has come.
 *
 * @param focus the line being worked on. It and the lines added since, whose ids start at {@code since}, are in focus
 * @param depth how many calls of scripts have not ended
 * @param edits how many steps led here
 * @param weight what it costs to walk the draft once
 */
record State(Draft draft, int focus, int since, int depth, int edits, int weight) {
    /** The goals in focus, in reading order. */
    List<Part.Assertion> goals() {
        return draft.goals().stream()
                .filter(goal -> goal.id() == focus || goal.id() >= since)
                .toList();
    }

    /** The first of them; or if there is none, the line that was being worked on, unless that has been deleted. */
    int place() {
        return Stream.concat(goals().stream(), draft.parts().stream().filter(part -> part.id() == focus))
                .findFirst()
                .orElse(draft.root().conclusion())
                .id();
    }

    State focusOn(int line) {
        return new State(draft, line, draft.nextId(), depth, edits, weight);
    }

    State deeper() {
        return new State(draft, focus, since, depth + 1, edits, weight);
    }

    /** Keeps the progress, and goes back to an earlier focus and depth. */
    State returnTo(State outer) {
        return new State(draft, outer.focus, outer.since, outer.depth, edits, weight);
    }
}
