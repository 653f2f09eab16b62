package secco.tactics.auto;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** Rewrites closed parts of a formula, innermost first, by known equations and by rewrite rules. */
final class Rewriter {
    private final Search search;
    private final boolean unfoldsAll;

    Rewriter(Search search, boolean unfoldsAll) {
        this.search = search;
        this.unfoldsAll = unfoldsAll;
    }

    /** Rewrites until nothing applies, or the formula is one that will do. Null if it is unchanged, or goes round. */
    @Nullable
    Change simplify(Context context, Term formula, Predicate<Term> willDo) {
        Change change = step(context, formula, formula);
        Set<Term> seen = new HashSet<>();
        while (change != null && !willDo.test(change.result())) {
            if (!seen.add(change.result())) {
                return null;
            }
            search.spend(1 + Terms.size(change.result()) / 20);
            Change next = step(context, change.result(), change.result());
            if (next == null) {
                break;
            }
            change = change.then(next);
        }
        return change;
    }

    private @Nullable Change step(Context context, Term formula, Term term) {
        if (context.irreducible.contains(term)) {
            return null;
        }
        boolean closed = Terms.isClosedExpression(term);
        Equation known = closed ? context.equation(term) : null;
        if (known != null) {
            return known.change(formula);
        }
        for (Term part : Terms.parts(term)) {
            Change change = step(context, formula, part);
            if (change != null) {
                return change;
            }
        }
        // The term is marked first, since a rule's conditions may mention it.
        context.irreducible.add(term);
        Change change = closed ? byRule(context, formula, term) : null;
        if (change == null && closed && (unfoldsAll || Terms.parts(term).isEmpty())) {
            change = search.definitions.unfold(formula, term);
        }
        if (change != null) {
            context.irreducible.clear();
        }
        return change;
    }

    private @Nullable Change byRule(Context context, Term formula, Term term) {
        for (Clause clause : search.clauses.find(Role.REWRITE, term)) {
            Bindings bindings = clause.match(Terms.parts(clause.conclusion()).get(0), term);
            Step proof = bindings == null
                    ? null
                    : search.premises.first(context, clause, bindings, List.of(), Effort.SHALLOW);
            Equation equation = proof == null ? null : Equation.of(proof, search.clauses);
            if (equation != null && !Terms.contains(equation.to(), term)) {
                return equation.change(formula);
            }
        }
        return null;
    }
}
