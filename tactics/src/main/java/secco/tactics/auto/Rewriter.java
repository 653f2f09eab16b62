package secco.tactics.auto;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** Rewrites closed parts of a formula, innermost first, by known equations and by rewrite rules. */
final class Rewriter {
    /** A part to be replaced: by an equation or, if that is null, by its definition. */
    record Redex(Term part, @Nullable Equation equation) {}

    private final Search search;
    private final Reach reach;

    Rewriter(Search search, Reach reach) {
        this.search = search;
        this.reach = reach;
    }

    /** Rewrites until nothing applies, or the formula is one that will do. Null if it is unchanged, or goes round. */
    @Nullable
    Change simplify(Context context, Term formula, Predicate<Term> willDo) {
        Change change = step(context, formula);
        Set<Term> seen = new HashSet<>();
        while (change != null && !willDo.test(change.result())) {
            if (!seen.add(change.result())) {
                return null;
            }
            search.spend(1 + Terms.size(change.result()) / 20);
            Change next = step(context, change.result());
            if (next == null) {
                break;
            }
            change = change.then(next);
        }
        return change;
    }

    private @Nullable Change step(Context context, Term formula) {
        Redex redex = redex(context, formula, false);
        if (redex == null) {
            return null;
        }
        return redex.equation == null ? search.definitions.unfold(formula, redex.part) : redex.equation.change(formula);
    }

    @Nullable
    Redex redex(Context context, Term term, boolean isPart) {
        if (context.irreducible.contains(term)) {
            return null;
        }
        boolean closed = Terms.isClosedExpression(term);
        Equation known = closed ? context.equation(term) : null;
        if (known != null) {
            return new Redex(term, known);
        }
        List<Term> parts = Terms.parts(term);
        for (Term part : search.recursion.guardsCall(term) ? parts.subList(0, 1) : parts) {
            Redex redex = redex(context, part, true);
            if (redex != null) {
                return redex;
            }
        }
        // The term is marked first, since a rule's conditions may mention it.
        context.irreducible.add(term);
        Equation equation = closed ? equation(context, term, isPart) : null;
        boolean unfolds =
                closed && (reach == Reach.FUNCTIONS || parts.isEmpty()) && search.definitions.of(term) != null;
        if (equation == null && !unfolds) {
            return null;
        }
        context.irreducible.clear();
        return new Redex(term, equation);
    }

    /** A whole formula is never evaluated, since what is known would be lost by becoming true. */
    private @Nullable Equation equation(Context context, Term term, boolean isPart) {
        Equation equation = byRule(context, term, Role.REWRITE);
        if (equation != null || !search.full) {
            return equation;
        }
        equation = read(search.consult(context, (decider, situation) -> decider.simplify(term, situation)), term);
        return equation == null && isPart && isGround(term) ? byRule(context, term, Role.EVALUATION) : equation;
    }

    static boolean isGround(Term term) {
        return !Terms.any(term, part -> Terms.head(part) instanceof Variable);
    }

    private @Nullable Equation byRule(Context context, Term term, Role role) {
        for (Clause clause : search.clauses.find(role, term)) {
            Bindings bindings = clause.match(Terms.parts(clause.conclusion()).get(0), term);
            Equation equation = bindings == null
                    ? null
                    : read(search.premises.first(context, clause, bindings, List.of(), Effort.SHALLOW), term);
            if (equation != null) {
                return equation;
            }
        }
        return null;
    }

    /** A proof about a term as an equation, unless the term could be replaced for ever. */
    @Nullable
    Equation read(@Nullable Step proof, Term term) {
        Equation equation = proof == null ? null : Equation.of(proof, search.clauses);
        return equation == null || Terms.contains(equation.to(), term) ? null : equation;
    }
}
