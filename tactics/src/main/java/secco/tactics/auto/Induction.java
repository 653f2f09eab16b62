package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * Sets up a proof by induction. What is assumed of the subject moves into the goal first, so that the induction covers
 * it, and so may other variables, which makes the induction hypothesis stronger.
 */
final class Induction {
    private static final int SUBJECTS = 3;
    private static final int STEPS_PER_TRY = 40_000;

    private final Search search;
    private final Clauses clauses;

    Induction(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    /** Tries the goal as it stands, since its parts may need each other, and then each part that it leads to. */
    @Nullable
    Step anywhere(Context context, Term goal, Premises.Prover cases) {
        Change normal = search.definitions.normalise(goal);
        Step proof = normal.back(any(context, normal.result(), cases));
        return proof != null
                ? proof
                : new Decomposition(
                                search, (inner, part) -> part.equals(normal.result()) ? null : any(inner, part, cases))
                        .prove(context, goal);
    }

    /** Tries the goal's variables in turn, alone and then with the others general. */
    private @Nullable Step any(Context context, Term goal, Premises.Prover cases) {
        List<Term> variables = Terms.heads(goal).stream()
                .filter(head ->
                        head instanceof Variable variable && variable.shape().equals(Shape.EXPRESSION))
                .<Term>map(Head::of)
                .toList();
        List<Term> subjects = variables.stream()
                .filter(variable -> scheme(context, variable) != null)
                .limit(SUBJECTS)
                .toList();
        for (List<Term> general : variables.size() > 1 ? List.of(List.<Term>of(), variables) : List.of(variables)) {
            for (Term subject : subjects) {
                Step proof = search.within(STEPS_PER_TRY, () -> on(context, goal, subject, general, cases));
                if (proof != null) {
                    return proof;
                }
            }
        }
        return null;
    }

    /** The goal must be in normal form. */
    @Nullable
    Step on(Context context, Term goal, Term subject, List<Term> general, Premises.Prover cases) {
        Context.Trigger scheme = scheme(context, subject);
        if (scheme == null) {
            return null;
        }
        List<Step> moved = new ArrayList<>();
        Map<Term, Step> bound = new LinkedHashMap<>();
        for (Step hypothesis : context.hypotheses()) {
            Term formula = hypothesis.formula();
            Term typed = clauses.isTyping(formula) ? Clauses.subject(formula) : formula;
            if (!typed.equals(subject) && general.contains(typed) && !bound.containsKey(typed)) {
                bound.put(typed, hypothesis);
            } else if (!formula.equals(scheme.known.formula())
                    && (Terms.contains(formula, subject)
                            || general.stream().anyMatch(v -> Terms.contains(formula, v)))) {
                moved.add(0, hypothesis);
            }
        }
        return revert(goal, moved, List.copyOf(bound.values()), claim -> {
            Variable predicate = (Variable) requireNonNull(Terms.head(scheme.clause.conclusion()));
            Bindings bindings = scheme.bindings.with(predicate, Abstraction.over(subject.toString(), subject, claim));
            return search.premises.rest(context, scheme.clause, bindings, List.of(scheme.known), cases);
        });
    }

    /** The rule for the narrowest type of the subject that has one. */
    private Context.@Nullable Trigger scheme(Context context, Term subject) {
        for (Step typing :
                clauses.hasTyping() ? search.typing.infer(context, subject, Effort.SHALLOW) : List.<Step>of()) {
            for (Clause clause : clauses.find(Role.INDUCTION, typing.formula())) {
                Bindings bindings = clause.match(clause.hypothesis(0), typing.formula());
                if (bindings != null
                        && bindings.isFree(Terms.head(clause.conclusion()))
                        && Terms.parts(clause.conclusion()).equals(List.of(Clauses.subject(clause.hypothesis(0))))) {
                    return new Context.Trigger(Role.INDUCTION, clause, bindings, typing, 0);
                }
            }
        }
        return null;
    }

    /** Proves the goal from the claim that it holds under some assumptions, for all values of some typed variables. */
    @Nullable
    Step revert(Term goal, List<Step> assumptions, List<Step> typings, Function<Term, @Nullable Step> prove) {
        boolean assumes = !assumptions.isEmpty();
        if (!assumes && typings.isEmpty()) {
            return prove.apply(goal);
        }
        Step known = (assumes ? assumptions : typings).get(0);
        Term variable = assumes ? null : Clauses.subject(known.formula());
        Term value = variable == null ? goal : Abstraction.over(variable.toString(), variable, goal);
        for (Clause clause : clauses.all(Role.FORWARD)) {
            Bindings bindings = eliminating(clause, known.formula(), value);
            if (bindings != null) {
                Step proof = revert(
                        bindings.apply(clause.hypothesis(0)),
                        assumes ? assumptions.subList(1, assumptions.size()) : assumptions,
                        assumes ? typings : typings.subList(1, typings.size()),
                        prove);
                return proof == null ? null : clause.apply(bindings, List.of(proof, known));
            }
        }
        return null;
    }

    /** Fits a rule shaped like the elimination of an implication or, for an abstracted goal, of a universal quantifier. */
    private @Nullable Bindings eliminating(Clause clause, Term known, Term goal) {
        boolean fits = clause.hypotheses().size() == 2
                && clause.hypotheses().stream().allMatch(Sequent::isFormula)
                && clause.unbound().isFree(Terms.head(clause.conclusion()))
                && (goal instanceof Abstraction
                        ? clauses.isTyping(clause.hypothesis(1))
                        : clause.unbound().isFree(Terms.head(clause.hypothesis(1))));
        Bindings bindings = fits ? clause.match(clause.hypothesis(1), known) : null;
        if (bindings == null
                || !(Terms.head(clause.conclusion()) instanceof Variable result)
                || !result.shape().equals(goal.shape())
                || !bindings.isFree(result)) {
            return null;
        }
        bindings = bindings.with(result, goal);
        return bindings.determines(clause.hypothesis(0)) ? bindings : null;
    }
}
