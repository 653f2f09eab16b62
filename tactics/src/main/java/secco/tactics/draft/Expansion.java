package secco.tactics.draft;

import java.util.List;
import secco.kernel.Box;

/** Puts written-out lines in place of tactic calls. */
public final class Expansion {
    private Expansion() {}

    public static boolean isCall(Part part) {
        return part instanceof Part.Assertion line
                && (line.reason() instanceof Reason.ByTactic || line.reason() instanceof Reason.ByScript);
    }

    /**
     * Expands the calls that justify some lines. One that proves its line leaves no call behind, and no step that the line
     * does not need. One that stops short leaves its goals.
     */
    public static Steps.Outcome of(Draft draft, List<Integer> lines, Rulebook rulebook) {
        Elaborator elaborator = new Elaborator(draft, rulebook);
        Elaboration checked = elaborator.run();
        Steps.Outcome outcome = Steps.Outcome.of(draft);
        for (int line : lines) {
            Objection objection = checked.mark(line).objection();
            Box proof = elaborator.foundFor(line);
            if (objection != null) {
                return Steps.Outcome.refused(objection);
            }
            outcome = outcome.then(before -> proof == null
                    ? unfinished(before, line, rulebook)
                    : Steps.Outcome.of(Transcript.write(before, line, proof, elaborator.ids())));
        }
        return outcome;
    }

    private static Steps.Outcome unfinished(Draft draft, int line, Rulebook rulebook) {
        if (!(draft.part(line) instanceof Part.Assertion step && step.reason() instanceof Reason.ByScript call)) {
            return Steps.Outcome.refused("no tactic justifies that line");
        }
        Excerpt excerpt = new Excerpt(draft, line, call.cited(), rulebook);
        return call.run(excerpt).then(excerpt::splice);
    }
}
