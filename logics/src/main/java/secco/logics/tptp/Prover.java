package secco.logics.tptp;

import java.util.Optional;
import secco.kernel.Step;
import secco.logics.constructive.Constructive;
import secco.logics.resolution.Resolution;
import secco.tactics.Goal;
import secco.tactics.Tactic;
import secco.tactics.auto.Auto;

/** The search that suits a logic, for one problem. It remembers whether the problem turned out to have a countermodel. */
final class Prover implements Tactic {
    private final Logic logic;
    private boolean disproved;

    Prover(Logic logic) {
        this.logic = logic;
    }

    @Override
    public String name() {
        return "tptp";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        if (logic.inherits("Classical") || logic.inherits("LPF")) {
            return new Resolution().prove(goal);
        }
        return logic.inherits("Intuitionistic") ? new Constructive().prove(goal) : new Auto().prove(goal);
    }

    boolean hasDisproved() {
        return disproved && logic.isShipped();
    }
}
