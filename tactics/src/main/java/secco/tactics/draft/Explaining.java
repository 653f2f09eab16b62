package secco.tactics.draft;

import org.jspecify.annotations.Nullable;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** A tactic that can say what stopped it. */
public interface Explaining extends Tactic {
    /** For a goal that it has failed to prove; null if there is no more to say. */
    @Nullable
    Objection obstacle(Goal goal);
}
