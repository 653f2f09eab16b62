package secco.logics.constructive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.constructive.Calculus.Law;
import secco.logics.constructive.Calculus.Sign;
import secco.tactics.match.Terms;

/**
 * Turns the derivation of a clause into natural deduction. An atom that propagation made true is a step. One that it
 * made false is an exit: a way from a step for that atom to the goal. A clause that is used once is derived where it is
 * used, and any other becomes the lemma {@code A ⇒ B ⇒ C ∨ D}.
 */
final class Replay {
    /** @param names the variables of the enclosing boxes, by the eigenvariables that they stand for */
    private record Frame(
            Term goal, Map<Variable, Term> names, Map<Formula, Step> steps, Map<Formula, UnaryOperator<Step>> exits) {
        Frame(Term goal, Map<Variable, Term> names) {
            this(goal, names, new HashMap<>(), new HashMap<>());
        }

        Step step(Formula formula) {
            return requireNonNull(steps.get(formula));
        }

        UnaryOperator<Step> exit(Formula formula) {
            return requireNonNull(exits.get(formula));
        }
    }

    private final Calculus calculus;
    private final Set<Variable> eigenvariables;
    private final Map<Clause, Integer> uses = new HashMap<>();
    private final Map<Term, Step> lemmas = new HashMap<>();

    Replay(Calculus calculus, Set<Variable> eigenvariables) {
        this.calculus = calculus;
        this.eigenvariables = eigenvariables;
    }

    /** For a clause that has no antecedent, and no succedent but the goal. */
    Step prove(Clause clause, Term goal) {
        count(clause);
        Frame frame = new Frame(goal, Map.of());
        clause.succedents.forEach(succedent -> frame.exits.put(succedent, UnaryOperator.identity()));
        return use(clause, frame);
    }

    private void count(Clause clause) {
        if (uses.merge(clause, 1, Integer::sum) > 1) {
            return;
        }
        if (clause.origin instanceof Clause.Resolution resolution) {
            resolution.reasons().forEach(this::count);
        } else if (clause.origin instanceof Clause.Discharge discharge) {
            count(discharge.inner());
        }
    }

    /** The frame's goal, by a clause for whose antecedents it has steps, and for whose succedents it has exits. */
    private Step use(Clause clause, Frame frame) {
        Budget.heedInterruption();
        List<Step> premises = clause.antecedents.stream().map(frame::step).toList();
        if (clause.origin instanceof Clause.Primitive primitive) {
            Step step = primitive.inference().from(premises, term -> rename(term, frame.names));
            return cases(step, clause.succedents, frame);
        }
        if (uses.getOrDefault(clause, 0) == 1) {
            return derive(clause, frame);
        }
        Step step = lemma(clause, frame.names);
        for (Step premise : premises) {
            step = modusPonens(step, premise);
        }
        return cases(step, clause.succedents, frame);
    }

    private Step derive(Clause clause, Frame frame) {
        if (clause.origin instanceof Clause.Discharge discharge) {
            return cases(discharge(discharge, clause, frame), clause.succedents, frame);
        }
        Clause.Resolution resolution = (Clause.Resolution) clause.origin;
        Map<Formula, Integer> taken = new HashMap<>();
        resolution.reasons().forEach(reason -> reason.succedents.forEach(exit -> taken.merge(exit, 1, Integer::sum)));
        Frame inner = new Frame(frame.goal, frame.names);
        clause.antecedents.forEach(antecedent -> inner.steps.put(antecedent, frame.step(antecedent)));
        clause.succedents.forEach(succedent -> addExit(succedent, frame.exit(succedent), taken, inner));
        return propagate(resolution, 0, taken, inner);
    }

    private Step propagate(Clause.Resolution resolution, int position, Map<Formula, Integer> taken, Frame frame) {
        Clause reason = resolution.reasons().get(position);
        if (position == resolution.pivots().size()) {
            return use(reason, frame);
        }
        Formula pivot = resolution.pivots().get(position);
        Supplier<Step> rest = () -> propagate(resolution, position + 1, taken, frame);
        if (reason.succedents.contains(pivot)) {
            frame.exits.put(pivot, given(pivot, frame, rest));
            return use(reason, frame);
        }
        addExit(pivot, given(pivot, frame, () -> use(reason, frame)), taken, frame);
        return rest.get();
    }

    private static UnaryOperator<Step> given(Formula formula, Frame frame, Supplier<Step> rest) {
        return step -> {
            frame.steps.put(formula, step);
            return rest.get();
        };
    }

    /** An exit that is taken more than once is proved once, as an implication. */
    private void addExit(Formula formula, UnaryOperator<Step> exit, Map<Formula, Integer> taken, Frame frame) {
        Term term = rename(formula.term(), frame.names);
        if (term.equals(frame.goal)) {
            frame.exits.put(formula, UnaryOperator.identity());
        } else if (taken.getOrDefault(formula, 0) > 1) {
            Step implication = implication(term, exit);
            frame.exits.put(formula, step -> modusPonens(implication, step));
        } else {
            frame.exits.put(formula, exit);
        }
    }

    /** The frame's goal, from a step for the disjunction of some formulas that have exits. */
    private Step cases(Step step, List<Formula> disjuncts, Frame frame) {
        if (step.formula().equals(frame.goal)) {
            return step;
        }
        if (disjuncts.isEmpty()) {
            return by(Law.FALSE_E, List.of(frame.goal), step);
        }
        if (disjuncts.size() == 1) {
            return frame.exit(disjuncts.get(0)).apply(step);
        }
        List<Term> parts = Terms.parts(step.formula());
        return by(
                Law.OR_E,
                List.of(parts.get(0), parts.get(1), frame.goal),
                step,
                box(parts.get(0), first -> cases(first, disjuncts.subList(0, 1), frame)),
                box(parts.get(1), others -> cases(others, disjuncts.subList(1, disjuncts.size()), frame)));
    }

