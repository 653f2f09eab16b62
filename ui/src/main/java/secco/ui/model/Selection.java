package secco.ui.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;
import secco.tactics.match.Position;

/**
 * The selected parts of a draft, in reading order. If the last is an open line it is the goal; the others are knowns.
 *
 * @param subterm where the steps are aimed, if that is at part of a single line
 */
public record Selection(
        List<Integer> parts,
        @Nullable Integer goal,
        @Nullable Position subterm) {
    static final Selection NONE = new Selection(List.of(), null, null);

    static Selection of(Draft draft, Collection<Integer> ids) {
        List<Part> parts =
                draft.parts().stream().filter(part -> ids.contains(part.id())).toList();
        Integer goal = !parts.isEmpty() && parts.get(parts.size() - 1) instanceof Part.Assertion line && line.isOpen()
                ? line.id()
                : null;
        return new Selection(parts.stream().map(Part::id).toList(), goal, null);
    }

    /** Where the user is likely to go on after an edit: a new goal, or else a new line, or else the next goal. */
    static Selection after(Draft before, Selection selected, Draft after) {
        return Stream.<Part>concat(
                        after.goals().stream(), after.parts().stream().filter(Part.Assertion.class::isInstance))
                .filter(part -> part.id() >= before.nextId())
                .findFirst()
                .map(part -> of(after, List.of(part.id())))
                .orElseGet(() -> selected.goalFrom(after, 0));
    }

    /** The same parts, in a draft where goals have been proved; but if this one's goal is among those, the next. */
    Selection within(Draft draft) {
        return goal == null || ((Part.Assertion) draft.part(goal)).isOpen() ? this : goalFrom(draft, 0);
    }

    /** The same parts, in a draft where they have other ids. */
    Selection renumbered(Map<Integer, Integer> ids, Draft draft) {
        return of(draft, parts.stream().map(ids::get).filter(Objects::nonNull).toList());
    }

    public Selection withSubterm(@Nullable Position position) {
        return new Selection(parts, goal, position);
    }

    public List<Integer> knowns() {
        return goal == null ? parts : parts.subList(0, parts.size() - 1);
    }

    /** The first goal that is at least so many parts beyond this selection, going round at the end. */
    Selection goalFrom(Draft draft, int distance) {
        List<Integer> order =
                new ArrayList<>(draft.parts().stream().map(Part::id).toList());
        if (!parts.isEmpty()) {
            Collections.rotate(order, -Math.max(0, order.indexOf(parts.get(parts.size() - 1)) + distance));
        }
        Set<Integer> goals = draft.goals().stream().map(Part::id).collect(Collectors.toSet());
        return of(draft, order.stream().filter(goals::contains).limit(1).toList());
    }
}
