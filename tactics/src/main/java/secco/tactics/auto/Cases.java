package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** Opens boxes for a goal that is stuck: for the witness or the cases of a known, or for the cases of a part of the goal. */
final class Cases {
    private final Search search;

    Cases(Search search) {
        this.search = search;
    }

    /** A known that needs one box, or whose first case says what a variable of the goal is. Neither can wait for much. */
    Context.@Nullable Trigger urgent(Context context, Term goal) {
        Context.Trigger witness =
                choose(context, goal, trigger -> trigger.clause.hypotheses().size() <= 2);
        return witness != null ? witness : choose(context, goal, trigger -> settlesVariable(trigger, goal));
    }

    private boolean settlesVariable(Context.Trigger trigger, Term goal) {
        return trigger.clause.hypotheses().stream()
                .filter(box -> box.variables().isEmpty())
                .flatMap(box -> box.hypotheses().stream())
                .limit(1)
                .map(assumed -> trigger.bindings.apply(assumed.conclusion()))
                .anyMatch(assumed ->
                        !search.clauses.find(Role.SUBSTITUTION, assumed).isEmpty()
                                && Terms.parts(assumed).size() == 2
                                && Terms.head(Terms.parts(assumed).get(0)) instanceof Variable variable
                                && Terms.mentions(goal, List.of(variable)));
    }

    /** Of the knowns left to take apart that pass a test, the one that shares most with the goal. */
    Context.@Nullable Trigger choose(Context context, Term goal, Predicate<Context.Trigger> test) {
        Set<Term> parts = new HashSet<>();
        Terms.each(goal, part -> {
            if (Terms.isClosedExpression(part)) {
                parts.add(part);
            }
        });
        Context.Trigger best = null;
        long bestShare = -1;
        for (Context.Trigger trigger : context.triggers()) {
            if (trigger.role == Role.ELIM && test.test(trigger) && !isIdle(context, trigger)) {
                long share = parts.stream()
                        .filter(part -> Terms.contains(trigger.known.formula(), part))
                        .count();
                if (share > bestShare) {
                    best = trigger;
                    bestShare = share;
                }
            }
        }
        return best;
    }

    /** Whether one of the cases would assume nothing new, or the known has been superseded by a simpler one. */
    private boolean isIdle(Context context, Context.Trigger trigger) {
        return trigger.clause.hypotheses().stream().anyMatch(box -> assumesNothingNew(context, box, trigger.bindings))
                || search.rewriter.simplify(context, trigger.known.formula(), formula -> true) != null;
    }

    static boolean assumesNothingNew(Context context, Sequent box, Bindings bindings) {
        return box.variables().isEmpty()
                && !box.hypotheses().isEmpty()
                && box.hypotheses().stream().allMatch(h -> context.knows(bindings.apply(h.conclusion())));
    }

    /** If one case is proved without its assumption, that proof serves for all. */
    @Nullable
    Step eliminate(Context outer, Context.Trigger trigger, Term goal, Effort effort) {
        Context context = new Context(outer);
        context.spend(trigger);
        Clause clause = trigger.clause;
        Bindings bindings = Matcher.first(clause.conclusion(), goal, trigger.bindings);
        if (bindings == null) {
            return search.prove(context, goal, effort);
        }
        List<Step> premises = new ArrayList<>(List.of(trigger.known));
        for (Sequent hypothesis :
                clause.hypotheses().subList(1, clause.hypotheses().size())) {
            Premises.Opened box = search.premises.open(context, hypothesis, bindings);
            if (box == null || !box.bindings().determines(hypothesis.conclusion())) {
                return null;
            }
            bindings = box.bindings();
            Step proof = search.prove(box.context(), bindings.apply(hypothesis.conclusion()), effort);
            if (proof == null
                    || (box.variables().isEmpty() && proof.formula().equals(goal) && !cites(proof, box.hypotheses()))) {
                return proof;
            }
            premises.add(hypothesis.isFormula() ? proof : box.close(proof));
        }
        return clause.apply(bindings, premises);
    }

    private static boolean cites(Step proof, List<Hypothesis> hypotheses) {
        Set<Step> seen = new HashSet<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(proof));
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            if (step instanceof Hypothesis && hypotheses.contains(step)) {
                return true;
            }
            if (seen.add(step)) {
                pending.addAll(
                        step instanceof Line line
                                ? line.premises()
                                : step instanceof Box box ? List.of(box.conclusion()) : List.of());
            }
        }
        return false;
    }

    /** The clauses that split the goal on one of its parts, outermost part first, each with its bindings. */
    List<Map.Entry<Clause, Bindings>> splits(Term goal) {
        List<Map.Entry<Clause, Bindings>> splits = new ArrayList<>();
        Terms.each(goal, part -> {
            for (Clause clause :
                    Terms.isClosedExpression(part) ? search.clauses.find(Role.SPLIT, part) : List.<Clause>of()) {
                Bindings bindings =
                        clause.match(Terms.parts(clause.conclusion()).get(0), part);
                if (bindings != null) {
                    Variable whole = (Variable) requireNonNull(Terms.head(clause.conclusion()));
                    splits.add(0, Map.entry(clause, bindings.with(whole, Abstraction.over("x", part, goal))));
                }
            }
        });
        return splits;
    }
}
