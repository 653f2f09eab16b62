package secco.tactics.draft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Removes the steps that the conclusion does not rest on. A line that is yet to be proved or mended keeps the known
 * steps that it can see, since it may come to need them.
 */
public final class Tidying {
    private Tidying() {}

    public static Steps.Outcome of(Draft draft, Rulebook rulebook) {
        Elaborator elaborator = new Elaborator(draft, rulebook);
        Elaboration before = elaborator.run();
        Draft tidy = sweep(draft, elaborator, before, false);
        // A tactic may search otherwise, or not at all, without a line that its proof does not cite.
        if (Elaboration.of(tidy, rulebook).marks().entrySet().stream()
                .anyMatch(mark ->
                        mark.getValue().state() != before.mark(mark.getKey()).state())) {
            tidy = sweep(draft, elaborator, before, true);
        }
        return tidy.equals(draft) ? Steps.Outcome.refused("no line is unused") : Steps.Outcome.of(tidy);
    }

    private static Draft sweep(Draft draft, Elaborator elaborator, Elaboration checked, boolean callsKeepAll) {
        Set<Integer> needed = new HashSet<>();
        Deque<Integer> pending = new ArrayDeque<>(List.of(draft.root().id()));
        while (!pending.isEmpty()) {
            int id = pending.pop();
            if (!needed.add(id)) {
                continue;
            }
            Part part = draft.part(id);
            if (part instanceof Part.Subproof box) {
                pending.push(box.conclusion().id());
            } else if (part instanceof Part.Assertion line) {
                pending.addAll(line.reason().cited());
                pending.addAll(elaborator.usedBy(id));
                boolean keepsAll = callsKeepAll && Expansion.isCall(line);
                if (keepsAll || Integer.valueOf(id).equals(checked.mark(id).culprit())) {
                    draft.visible(id).stream()
                            .map(Part::id)
                            .filter(seen -> keepsAll || checked.mark(seen).state() == Mark.State.KNOWN)
                            .forEach(pending::push);
                }
            }
        }
        return draft.without(draft.parts().stream()
                .map(Part::id)
                .filter(id -> !needed.contains(id))
                .collect(Collectors.toSet()));
    }
}
