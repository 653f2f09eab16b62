package secco.ui.model;

import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Rulebook;
import secco.tactics.draft.Steps;

/** What came of running or expanding a tactic. A draft is taken only once the line that it justifies has been checked. */
sealed interface Checked {
    record Progress(Draft draft, Elaboration elaboration) implements Checked {}

    record Failure(Objection objection) implements Checked {}

    static Checked of(Steps.Outcome outcome, Draft before, int line, Rulebook rulebook) {
        if (outcome.objection() != null) {
            return new Failure(outcome.objection());
        }
        Draft after = outcome.drafts().get(0);
        if (after.root().equals(before.root())) {
            return new Failure(new Objection.Other("the tactic took no step"));
        }
        Elaboration elaboration = Elaboration.of(after, rulebook);
        Objection objection = elaboration.mark(line).objection();
        return objection == null ? new Progress(after, elaboration) : new Failure(objection);
    }
}
