package secco.tactics.draft;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import secco.kernel.Head;
import secco.kernel.Symbol;
import secco.tactics.Tactic;
import secco.tactics.match.Terms;

/** Typing and definedness: the goals of the kind that {@code typing} rules conclude. */
public final class SideConditions {
    /** The name of the attribute, and of the tactic. */
    public static final String TYPING = "typing";

    private SideConditions() {}

    /** Justifies those that the tactic proves, but for the spared ones, the rule's conclusion, and any with an unknown. */
    public static Draft discharge(Draft draft, Set<Integer> spared, Tactic typing, Rulebook rulebook) {
        Set<Head> judgements = rulebook.rules(TYPING, List.of()).stream()
                .map(rule -> Terms.head(rule.statement().conclusion()))
                .filter(Symbol.class::isInstance)
                .collect(Collectors.toSet());
        Reason.ByTactic call = new Reason.ByTactic(typing);
        Draft result = draft;
        for (Part.Assertion goal : draft.goals()) {
            if (judgements.contains(Terms.head(goal.formula()))
                    && !spared.contains(goal.id())
                    && goal.id() != draft.root().conclusion().id()
                    && !Unknowns.occurIn(goal.formula())) {
                Excerpt excerpt = new Excerpt(draft, goal.id(), List.of(), rulebook);
                if (typing.prove(excerpt.goal(excerpt.start(), goal.id(), call)).isPresent()) {
                    result = result.justify(goal.id(), call);
                }
            }
        }
        return result;
    }

    public static boolean isDischarged(Part part) {
        return part instanceof Part.Assertion line
                && line.reason() instanceof Reason.ByTactic call
                && call.tactic().name().equals(TYPING);
    }
}
