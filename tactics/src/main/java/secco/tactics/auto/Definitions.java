package secco.tactics.auto;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Justification;
import secco.kernel.Line;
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
    private static final int LARGEST = 100_000;

    private final Theory theory;
    private final Set<Symbol> eager;
    private final Set<Symbol> opaque;

    Definitions(Goal goal, boolean full) {
        theory = goal.theory();
        opaque = new HashSet<>(goal.symbols("opaque"));
        if (full) {
            opaque.addAll(goal.symbols("late"));
        }
        eager = goal.symbols("unfold").stream()
                .filter(symbol ->
                        theory.definition(symbol).filter(d -> !d.isRecursive()).isPresent())
                .collect(Collectors.toCollection(LinkedHashSet::new));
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
        Change change = Change.none(formula);
        for (Symbol symbol = firstEager(formula); symbol != null; symbol = firstEager(change.result())) {
            Definition definition = theory.definition(symbol).orElseThrow();
            change = change.then(unfolding(definition, change.result(), expandAll(change.result(), definition)));
        }
        return change;
    }

    /** Names that are each defined by the last can stand for more than any search could read. */
    private static Term expandAll(Term term, Definition definition) {
        Term result = term.map(part -> expandAll(part, definition));
        if (!(result instanceof Application use && use.head() == definition.symbol())) {
            return result;
        }
        Term expansion = definition.expand(use);
        int[] size = {0};
        if (definition.parameters().stream()
                        .anyMatch(parameter -> parameter.shape().arity() > 0)
                && Terms.any(expansion, part -> ++size[0] > LARGEST)) {
            throw new Search.Exhausted();
        }
        return expansion;
    }

    /** Those of a call's terms that stand on their own, in normal form. */
    List<Term> normalise(List<Term> terms) {
        return terms.stream()
                .filter(Terms::isClosedExpression)
                .map(term -> normalise(term).result())
                .toList();
    }

    Step normalise(Step known) {
        return firstEager(known.formula()) == null
                ? known
                : normalise(known.formula()).forward().apply(known);
    }

    /** Expands a closed part of a formula, wherever it occurs, if its head is to be expanded on demand. */
    @Nullable
    Change unfold(Term formula, Term part) {
        Definition definition = of(part);
        return definition == null ? null : unfold(formula, part, definition);
    }

    Change unfold(Term formula, Term part, Definition definition) {
        Term unfolded = replace(formula, part, definition.expand((Application) part));
        return unfolding(definition, formula, unfolded).then(normalise(unfolded));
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
        for (Symbol symbol : eager) {
            Definition definition = theory.definition(symbol).orElseThrow();
            Term body = normalise(definition.body()).result();
            List<Variable> parameters = definition.parameters();
            boolean distinctive =
                    Terms.heads(body).stream().filter(Symbol.class::isInstance).count() > 1;
            Bindings values = distinctive ? Matcher.first(body, term, Bindings.of(parameters)) : null;
            Term use = new Application(
                    symbol, parameters.stream().map(Terms::value).toList());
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

    private static Change unfolding(Definition definition, Term folded, Term unfolded) {
        return new Change(
                unfolded,
                step -> new Line(unfolded, new Justification.ByUnfolding(definition), List.of(step)),
                step -> new Line(folded, new Justification.ByFolding(definition), List.of(step)));
    }

    private @Nullable Symbol firstEager(Term term) {
        if (Terms.head(term) instanceof Symbol symbol && eager.contains(symbol)) {
            return symbol;
        }
        for (Term part : Terms.parts(term)) {
            Symbol symbol = firstEager(part);
            if (symbol != null) {
                return symbol;
            }
        }
        return null;
    }
}
