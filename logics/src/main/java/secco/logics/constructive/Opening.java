package secco.logics.constructive;

import java.util.ArrayList;
import java.util.List;
import secco.kernel.Variable;

/** The box that introduces an implication or a universal formula, or that eliminates an existential one. */
record Opening(Formula principal, List<Variable> variables, List<Formula> assumed, Formula goal) {
    static Opening of(Formula implication) {
        return new Opening(implication, List.of(), List.of(implication.left()), implication.right());
    }

    /** What is learnt from a clause that proves the goal. Only the assumed formulas may hold the box's variable. */
    Clause discharge(Clause inner) {
        List<Formula> antecedents = new ArrayList<>(inner.antecedents);
        antecedents.removeAll(assumed);
        boolean eliminates = principal.kind() == Formula.Kind.EXISTENTIAL;
        if (eliminates && antecedents.size() == inner.antecedents.size()) {
            return inner;
        }
        if (eliminates && !antecedents.contains(principal)) {
            antecedents.add(principal);
        }
        return new Clause(antecedents, List.of(eliminates ? goal : principal), new Clause.Discharge(this, inner));
    }
}
