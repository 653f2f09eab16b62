package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * A match that sees through constructors: the pattern {@code pair(a, b)} fits any term {@code t}, with its components for
 * {@code a} and {@code b}. It learns them from rewrite rules such as {@code pair(first(t), second(t)) = t}.
 *
 * @param expanded the terms that were taken apart, each with what it was rebuilt as
 */
record Fit(Bindings bindings, List<Map.Entry<Term, Term>> expanded) {
    static Fit of(Bindings bindings) {
        return new Fit(bindings, List.of());
    }

    Fit with(Bindings more) {
        return new Fit(more, expanded);
    }

    @Nullable
    Fit and(Term pattern, Term term, Clauses clauses) {
        Bindings matched = Matcher.first(pattern, term, bindings);
        if (matched != null) {
            return with(matched);
        }
        if (!(pattern instanceof Application use && use.head() instanceof Symbol) || bindings.determines(pattern)) {
            return null;
        }
        if (use.head() == Terms.head(term)) {
            return parts(use, term, clauses);
        }
        for (Clause clause : Terms.isClosedExpression(term) ? clauses.expansions(use.head()) : List.<Clause>of()) {
            List<Term> sides = Terms.parts(clause.conclusion());
            Term rebuilt = requireNonNull(clause.match(sides.get(1), term)).apply(sides.get(0));
            Fit fit = parts(use, rebuilt, clauses);
            if (fit != null) {
                return new Fit(
                        fit.bindings,
                        Stream.concat(fit.expanded.stream(), Stream.of(Map.entry(term, rebuilt)))
                                .toList());
            }
        }
        return null;
    }

    private @Nullable Fit parts(Application pattern, Term term, Clauses clauses) {
        Fit fit = this;
        for (int i = 0; fit != null && i < pattern.arguments().size(); i++) {
            fit = fit.and(pattern.argument(i), Terms.parts(term).get(i), clauses);
        }
        return fit;
    }
}
