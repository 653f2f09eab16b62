package secco.tactics.auto;

import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Bindings;

/** A place in a search, as a {@link Decider} sees it. */
public final class Situation {
    private final Search search;
    private final Context context;

    Situation(Search search, Context context) {
        this.search = search;
        this.context = context;
    }

    public List<Step> knowns() {
        return context.knowns();
    }

    /** A proof of something that needs little search. */
    public @Nullable Step prove(Term formula) {
        return search.prove(context, formula, Effort.SHALLOW);
    }

    /** Proofs of the types of a term, narrow ones first. */
    public List<Step> types(Term term) {
        return search.typing.infer(context, term, Effort.SHALLOW);
    }

    public Term normal(Term term) {
        return search.definitions.normalise(term).result();
    }

    public Clause clause(Rule rule) {
        return search.clauses.of(rule);
    }

    /** What the clause concludes, if its hypotheses need little search. */
    public @Nullable Step conclude(Clause clause, Bindings bindings) {
        return search.premises.first(context, clause, bindings, List.of(), Effort.SHALLOW);
    }

    /** Counts work against the search's bound, and abandons the search if that is passed. */
    public void spend(int steps) {
        search.spend(steps);
    }
}
