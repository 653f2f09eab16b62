package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Sequent;
import secco.kernel.Shape;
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
        Context.Trigger witness = choose(
                context,
                goal,
                trigger ->
                        trigger.generation <= 1 && trigger.clause.hypotheses().size() <= 2);
        return witness != null ? witness : settling(context, goal);
    }

    Context.@Nullable Trigger settling(Context context, Term goal) {
        return choose(context, goal, trigger -> settlesVariable(trigger, goal));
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

    /** Of the knowns left to take apart that pass a test, the oldest that shares most with the goal. */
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
            int age = best == null ? 0 : Math.max(1, best.generation) - Math.max(1, trigger.generation);
            if (trigger.role == Role.ELIM && age >= 0 && test.test(trigger) && !isIdle(context, trigger)) {
                long share = parts.stream()
                        .filter(part -> Terms.contains(trigger.known.formula(), part))
                        .count();
                if (age > 0 || share > bestShare) {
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
                || search.rewriter.simplify(context, trigger.known.formula(), formula -> true) != null
                || (search.full && hasWitness(context, trigger));
    }

    /** Naming a second witness gains nothing, and may go on for ever. */
    private boolean hasWitness(Context context, Context.Trigger trigger) {
        boolean found = trigger.clause.hypotheses().stream()
                        .anyMatch(box -> !box.variables().isEmpty())
                && search.backward(context, trigger.known.formula(), Role.BACKWARD, Effort.SHALLOW) != null;
        if (found) {
            context.spend(trigger);
        }
        return found;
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
                    || (box.variables().isEmpty()
                            && proof.formula().equals(goal)
                            && !Support.cites(proof, box.hypotheses()))) {
                return proof;
            }
            premises.add(hypothesis.isFormula() ? proof : box.close(proof));
        }
        return clause.apply(bindings, premises);
    }

    /** Splits on the first part of the goal that has cases or, failing that, on the known that shares most with it. */
    @Nullable
    Step atHand(Context outer, Term goal, Premises.Prover prover) {
        return search.premises.commit(outer, splits(goal), prover, () -> {
            Context.Trigger known = choose(outer, goal, trigger -> true);
            Bindings bindings = known == null ? null : Matcher.first(known.clause.conclusion(), goal, known.bindings);
            if (known == null || bindings == null) {
                return null;
            }
            Context context = new Context(outer);
            context.spend(known);
            return search.premises.rest(context, known.clause, bindings, List.of(known.known), prover);
        });
    }

    /** Splits on each of the terms in turn, by the last rule for cases whose side conditions hold of it. */
    @Nullable
    Step of(List<Term> terms, Context context, Term goal, Premises.Prover prover) {
        if (terms.isEmpty()) {
            return prover.prove(context, goal);
        }
        List<Map.Entry<Clause, Bindings>> ways = new ArrayList<>();
        for (Map.Entry<Clause, Bindings> way : search.matching(Role.CASES, goal)) {
            Variable subject = way.getKey().variables().get(0);
            if (way.getValue().isFree(subject) && subject.shape().equals(Shape.EXPRESSION)) {
                ways.add(Map.entry(way.getKey(), way.getValue().with(subject, terms.get(0))));
            }
        }
        return search.premises.commit(
                context, ways, (inner, part) -> of(terms.subList(1, terms.size()), inner, part, prover), () -> null);
    }

    /** The ways to split on a part of a known, which leave the goal as it is, and assume something new in each case. */
    List<Map.Entry<Clause, Bindings>> splitsOfKnowns(Context context, Term goal) {
        List<Map.Entry<Clause, Bindings>> ways = new ArrayList<>();
        for (Step known : context.knowns()) {
            if (!context.isSuperseded(known)) {
                ways.addAll(splits(known.formula(), part -> new Abstraction("x", goal)));
            }
        }
        ways.removeIf(way ->
                way.getKey().hypotheses().stream().anyMatch(box -> assumesNothingNew(context, box, way.getValue())));
        return ways;
    }

    /** The clauses that split the goal on one of its parts, outermost part first, each with its bindings. */
    List<Map.Entry<Clause, Bindings>> splits(Term goal) {
        return splits(goal, part -> Abstraction.over("x", part, goal));
    }

    private List<Map.Entry<Clause, Bindings>> splits(Term formula, UnaryOperator<Term> goalAround) {
        List<Map.Entry<Clause, Bindings>> splits = new ArrayList<>();
        Terms.each(formula, part -> {
            for (Clause clause :
                    Terms.isClosedExpression(part) ? search.clauses.find(Role.SPLIT, part) : List.<Clause>of()) {
                Bindings bindings =
                        clause.match(Terms.parts(clause.conclusion()).get(0), part);
                if (bindings != null) {
                    Variable whole = (Variable) requireNonNull(Terms.head(clause.conclusion()));
                    splits.add(0, Map.entry(clause, bindings.with(whole, goalAround.apply(part))));
                }
            }
        });
        return splits;
    }
}
