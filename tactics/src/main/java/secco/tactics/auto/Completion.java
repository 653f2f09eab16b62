package secco.tactics.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * Finds values for the rest of a link's variables, and proves its hypotheses. They are taken in whatever order guesses
 * least: an equation gives a variable its value, a known gives several, and a type gives one only as a last resort.
 */
final class Completion {
    /** The most knowns that are tried for one hypothesis. */
    private static final int CHOICES = 4;

    private final Search search;
    private final Context context;
    private final Link link;
    private final Premises.Prover prover;

    Completion(Search search, Context context, Link link, Premises.Prover prover) {
        this.search = search;
        this.context = context;
        this.link = link;
        this.prover = prover;
    }

    /** An instance of the conclusion, with its constructors and selectors cancelled. */
    @Nullable
    Step from(Fit fit) {
        return complete(fit, Map.of());
    }

    private @Nullable Step complete(Fit fit, Map<Term, Step> met) {
        search.spend(1);
        Bindings bindings = fit.bindings();
        List<Term> left =
                link.hypotheses().stream().filter(h -> !met.containsKey(h)).toList();
        List<Term> open = left.stream().filter(h -> !bindings.determines(h)).toList();
        // Typings cost most, and seldom tell a wrong guess from a right one.
        Optional<Term> ready = left.stream()
                .filter(h -> !open.contains(h) && (open.isEmpty() || !search.clauses.isTyping(h)))
                .min(Comparator.comparing(h -> search.clauses.isTyping(h) || isEquation(h)));
        if (ready.isPresent()) {
            Change change = tidied(fit, bindings.apply(ready.get()));
            Step proof = change == null ? null : change.back(prover.prove(context, change.result()));
            if (proof == null) {
                return null;
            }
            Map<Term, Step> more = new HashMap<>(met);
            more.put(ready.get(), proof);
            return complete(fit, more);
        }
        if (open.isEmpty()) {
            return conclude(fit, met);
        }
        for (Fit guess : guesses(fit, open)) {
            Step proof = complete(guess, met);
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }

    private @Nullable Step conclude(Fit fit, Map<Term, Step> met) {
        if (!fit.bindings().determines(link.conclusion())) {
            return null;
        }
        Step line = link.conclude()
                .apply(fit.bindings(), link.hypotheses().stream().map(met::get).toList());
        Change change = tidied(fit, line.formula());
        return change == null ? null : change.forward().apply(line);
    }

    /** Null if some term cannot be shown to be what it was rebuilt as. */
    private @Nullable Change tidied(Fit fit, Term formula) {
        Change change = Change.none(formula);
        Symbol equality = search.clauses.equality();
        for (Map.Entry<Term, Term> expanded : fit.expanded()) {
            if (equality != null && Terms.contains(change.result(), expanded.getValue())) {
                Equation equation = search.rewriter.byRule(context, expanded.getValue(), Role.REWRITE);
                if (equation == null) {
                    return null;
                }
                change = change.then(equation.change(change.result()));
            }
        }
        return change.then(search.rewriter.project(context, change.result()));
    }

    private boolean isEquation(Term formula) {
        return Terms.head(formula) == search.clauses.equality();
    }

    private List<Fit> guesses(Fit fit, List<Term> open) {
        Bindings bindings = fit.bindings();
        for (Term hypothesis : open) {
            for (int side = 0; isEquation(hypothesis) && side < 2; side++) {
                List<Term> sides = Terms.parts(hypothesis);
                Fit solved = bindings.determines(sides.get(side))
                        ? fit.and(sides.get(1 - side), value(bindings, sides.get(side)), search.clauses)
                        : null;
                if (solved != null) {
                    return List.of(solved);
                }
            }
        }
        List<Step> knowns = context.knowns();
        search.spend(knowns.size() / 20);
        List<Term> ordered = new ArrayList<>(open);
        ordered.sort(Comparator.comparing(this::asksForAnyValue));
        for (Term hypothesis : ordered) {
            List<Fit> found = matches(fit, hypothesis, knowns);
            if (found.isEmpty() && asksForAnyValue(hypothesis) && bindings.determines(Clauses.type(hypothesis))) {
                Term type = bindings.apply(Clauses.type(hypothesis));
                found = matches(fit, hypothesis, search.typing.witnesses(context, type, Effort.SHALLOW));
            }
            if (!found.isEmpty()) {
                boolean matters = open.stream()
                        .anyMatch(other -> other != hypothesis
                                && Terms.any(
                                        other,
                                        part -> bindings.isFree(Terms.head(part)) && Terms.contains(hypothesis, part)));
                return matters ? found : found.subList(0, 1);
            }
        }
        return List.of();
    }

    private Term value(Bindings bindings, Term pattern) {
        return search.rewriter.project(context, bindings.apply(pattern)).result();
    }

    private boolean asksForAnyValue(Term hypothesis) {
        return search.clauses.isTyping(hypothesis) && Terms.head(Clauses.subject(hypothesis)) instanceof Variable;
    }

    /** A known that uses the link's own names is the likeliest. */
    private List<Fit> matches(Fit fit, Term hypothesis, List<Step> knowns) {
        return knowns.stream()
                .filter(known -> Terms.head(known.formula()) == Terms.head(hypothesis))
                .map(known -> Matcher.first(hypothesis, known.formula(), fit.bindings()))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingLong(this::namesakes).reversed())
                .limit(CHOICES)
                .map(fit::with)
                .toList();
    }

    private long namesakes(Bindings bindings) {
        return link.variables().stream()
                .filter(variable -> bindings.get(variable) instanceof Application value
                        && value.head().name().equals(variable.name()))
                .count();
    }
}
