package secco.tactics.auto;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * Decides which definitions are expanded, and when. Those marked {@code unfold} are expanded at once, which puts a formula
 * in normal form. Those marked {@code opaque}, and recursive ones, are left to the rules about them. The rest are expanded
 * on demand. The full repertoire has rules about those marked {@code late}, and so treats them as opaque.
 */
final class Definitions {
    private final Theory theory;
    final Normaliser normaliser;
    private final Set<Symbol> opaque;

    Definitions(Goal goal, boolean full) {
        theory = goal.theory();
        opaque = new HashSet<>(goal.symbols("opaque"));
        if (full) {
            opaque.addAll(goal.symbols("late"));
        }
        normaliser = Normaliser.of(goal);
    }

    /** The definition of the term's head, if it is one to expand on demand. */
    @Nullable
    Definition of(Term term) {
        return Terms.head(term) instanceof Symbol symbol && !opaque.contains(symbol)
                ? theory.definition(symbol)
                        .filter(definition -> !definition.isRecursive())
                        .orElse(null)
                : null;
    }

    Change normalise(Term formula) {
        return normaliser.normalise(formula);
    }

    /** Those of a call's terms that stand on their own, in normal form. */
    List<Term> normalise(List<Term> terms) {
        return terms.stream()
                .filter(Terms::isClosedExpression)
                .map(term -> normalise(term).result())
                .toList();
    }

    Step normalise(Step known) {
        return normaliser.normalise(known);
    }

    /** Expands a closed part of a formula, wherever it occurs, if its head is to be expanded on demand. */
    @Nullable
    Change unfold(Term formula, Term part) {
        Definition definition = of(part);
        return definition == null ? null : unfold(formula, part, definition);
    }

    Change unfold(Term formula, Term part, Definition definition) {
        Term unfolded = replace(formula, part, definition.expand((Application) part));
        return Change.unfolding(definition, formula, unfolded).then(normalise(unfolded));
    }

    /** Expands a formula's head or, under an operator such as negation, its operand's. */
    @Nullable
    Change unfoldHead(Term formula) {
        List<Term> parts = Terms.parts(formula);
        Change change = unfold(formula, formula);
        return change == null && parts.size() == 1 && Terms.isClosedExpression(parts.get(0))
                ? unfold(formula, parts.get(0))
                : change;
    }

    /** The definition of the term's head, if it is recursive. */
    @Nullable
    Definition recursive(Term term) {
        return Terms.head(term) instanceof Symbol symbol && !opaque.contains(symbol)
                ? theory.definition(symbol).filter(Definition::isRecursive).orElse(null)
                : null;
    }

    /** Undoes normalisation where an expansion can be recognised, so that {@code ¬(b < a)} reads {@code a ≤ b} again. */
    Term refold(Term term) {
        if (term instanceof Abstraction binder) {
            Term variable = new Variable(binder.hint()).of();
            return Abstraction.over(binder.hint(), variable, refold(binder.at(List.of(variable))));
        }
        for (Definition definition : normaliser.eager()) {
            Term body = normalise(definition.body()).result();
            List<Variable> parameters = definition.parameters();
            boolean distinctive =
                    Terms.heads(body).stream().filter(Symbol.class::isInstance).count() > 1;
            Bindings values = distinctive ? Matcher.first(body, term, Bindings.of(parameters)) : null;
            Term use = new Application(
                    definition.symbol(), parameters.stream().map(Terms::value).toList());
            if (values != null && values.determines(use)) {
                return values.apply(use).map(this::refold);
            }
        }
        return term.map(this::refold);
    }

    /** What a use of a defined symbol stands for, in normal form. */
    Term expand(Definition definition, Term use) {
        return normalise(definition.expand((Application) use)).result();
    }

    static Term replace(Term term, Term part, Term replacement) {
        return term.equals(part) ? replacement : term.map(inner -> replace(inner, part, replacement));
    }
}
