package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Definition;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** Rewrites closed parts of a formula, innermost first, by known equations and by rewrite rules. */
final class Rewriter {
    /** A part to be replaced: by an equation or, if that is null, by its definition. */
    record Redex(Term part, @Nullable Equation equation) {}

    private static final int SHORT = 16;

    private final Search search;
    final Reach reach;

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
        return redex == null ? null : change(formula, redex);
    }

    private @Nullable Change change(Term formula, Redex redex) {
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
        Equation earlier = closed && search.chains ? context.reduction(term) : null;
        if (earlier != null) {
            return new Redex(term, earlier);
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
        boolean unfolds = closed && unfolds(term);
        if (equation == null && !unfolds) {
            return null;
        }
        if (search.chains) {
            context.irreducible.remove(term);
            equation = equation == null && parts.isEmpty() ? value(context.home(term), term) : equation;
            Optional.ofNullable(equation).ifPresent(context::reduce);
        } else {
            context.irreducible.clear();
        }
        return new Redex(term, equation);
    }

    /** A constant is worked out once, for every box. */
    private @Nullable Equation value(Context home, Term constant) {
        Symbol equality = search.clauses.equality();
        Definition definition = requireNonNull(search.definitions.of(constant));
        Step proof = equality == null ? null : search.reflexive(home, equality.of(constant, constant));
        if (equality == null || proof == null) {
            return null;
        }
        proof = search.definitions.normalise(new Line(
                equality.of(constant, definition.body()), new Justification.ByUnfolding(definition), List.of(proof)));
        for (Redex redex = redex(home, right(proof), true); redex != null; redex = redex(home, right(proof), true)) {
            search.spend(1 + Terms.size(right(proof)) / 20);
            Change change = change(proof.formula(), redex);
            proof = requireNonNull(change).forward().apply(proof);
        }
        Equation equation = read(proof, constant);
        Optional.ofNullable(equation).ifPresent(home::reduce);
        return equation;
    }

    private static Term right(Step equation) {
        return Terms.parts(equation.formula()).get(1);
    }

    /** Rewrites an equation within a formula by comparing parts, after rebuilding each side with their constructor. */
    @Nullable
    Change compareParts(Context context, Term formula, Term equation) {
        if (Terms.head(equation) != search.clauses.equality()) {
            return null;
        }
        Change change = Change.none(formula);
        List<Term> sides = new ArrayList<>(Terms.parts(equation));
        for (int i = 0; i < 2; i++) {
            if (search.clauses.expansions(Terms.head(sides.get(i))).isEmpty()) {
                Equation rebuilt = expansion(context, sides.get(i));
                if (rebuilt == null) {
                    return null;
                }
                Term whole = new Application(requireNonNull(Terms.head(equation)), sides);
                sides.set(i, new Bound(0));
                Term place = new Application(requireNonNull(Terms.head(equation)), List.copyOf(sides));
                change = change.then(
                        rebuilt.change(new Abstraction("x", Definitions.replace(change.result(), whole, place))));
                sides.set(i, rebuilt.to());
            }
        }
        Equation compared = byRule(context, new Application(requireNonNull(Terms.head(equation)), sides), Role.REWRITE);
        return compared == null ? null : change.then(compared.change(change.result()));
    }

    /** From a term to its constructor, applied to its parts. */
    @Nullable
    Equation expansion(Context context, Term term) {
        for (Step typing : search.typing.infer(context, term, Effort.SHALLOW)) {
            for (Clause clause : search.clauses.expansionsOfType(Terms.head(Clauses.type(typing.formula())))) {
                Bindings bindings = clause.match(clause.hypothesis(0), typing.formula());
                if (bindings != null) {
                    return requireNonNull(Equation.of(clause.apply(bindings, List.of(typing)), search.clauses))
                            .reversed();
                }
            }
        }
        return null;
    }

    private boolean unfolds(Term term) {
        Definition definition = search.definitions.of(term);
        return definition != null
                && switch (reach) {
                    case SHORT ->
                        Terms.size(definition.body()) <= SHORT && !search.clauses.isFormula(definition.body());
                    case CONSTANTS -> Terms.parts(term).isEmpty();
                    case FUNCTIONS -> true;
                };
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

    @Nullable
    Equation byRule(Context context, Term term, Role role) {
        return byRule(context, term, search.clauses.find(role, term));
    }

    /** Cancels each selector that stands on a constructor, and does nothing else. */
    Change project(Context context, Term formula) {
        Equation equation = projection(context, formula);
        Change change = equation == null ? Change.none(formula) : equation.change(formula);
        return equation == null ? change : change.then(project(context, change.result()));
    }

    private @Nullable Equation projection(Context context, Term term) {
        for (Term part : Terms.parts(term)) {
            Equation equation = projection(context, part);
            if (equation != null) {
                return equation;
            }
        }
        return term.reach() == 0 ? byRule(context, term, search.clauses.projections(Terms.head(term))) : null;
    }

    private @Nullable Equation byRule(Context context, Term term, List<Clause> candidates) {
        for (Clause clause : candidates) {
            Bindings bindings = !search.affords(clause)
                    ? null
                    : clause.match(Terms.parts(clause.conclusion()).get(0), term);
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
