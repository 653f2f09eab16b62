package secco.tactics.auto;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.Goal;

/** A decision procedure for part of a logic, which a search consults as it goes. Formulas are in normal form. */
public interface Decider {
    /** Found through {@link java.util.ServiceLoader}. */
    interface Provider {
        /** One for a single call of a tactic; nothing if the goal's logic lacks what it decides. */
        Optional<Decider> at(Goal goal);
    }

    /** A proof of a formula of its own kind. It gives null at once for any other. */
    @Nullable
    Step decide(Term formula, Situation situation);

    /** Whether the formula is plainly of its own kind, so that no rule need be tried where it fails. */
    boolean covers(Term formula);

    /** A proof of any formula, if the knowns contradict each other. */
    @Nullable
    Step refute(Term formula, Situation situation);

    /** A proof that the term equals a simpler one. */
    @Nullable
    Step simplify(Term term, Situation situation);

    /** Values of a variable at which the formula may change from true to false. They are worth trying as instances. */
    List<Term> boundaries(Term formula, Term variable);
}
