package secco.logics.constructive;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.logics.constructive.Calculus.Law;
import secco.logics.constructive.Calculus.Sign;
import secco.logics.constructive.Formula.Kind;
import secco.tactics.match.Terms;

/** Numbers formulas, and tells the solver every rule about them that needs no box. */
final class Clauses {
    final Calculus calculus;
    final Solver solver;

    private final Theory theory;
    private final Budget budget;
    private final Map<Term, Formula> formulas = new HashMap<>();
    private final Map<Term, Integer> generations = new HashMap<>();
    private final BitSet eliminated = new BitSet();
    private final BitSet introduced = new BitSet();

    Clauses(Calculus calculus, Theory theory, Budget budget) {
        this.calculus = calculus;
        this.theory = theory;
        this.budget = budget;
        Formula falsity = new Formula(0, calculus.make(Sign.FALSE), Kind.FALSITY, List.of());
        formulas.put(falsity.term(), falsity);
        this.solver = new Solver(falsity, budget);
    }

    /** Whether every formula so far is made by the connectives from atoms about which the logic says nothing. */
    boolean arePropositional() {
        return formulas.values().stream().allMatch(formula -> switch (formula.kind()) {
            case UNIVERSAL, EXISTENTIAL -> false;
            case ATOM -> !calculus.is(Sign.EQUALS, formula.term()) && !Terms.any(formula.term(), this::isDefined);
            default -> true;
        });
    }

    /** How many instantiations, one upon another, it took to reach a term. Those of the goal took none. */
    int generation(Term term) {
        return generations.getOrDefault(term, 0);
    }

    @Nullable
    Formula find(Term term) {
        return formulas.get(term);
    }

    /** The generation is that of the parts which are new. */
    Formula formula(Term term, int generation) {
        Formula formula = formulas.get(term);
        if (formula == null) {
            date(term, generation);
            Kind kind = kind(term);
            List<Formula> parts = parts(term, kind).stream()
                    .map(part -> formula(part, generation))
                    .toList();
            formula = new Formula(formulas.size(), term, kind, parts);
            formulas.put(term, formula);
            solver.declare(formula);
        }
        return formula;
    }

    private void date(Term term, int generation) {
        budget.spend(Budget.TERM);
        if (generations.putIfAbsent(term, generation) == null) {
            Terms.parts(term).forEach(part -> date(part, generation));
        }
    }

    private Kind kind(Term term) {
        if (calculus.is(Sign.AND, term) || calculus.is(Sign.IFF, term)) {
            return Kind.CONJUNCTION;
        }
        if (calculus.is(Sign.IMPLIES, term) || calculus.is(Sign.NOT, term)) {
            return Kind.IMPLICATION;
        }
        if (calculus.is(Sign.OR, term)) {
            return Kind.DISJUNCTION;
        }
        if (definition(term) != null) {
            return Kind.DEFINED;
        }
        if (calculus.is(Sign.FORALL, term)) {
            return Kind.UNIVERSAL;
        }
        return calculus.is(Sign.EXISTS, term) ? Kind.EXISTENTIAL : Kind.ATOM;
    }

    private List<Term> parts(Term term, Kind kind) {
        List<Term> parts = Terms.parts(term);
        if (calculus.is(Sign.IFF, term)) {
            return List.of(
                    calculus.make(Sign.IMPLIES, parts.get(0), parts.get(1)),
                    calculus.make(Sign.IMPLIES, parts.get(1), parts.get(0)));
        }
        if (calculus.is(Sign.NOT, term)) {
            return List.of(parts.get(0), calculus.make(Sign.FALSE));
        }
        return switch (kind) {
            case CONJUNCTION, DISJUNCTION, IMPLICATION -> parts;
            case DEFINED -> List.of(Terms.unfold(term, requireNonNull(definition(term))));
            default -> List.of();
        };
    }

    /** The outermost definition in an atom or in a quantifier's type, unless it is recursive. */
    private @Nullable Definition definition(Term term) {
        if (calculus.is(Sign.FORALL, term) || calculus.is(Sign.EXISTS, term)) {
            return definition(Terms.parts(term).get(0));
        }
        budget.spend(1);
        Definition found = Terms.head(term) instanceof Symbol symbol
                ? theory.definition(symbol).filter(d -> !d.isRecursive()).orElse(null)
                : null;
        for (Term part : Terms.parts(term)) {
            found = found != null ? found : definition(part);
        }
        return found;
    }

