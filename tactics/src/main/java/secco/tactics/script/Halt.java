package secco.tactics.script;

import secco.tactics.draft.Steps;

/** Ends a run at once, with no backtracking: by {@code stop}, by a mistake in the tactic, or at the step limit. */
final class Halt extends RuntimeException {
    final transient Steps.Outcome outcome;

    Halt(Steps.Outcome outcome) {
        super(null, null, false, false);
        this.outcome = outcome;
    }
}