    private Step discharge(Clause.Discharge discharge, Clause clause, Frame frame) {
        Opening opening = discharge.opening();
        Term principal = rename(opening.principal().term(), frame.names);
        List<Term> parts = Terms.parts(principal);
        Map<Variable, Term> names = new HashMap<>(frame.names);
        List<Variable> variables = new ArrayList<>();
        for (Variable eigenvariable : opening.variables()) {
            Variable variable = new Variable(((Abstraction) parts.get(1)).hint());
            variables.add(variable);
            names.put(eigenvariable, variable.of());
        }
        Frame inner = new Frame(rename(opening.goal().term(), names), names);
        clause.antecedents.forEach(antecedent -> inner.steps.put(antecedent, frame.step(antecedent)));
        inner.exits.put(opening.goal(), UnaryOperator.identity());
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (Formula assumed : opening.assumed()) {
            Hypothesis hypothesis = new Hypothesis(Sequent.of(rename(assumed.term(), names)));
            hypotheses.add(hypothesis);
            inner.steps.put(assumed, hypothesis);
        }
        Box box = box(variables, hypotheses, use(discharge.inner(), inner));
        return switch (opening.principal().kind()) {
            case UNIVERSAL ->
                by(
                        Law.FORALL_I,
                        List.of(parts.get(1), parts.get(0), variables.get(0).of()),
                        box);
            case EXISTENTIAL ->
                by(
                        Law.EXISTS_E,
                        List.of(
                                parts.get(1),
                                parts.get(0),
                                inner.goal,
                                variables.get(0).of()),
                        frame.step(opening.principal()),
                        box);
            default -> by(calculus.is(Sign.NOT, principal) ? Law.NOT_I : Law.IMPLIES_I, parts, box);
        };
    }

    /** Its proof mentions no variable that it does not, so that it holds wherever it can be stated. */
    private Step lemma(Clause clause, Map<Variable, Term> outerNames) {
        List<Term> disjuncts = clause.succedents.stream()
                .map(succedent -> rename(succedent.term(), outerNames))
                .toList();
        Term statement = disjunction(disjuncts);
        for (int i = clause.antecedents.size() - 1; i >= 0; i--) {
            statement =
                    calculus.make(Sign.IMPLIES, rename(clause.antecedents.get(i).term(), outerNames), statement);
        }
        Step lemma = lemmas.get(statement);
        if (lemma == null) {
            Map<Variable, Term> names = new HashMap<>(outerNames);
            names.keySet()
                    .removeIf(variable -> Stream.concat(clause.antecedents.stream(), clause.succedents.stream())
                            .noneMatch(formula -> Terms.mentions(formula.term(), List.of(variable))));
            Frame frame = new Frame(disjunction(disjuncts), names);
            for (int i = 0; i < disjuncts.size(); i++) {
                int position = i;
                frame.exits.put(clause.succedents.get(i), step -> inject(step, position, disjuncts.size(), frame.goal));
            }
            lemma = assuming(clause, 0, frame);
            lemmas.put(statement, lemma);
        }
        return lemma;
    }

    private Step assuming(Clause clause, int position, Frame frame) {
        if (position == clause.antecedents.size()) {
            return derive(clause, frame);
        }
        Formula antecedent = clause.antecedents.get(position);
        return implication(
                rename(antecedent.term(), frame.names),
                given(antecedent, frame, () -> assuming(clause, position + 1, frame)));
    }

    private Term disjunction(List<Term> disjuncts) {
        if (disjuncts.size() < 2) {
            return disjuncts.isEmpty() ? calculus.make(Sign.FALSE) : disjuncts.get(0);
        }
        return calculus.make(Sign.OR, disjuncts.get(0), disjunction(disjuncts.subList(1, disjuncts.size())));
    }

    private Step inject(Step step, int position, int size, Term disjunction) {
        if (size == 1) {
            return step;
        }
        List<Term> parts = Terms.parts(disjunction);
        return position == 0
                ? by(Law.OR_I_RIGHT, parts, step)
                : by(Law.OR_I_LEFT, parts, inject(step, position - 1, size - 1, parts.get(1)));
    }

    /** An eigenvariable that no enclosing box stands for may be any term. */
    private Term rename(Term term, Map<Variable, Term> names) {
        if (eigenvariables.isEmpty()) {
            return term;
        }
        return Terms.head(term) instanceof Variable variable && eigenvariables.contains(variable)
                ? names.getOrDefault(variable, calculus.make(Sign.FALSE))
                : term.map(part -> rename(part, names));
    }

    private Step modusPonens(Step implication, Step antecedent) {
        return by(Law.IMPLIES_E, Terms.parts(implication.formula()), implication, antecedent);
    }

    private Step implication(Term antecedent, UnaryOperator<Step> proof) {
        Box box = box(antecedent, proof);
        return by(Law.IMPLIES_I, List.of(antecedent, box.formula()), box);
    }

    private Step by(Law law, List<Term> values, Step... premises) {
        return calculus.rule(law).apply(values, List.of(premises));
    }

    private static Box box(Term assumed, UnaryOperator<Step> proof) {
        Hypothesis hypothesis = new Hypothesis(Sequent.of(assumed));
        return box(List.of(), List.of(hypothesis), proof.apply(hypothesis));
    }

    private static Box box(List<Variable> variables, List<Hypothesis> hypotheses, Step result) {
        Line conclusion = new Line(result.formula(), new Justification.ByRepetition(), List.of(result));
        return new Box(variables, hypotheses, List.of(), conclusion);
    }
}