    private boolean isDefined(Term term) {
        return term instanceof Application use
                && use.head() instanceof Symbol symbol
                && theory.definition(symbol).isPresent();
    }

    /** Says what follows from a formula. */
    Formula eliminate(Formula formula) {
        if (eliminated.get(formula.number())) {
            return formula;
        }
        eliminated.set(formula.number());
        switch (formula.kind()) {
            case CONJUNCTION -> {
                boolean iff = calculus.is(Sign.IFF, formula.term());
                connective(iff ? Law.IFF_E_RIGHT : Law.AND_E_RIGHT, formula);
                connective(iff ? Law.IFF_E_LEFT : Law.AND_E_LEFT, formula);
            }
            case DISJUNCTION -> solver.add(Clause.restating(formula, formula.parts()));
            case IMPLICATION -> connective(calculus.is(Sign.NOT, formula.term()) ? Law.NOT_E : Law.IMPLIES_E, formula);
            case DEFINED ->
                reword(
                        formula,
                        formula.left(),
                        new Justification.ByUnfolding(requireNonNull(definition(formula.term()))));
            default -> {}
        }
        if (formula.kind() == Kind.IMPLICATION) {
            introduce(formula.left());
            eliminate(formula.right());
        } else {
            formula.parts().forEach(this::eliminate);
        }
        return formula;
    }

    /** Says what a formula follows from. */
    Formula introduce(Formula formula) {
        if (introduced.get(formula.number())) {
            return formula;
        }
        introduced.set(formula.number());
        switch (formula.kind()) {
            case CONJUNCTION -> connective(calculus.is(Sign.IFF, formula.term()) ? Law.IFF_I : Law.AND_I, formula);
            case DISJUNCTION -> {
                connective(Law.OR_I_RIGHT, formula);
                connective(Law.OR_I_LEFT, formula);
            }
            case IMPLICATION -> {
                List<Formula> consequent = List.of(formula.right());
                Clause repetition = Clause.restating(formula.right(), consequent);
                solver.add(new Clause(
                        consequent, List.of(formula), new Clause.Discharge(Opening.of(formula), repetition)));
            }
            case DEFINED ->
                reword(
                        formula.left(),
                        formula,
                        new Justification.ByFolding(requireNonNull(definition(formula.term()))));
            default -> {}
        }
        if (formula.kind() == Kind.IMPLICATION) {
            eliminate(formula.left());
            introduce(formula.right());
        } else {
            formula.parts().forEach(this::introduce);
        }
        return formula;
    }

    /** Adds a known line, and gives its formula. */
    Formula know(Step known) {
        Formula formula = eliminate(formula(known.formula(), 0));
        solver.add(new Clause(List.of(), List.of(formula), new Clause.Primitive((premises, renaming) -> known)));
        return formula;
    }

    /** Adds an instance of a schema whose hypotheses are formulas. */
    Clause instance(Schema schema, List<Term> values, int generation) {
        Instantiation instantiation = schema.instantiation(values);
        budget.spend(Budget.TERM * 10);
        Clause clause = new Clause(
                schema.statement().hypotheses().stream()
                        .map(hypothesis -> formula(instantiation.apply(hypothesis.conclusion()), generation))
                        .toList(),
                List.of(formula(instantiation.apply(schema.statement().conclusion()), generation)),
                new Clause.Primitive((premises, renaming) ->
                        schema.apply(values.stream().map(renaming).toList(), premises)));
        solver.add(clause);
        return clause;
    }

    private void connective(Law law, Formula formula) {
        instance(calculus.rule(law), Terms.parts(formula.term()), generation(formula.term()));
    }

    private void reword(Formula from, Formula to, Justification justification) {
        solver.add(new Clause(
                List.of(from),
                List.of(to),
                new Clause.Primitive(
                        (premises, renaming) -> new Line(renaming.apply(to.term()), justification, premises))));
    }
}
