package secco.ui.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Part;
import secco.tactics.draft.SideConditions;

/**
 * What is folded out of sight in a proof.
 *
 * @param boxes the ids of those that show only what they claim
 * @param typing whether the lines that the tactic {@code typing} proves are left out
 */
public record Folding(Set<Integer> boxes, boolean typing) {
    static final Folding USUAL = new Folding(Set.of(), true);

    public Folding toggling(int box) {
        Set<Integer> changed = new HashSet<>(boxes);
        if (!changed.remove(box)) {
            changed.add(box);
        }
        return new Folding(changed, typing);
    }

    public Folding togglingTyping() {
        return new Folding(boxes, !typing);
    }

    Folding renumbered(Map<Integer, Integer> ids) {
        return new Folding(boxes.stream().map(ids::get).filter(Objects::nonNull).collect(Collectors.toSet()), typing);
    }

    /** With the boxes around some parts unfolded. */
    Folding revealing(Draft draft, Collection<Integer> parts) {
        Set<Integer> changed = new HashSet<>(boxes);
        parts.forEach(
                id -> draft.path(id).stream().filter(part -> part.id() != id).forEach(box -> changed.remove(box.id())));
        return new Folding(changed, typing);
    }

    /** The typing lines that can be left out. A conclusion stays, and so does a line that is broken. */
    static Set<Integer> routine(Draft draft, Map<Integer, Mark> marks) {
        Set<Integer> lines = new HashSet<>();
        for (Part part : draft.parts()) {
            if (part instanceof Part.Subproof box) {
                box.steps().stream()
                        .filter(SideConditions::isDischarged)
                        .map(Part::id)
                        .filter(id -> !marks.containsKey(id) || marks.get(id).objection() == null)
                        .forEach(lines::add);
            }
        }
        return lines;
    }
}
