package secco.tactics.auto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Line;
import secco.kernel.Step;

/** What a proof rests on. */
public final class Support {
    private Support() {}

    /** Whether the proof needs one of the hypotheses, at any remove. */
    public static boolean cites(Step proof, List<Hypothesis> hypotheses) {
        Set<Step> seen = new HashSet<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(proof));
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            if (step instanceof Hypothesis && hypotheses.contains(step)) {
                return true;
            }
            if (seen.add(step)) {
                pending.addAll(
                        step instanceof Line line
                                ? line.premises()
                                : step instanceof Box box ? List.of(box.conclusion()) : List.of());
            }
        }
        return false;
    }
}
