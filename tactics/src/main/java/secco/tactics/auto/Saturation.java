package secco.tactics.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import secco.kernel.Hypothesis;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * Works forward. What follows from one known, or from knowns that are already there, is added at once. Whatever could go
 * on for ever, such as the instances of a quantifier, is added a round at a time.
 */
final class Saturation {
    /** The most knowns that one round adds by combining others. */
    private static final int ROUND = 300;

    /** Working on a known may open a box for a condition, whose knowns are worked on in turn; but only so far. */
    private static final int NESTING = 10;

    /** The later searches stop rewriting sooner, as they have more rules. */
    private static final int REWRITING = 3;

    private final Search search;
    private final Clauses clauses;
    private int nesting;

    Saturation(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    void assume(Context context, List<? extends Step> steps) {
        nesting++;
        try {
            saturate(context, steps);
        } finally {
            nesting--;
        }
    }

    private void saturate(Context context, List<? extends Step> steps) {
        Deque<Step> fresh = new ArrayDeque<>();
        Deque<Step> unsimplified = new ArrayDeque<>();
        for (Step step : steps) {
            add(context, step, fresh);
            if (step instanceof Hypothesis) {
                context.suppose(search.definitions.normalise(step));
            }
        }
        while (nesting <= NESTING && !fresh.isEmpty() && !clauses.isAbsurd(context)) {
            // Everything is taken apart before anything is rewritten, since rewriting needs types.
            while (!fresh.isEmpty() && !clauses.isAbsurd(context)) {
                Step known = fresh.remove();
                takeApart(context, known, fresh);
                if (!clauses.isTyping(known.formula()) && (nesting <= REWRITING || !search.full)) {
                    unsimplified.add(known);
                }
            }
            while (!unsimplified.isEmpty() && fresh.isEmpty()) {
                simplify(context, unsimplified.remove(), fresh, unsimplified);
            }
            if (fresh.isEmpty()) {
                propagate(context, fresh);
            }
        }
    }

    private void add(Context context, Step step, Deque<Step> fresh) {
        Step known = search.definitions.normalise(step);
        if (!context.knows(known.formula())) {
            search.spend(1 + Terms.size(known.formula()) / 50);
            boolean isTyping = clauses.isTyping(known.formula());
            context.know(known, isTyping);
            fresh.add(known);
            if (isTyping) {
                search.typing.wider(context, known).forEach(wider -> add(context, wider, fresh));
            }
        }
    }

    private void takeApart(Context context, Step known, Deque<Step> fresh) {
        Change unfolded = search.definitions.unfoldHead(known.formula());
        if (unfolded != null) {
            add(context, unfolded.forward().apply(known), fresh);
        }
        for (Role role : List.of(Role.FORWARD, Role.UNIT, Role.WIDENING, Role.ELIM)) {
            for (Clause clause : clauses.find(role, known.formula())) {
                Bindings bindings = clause.match(clause.hypothesis(0), known.formula());
                if (bindings == null) {
                    continue;
                }
                Context.Trigger trigger = new Context.Trigger(role, clause, bindings, known, context.generation);
                boolean fired =
                        role != Role.ELIM && isDetermined(trigger) && fire(context, trigger, Effort.LOOKUP, fresh);
                boolean matchesAnything = clause.unbound().isFree(Terms.head(clause.hypothesis(0)));
                if (!fired && !matchesAnything) {
                    context.add(trigger);
                }
            }
        }
    }

    private void simplify(Context context, Step known, Deque<Step> fresh, Deque<Step> unsimplified) {
        Change change = search.rewriter.simplify(context, known.formula(), formula -> false);
        if (change != null) {
            if (search.full) {
                search.spend(1);
                context.supersede(known);
            }
            add(context, change.forward().apply(known), fresh);
            return;
        }
        Equation stated = Equation.of(known, clauses);
        Equation equation = stated == null ? null : stated.oriented(search.full);
        if (equation != null) {
            context.equate(equation);
            for (Step other : context.knowns()) {
                if (other != known
                        && Terms.contains(other.formula(), equation.from())
                        && !context.isSuperseded(other)) {
                    unsimplified.add(other);
                }
            }
        }
    }

    /** Fires the waiting clauses whose other hypotheses have become known. */
    private void propagate(Context context, Deque<Step> fresh) {
        List<Context.Trigger> triggers = context.triggers();
        search.spend(triggers.size() * (search.full ? 1 + context.depth / 8 : 1) / 10);
        for (Context.Trigger trigger : triggers) {
            if (trigger.role != Role.ELIM && isDetermined(trigger) && fire(context, trigger, Effort.LOOKUP, fresh)) {
                context.spend(trigger);
            }
        }
    }

    private boolean fire(Context context, Context.Trigger trigger, Effort effort, Deque<Step> fresh) {
        Step result = search.premises.first(context, trigger.clause, trigger.bindings, List.of(trigger.known), effort);
        if (result != null) {
            add(context, result, fresh);
        }
        return result != null;
    }

    /** Whether the first hypothesis has settled every metavariable but types, so that there is one conclusion at most. */
    private static boolean isDetermined(Context.Trigger trigger) {
        for (Variable variable : trigger.clause.variables()) {
            if (variable.sort() == Sort.EXPRESSION && trigger.bindings.isFree(variable)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the types of the terms in play, and what knowns yield together. Says whether anything was new. */
    boolean round(Context context, Term goal) {
        int before = context.size();
        context.generation += search.full ? 1 : 0;
        assume(context, typesOfParts(context, goal));
        List<Step> results = new ArrayList<>();
        Instances instances = search.full ? new Instances(search, context, goal) : null;
        for (Context.Trigger trigger : context.triggers()) {
            List<Bindings> chosen = instances != null && trigger.role == Role.FORWARD ? instances.of(trigger) : null;
            if (chosen != null) {
                instantiate(context, trigger, chosen, results);
            }
            // Every value of a type is too many, where there is anything better to go by.
            List<Sequent> hypotheses = trigger.clause.hypotheses();
            if (chosen == null
                    || !clauses.isTyping(hypotheses.get(hypotheses.size() - 1).conclusion())) {
                combine(context, trigger, results);
            }
        }
        assume(context, results);
        if (search.full) {
            assume(context, rewritten(context));
            assume(context, search.recursion.unfoldings(context));
            assume(context, Closure.consequences(search, context, goal));
        }
        return context.size() > before;
    }

    private void instantiate(Context context, Context.Trigger trigger, List<Bindings> chosen, List<Step> results) {
        for (Bindings bindings : chosen) {
            if (!context.knows(bindings.apply(trigger.clause.conclusion()))) {
                Step result = search.premises.first(
                        context, trigger.clause, bindings, List.of(trigger.known), Effort.SHALLOW);
                Optional.ofNullable(result).ifPresent(results::add);
            }
        }
    }

    /** Meets a clause's other hypotheses from the knowns, in every way. */
    private void combine(Context context, Context.Trigger trigger, List<Step> results) {
        boolean determined = isDetermined(trigger);
        if (results.size() < ROUND && (trigger.role == Role.FORWARD || (trigger.role == Role.WIDENING && determined))) {
            Effort effort = determined ? Effort.SHALLOW : Effort.LOOKUP;
            search.premises.each(context, trigger.clause, trigger.bindings, List.of(trigger.known), effort, result -> {
                if (!context.knows(result.formula())) {
                    results.add(result);
                }
                return determined || results.size() >= ROUND;
            });
        }
    }

    /** The knowns again, for the rules whose conditions have come to hold. */
    private List<Step> rewritten(Context context) {
        List<Step> found = new ArrayList<>();
        for (Step known : context.knowns()) {
            Change change = clauses.isTyping(known.formula()) || context.isSuperseded(known)
                    ? null
                    : search.rewriter.simplify(context, known.formula(), formula -> false);
            if (change != null) {
                context.supersede(known);
                found.add(change.forward().apply(known));
            }
        }
        return found;
    }

    /** A term's type brings its invariant with it. */
    private List<Step> typesOfParts(Context context, Term goal) {
        Set<Term> terms = new LinkedHashSet<>();
        Consumer<Term> collect = formula -> Terms.parts(formula)
                .forEach(operand -> Terms.each(operand, part -> {
                    if (Terms.isClosedExpression(part) && !Terms.parts(part).isEmpty() && !clauses.isFormula(part)) {
                        terms.add(part);
                    }
                }));
        collect.accept(goal);
        context.knowns().stream()
                .map(Step::formula)
                .filter(formula -> !clauses.isTyping(formula))
                .forEach(collect);
        return clauses.hasTyping()
                ? terms.stream()
                        .flatMap(term -> search.typing.infer(context, term, Effort.SHALLOW).stream()
                                .limit(1))
                        .toList()
                : List.of();
    }
}
