package secco.tactics.auto;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import secco.kernel.Rule;
import secco.tactics.Goal;

/**
 * A state of the search and of the library that saved calls were replayed with. None changes once it is released, so
 * what a release adds goes into a new one, and its rules carry that edition's attribute.
 */
enum Edition {
    FIRST(""),
    /** Adds the later roles, and the deciders. */
    SECOND("late"),
    /** Adds chaining through lemmas and quantified knowns, and typing by cases. */
    THIRD("edition-3");

    final String attribute;

    Edition(String attribute) {
        this.attribute = attribute;
    }

    boolean has(Edition other) {
        return compareTo(other) >= 0;
    }

    /** The call as this edition sees it: without the rules that came later, or that have been retired by now. */
    Goal view(Goal goal) {
        Set<Rule> hidden = Arrays.stream(values())
                .flatMap(other -> goal.rules((has(other) ? "before-" : "") + other.attribute).stream())
                .collect(Collectors.toSet());
        return new Subgoal(goal, goal.formula(), goal.knowns(), goal.terms(), hidden);
    }
}
