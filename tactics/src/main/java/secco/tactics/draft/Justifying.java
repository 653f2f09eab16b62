package secco.tactics.draft;

import java.util.ArrayList;
import java.util.List;
import secco.kernel.Computation;
import secco.kernel.Definition;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Refusal;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;
import secco.tactics.match.Terms;

/** Finds the explicit justification of a line that calls no tactic. */
final class Justifying {
    private Justifying() {}

    static Justification line(Theory theory, Part.Assertion line, List<Step> premises) throws Objected {
        Term formula = line.formula();
        Reason reason = line.reason();
        if (reason instanceof Reason.ByRule by) {
            return new Justification.ByRule(by.rule(), instantiate(by.rule().statement(), formula, premises));
        }
        if (reason instanceof Reason.BySequent) {
            if (!(premises.get(0) instanceof Hypothesis sequent)) {
                throw new Objected(new Objection.Other("only a hypothesis of the rule can be used as a sequent"));
            }
            return new Justification.BySequent(
                    instantiate(sequent.claim(), formula, premises.subList(1, premises.size())));
        }
        if (reason instanceof Reason.ByDefinition by) {
            return byDefinition(formula, by, formulaOf(premises.get(0)));
        }
        if (reason instanceof Reason.ByComputation) {
            confirm(Computation.verify(theory, formula).isPresent(), "computation does not show that it is true");
            return new Justification.ByComputation();
        }
        if (reason instanceof Reason.ByOracle by) {
            Sequent claim = new Sequent(List.of(), claims(premises), formula);
            confirm(by.oracle().accepts(theory, claim), "the oracle does not accept it");
            return new Justification.ByOracle(by.oracle());
        }
        if (reason instanceof Reason.Faulty faulty) {
            throw new Objected(new Objection.Other(faulty.problem()));
        }
        if (!formulaOf(premises.get(0)).equals(formula)) {
            throw new Objected(
                    new Refusal.Mismatch(Sequent.of(formula), premises.get(0).claim()));
        }
        return new Justification.ByRepetition();
    }

    static List<Sequent> claims(List<Step> steps) {
        List<Sequent> claims = new ArrayList<>(steps.size());
        for (int i = 0; i < steps.size(); i++) {
            claims.add(steps.get(i).claim());
        }
        return claims;
    }

    private static Instantiation instantiate(Sequent statement, Term formula, List<Step> premises) throws Objected {
        if (statement.hypotheses().size() != premises.size()) {
            throw new Objected(new Refusal.WrongCount(statement.hypotheses().size(), premises.size()));
        }
        Citation citation = Citation.of(statement, formula, claims(premises));
        Bindings bindings = citation.first();
        if (bindings == null) {
            throw new Objected(Objection.to(citation));
        }
        return bindings.instantiation();
    }

    private static Justification byDefinition(Term formula, Reason.ByDefinition by, Term cited) throws Objected {
        Definition definition = by.definition();
        Term folded = by.folds() ? formula : cited;
        Term unfolded = by.folds() ? cited : formula;
        if (!definition.unfolds(folded, unfolded)) {
            throw new Objected(
                    new Refusal.Mismatch(Sequent.of(Terms.unfoldOutermost(folded, definition)), Sequent.of(unfolded)));
        }
        return by.folds() ? new Justification.ByFolding(definition) : new Justification.ByUnfolding(definition);
    }

    private static Term formulaOf(Step step) throws Objected {
        confirm(step.claim().isFormula(), "a box or sequent is cited where a line is needed");
        return step.formula();
    }

    private static void confirm(boolean holds, String otherwise) throws Objected {
        if (!holds) {
            throw new Objected(new Objection.Other(otherwise));
        }
    }
}
