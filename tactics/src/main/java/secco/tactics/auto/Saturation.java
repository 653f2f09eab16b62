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
import secco.kernel.Symbol;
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
        saturate(context, steps, search.chains ? context.unsimplified : new ArrayDeque<>(), !search.chains);
    }

    /** Rewrites the knowns that have been waiting, in the boxes around this one first. */
    void finish(Context context) {
        Context outer = context.outer();
        if (outer != null) {
            finish(outer);
        }
        if (!context.unsimplified.isEmpty()) {
            Deque<Step> waiting = new ArrayDeque<>(context.unsimplified);
            context.unsimplified.clear();
            saturate(context, List.of(), waiting, true);
        }
    }

    private void saturate(Context context, List<? extends Step> steps, Deque<Step> unsimplified, boolean rewrites) {
        nesting++;
        try {
            Deque<Step> fresh = new ArrayDeque<>();
            for (Step step : steps) {
                add(context, step, fresh);
                if (step instanceof Hypothesis) {
                    context.suppose(search.definitions.normalise(step));
                }
            }
            work(context, fresh, unsimplified, rewrites);
        } finally {
            nesting--;
        }
    }

    private void work(Context context, Deque<Step> fresh, Deque<Step> unsimplified, boolean rewrites) {
        while (nesting <= NESTING
                && (!fresh.isEmpty() || (rewrites && search.chains && !unsimplified.isEmpty()))
                && !clauses.isAbsurd(context)) {
            // Everything is taken apart before anything is rewritten, since rewriting needs types.
            while (!fresh.isEmpty() && !clauses.isAbsurd(context)) {
                Step known = fresh.remove();
                takeApart(context, known, fresh);
                if (!clauses.isTyping(known.formula()) && (nesting <= REWRITING || !search.full)) {
                    unsimplified.add(known);
                }
            }
            while (rewrites && !unsimplified.isEmpty() && fresh.isEmpty()) {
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
        if (stated != null && search.chains && namesCall(stated)) {
            equation = stated.reversed();
        }
        if (equation != null) {
            context.equate(equation);
            for (Step typing : search.chains ? context.typings(equation.from()) : List.<Step>of()) {
                add(context, equation.change(typing.formula()).forward().apply(typing), fresh);
            }
            for (Step other : context.knowns()) {
                if (other != known
                        && Terms.contains(other.formula(), equation.from())
                        && !context.isSuperseded(other)) {
                    unsimplified.add(other);
                }
            }
        }
    }

    /** Whether it is {@code x = f(a)}. The name is kept while {@code f} stays folded, or chains of such would multiply out. */
    private boolean namesCall(Equation equation) {
        return search.rewriter.reach != Reach.FUNCTIONS
                && Terms.head(equation.from()) instanceof Variable
                && Terms.head(equation.to()) instanceof Symbol function
                && !Terms.parts(equation.to()).isEmpty()
                && !clauses.hasRulesFor(function)
                && !search.isComputed(function)
                && !clauses.isFormula(equation.to())
                && (search.definitions.of(equation.to()) != null
                        || clauses.lemmas().definition(function) != null);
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
        Set<Term> terms = inPlay(context, goal);
        assume(context, types(context, terms));
        if (search.chains) {
            assume(context, search.chaining.consequences(context, terms));
        }
        if (search.chains && !clauses.isSideCondition(goal)) {
            boolean everywhere = search.rewriter.reach == Reach.FUNCTIONS;
            List<Term> calls = terms.stream()
                    .filter(term -> everywhere || Terms.contains(goal, term))
                    .toList();
            assume(context, search.chaining.unfoldings(context, calls));
        }
        finish(context);
        List<Step> results = new ArrayList<>();
        Instances instances = search.full ? new Instances(search, context, goal) : null;
        for (Context.Trigger trigger : context.triggers()) {
            if (!search.affords(trigger.clause)) {
                continue;
            }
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
        finish(context);
        if (search.chains) {
            assume(context, differences(context));
        }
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

    /** Two values that differ, and have one constructor, differ in a part. */
    private List<Step> differences(Context context) {
        List<Step> found = new ArrayList<>();
        for (Step known : context.knowns()) {
            Term formula = known.formula();
            if (Terms.head(formula) == clauses.negation() && !context.isSuperseded(known)) {
                Optional.ofNullable(search.rewriter.compareParts(
                                context, formula, Terms.parts(formula).get(0)))
                        .ifPresent(change -> found.add(change.forward().apply(known)));
            }
        }
        return found;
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

    private Set<Term> inPlay(Context context, Term goal) {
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
        return terms;
    }

    /** A term's type brings its invariant with it. */
    private List<Step> types(Context context, Set<Term> terms) {
        return clauses.hasTyping()
                ? terms.stream()
                        .flatMap(term -> search.typing.infer(context, term, Effort.SHALLOW).stream()
                                .limit(1))
                        .toList()
                : List.of();
    }
}
