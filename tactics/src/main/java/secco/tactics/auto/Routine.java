package secco.tactics.auto;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.Goal;

/** Typing and definedness inside one box, for other tactics. Each question is bounded, and answers are remembered. */
public final class Routine {
    private static final int STEPS = 20_000;

    private final Search search;
    private final Context context;

    private Routine(Search search, Context context) {
        this.search = search;
        this.context = context;
    }

    /** For the box where a tactic was called, with the goal's knowns. */
    public static Routine of(Goal goal) {
        Repertoire repertoire = Repertoire.of(Edition.SECOND, goal);
        return new Routine(new Search(repertoire, Reach.CONSTANTS), repertoire.outermost())
                .within(List.of(), repertoire.knowns());
    }

    /** For a box inside this one, with its new variables and what more is known there. */
    public Routine within(List<Variable> variables, List<? extends Step> knowns) {
        Routine inner = new Routine(search, new Context(context, variables));
        bounded(() -> {
            search.saturation.assume(inner.context, knowns);
            return inner;
        });
        return inner;
    }

    /** A proof of a typing, of definedness, or of something else that needs little search. */
    public @Nullable Step prove(Term formula) {
        return bounded(
                () -> search.prove(context, formula, Effort.thorough(1, 1).forSideCondition()));
    }

    /** The same, with room for a decider to work at length, or to find that the knowns contradict each other. */
    public @Nullable Step decide(Term formula) {
        return search.within(20 * STEPS, () -> {
            Step proof = search.prove(context, formula, Effort.thorough(1, 1).forSideCondition());
            return proof != null
                    ? proof
                    : search.consult(context, (decider, situation) -> decider.refute(formula, situation));
        });
    }

    /** Proofs of the types of a term, narrow ones first. */
    public List<Step> types(Term term) {
        List<Step> found =
                search.clauses.hasTyping() ? bounded(() -> search.typing.infer(context, term, Effort.SHALLOW)) : null;
        return found == null ? List.of() : found;
    }

    private <T> @Nullable T bounded(Supplier<@Nullable T> work) {
        return search.within(STEPS, work);
    }
}
