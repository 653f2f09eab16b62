package secco.tactics.auto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Bindings;

/** A place in a search, as a {@link Decider} sees it. */
public final class Situation {
    private static final int CONCLUSIONS = 6;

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

    /** A few of the things that the clause concludes, whose hypotheses need little search. */
    public List<Step> conclude(Clause clause, Bindings bindings) {
        Map<Term, Step> found = new LinkedHashMap<>();
        int most = bindings.determines(clause.conclusion()) ? 1 : CONCLUSIONS;
        search.premises.each(context, clause, bindings, List.of(), Effort.SHALLOW, proof -> {
            found.putIfAbsent(proof.formula(), proof);
            return found.size() >= most;
        });
        return List.copyOf(found.values());
    }

    /** The same, as far as it can be rewritten here. */
    public Step rewritten(Step known) {
        Change change = search.rewriter.simplify(context, known.formula(), formula -> false);
        return change == null ? known : change.forward().apply(known);
    }

    /** Counts work against the search's bound, and abandons the search if that is passed. */
    public void spend(int steps) {
        search.spend(steps);
    }
}
