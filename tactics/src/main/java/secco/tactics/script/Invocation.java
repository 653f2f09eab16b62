package secco.tactics.script;

import java.util.List;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Excerpt;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Rulebook;
import secco.tactics.draft.Steps;

/** Runs a tactic on a goal for the first time, with someone there to answer it. */
public final class Invocation {
    private Invocation() {}

    /**
     * If the tactic proves the goal, its call is the justification, with the answers that it was given. If it stops short,
     * or if the call would not replay, its steps are written out.
     *
     * @param call of a script or of a built-in tactic
     */
    public static Steps.Outcome run(Draft draft, int goal, Reason call, Rulebook rulebook, Onlooker onlooker) {
        Excerpt excerpt = new Excerpt(draft, goal, call.cited(), rulebook);
        Dialogue dialogue =
                new Dialogue(excerpt.start(), call instanceof Call script ? script.answers() : List.of(), onlooker);
        String name = call instanceof Call script
                ? script.script().name()
                : ((Reason.ByTactic) call).tactic().name();
        return Interpreter.run(new Run(name, excerpt, dialogue), call)
                .then(result -> call instanceof Call script && excerpt.isFinished(result) && dialogue.canBeSaved()
                        ? Steps.Outcome.of(
                                draft.justify(goal, new Call(script.script(), script.arguments(), dialogue.answers())))
                        : excerpt.splice(result));
    }
}
