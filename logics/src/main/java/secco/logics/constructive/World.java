package secco.logics.constructive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A world of a countermodel, as a Hintikka set: those formulas of the solver's model that must be true, or false, for
 * what is given to hold and the goal to fail. The rest of the model is of no account, and no successor inherits it.
 */
final class World {
    final List<Formula> truths = new ArrayList<>();
    final List<Formula> falsehoods = new ArrayList<>();

    private final BitSet model;
    private final BitSet settled = new BitSet();

    World(BitSet model, List<Formula> given, Formula goal) {
        this.model = model;
        given.forEach(this::settle);
        settle(goal);
    }

    boolean verifies(Formula formula) {
        return settled.get(formula.number()) && holds(formula);
    }

    boolean falsifies(Formula formula) {
        return settled.get(formula.number()) && !holds(formula);
    }

    int size() {
        return truths.size() + falsehoods.size();
    }

    /** Accounts for a clause with one succedent, which the model satisfies. */
    void satisfy(Clause clause) {
        Formula succedent = clause.succedents.get(0);
        settle(
                holds(succedent)
                        ? succedent
                        : clause.antecedents.stream()
                                .filter(antecedent -> !holds(antecedent))
                                .findFirst()
                                .orElseThrow());
    }

    /** Takes in a formula, with the parts that account for its value in the model. */
    void settle(Formula formula) {
        if (settled.get(formula.number())) {
            return;
        }
        settled.set(formula.number());
        boolean holds = holds(formula);
        (holds ? truths : falsehoods).add(formula);
        switch (formula.kind()) {
            case CONJUNCTION, DISJUNCTION -> {
                if (holds == (formula.kind() == Formula.Kind.CONJUNCTION)) {
                    formula.parts().forEach(this::settle);
                } else {
                    settle(holds(formula.left()) == holds ? formula.left() : formula.right());
                }
            }
            case IMPLICATION -> {
                if (holds) {
                    settle(holds(formula.right()) ? formula.right() : formula.left());
                } else if (holds(formula.left())) {
                    formula.parts().forEach(this::settle);
                }
            }
            case DEFINED -> settle(formula.left());
            default -> {}
        }
    }

    private boolean holds(Formula formula) {
        return model.get(formula.number());
    }
}
