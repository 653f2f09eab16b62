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
            Resolution.Outcome outcome = Resolution.persist(goal);
            disproved = outcome.saturated();
            return outcome.proof();
        }
        if (!logic.inherits("Intuitionistic")) {
            return new Auto().prove(goal);
        }
        Optional<Step> proof = new Constructive().prove(goal);
        disproved = proof.isEmpty() && Constructive.hasCountermodel(goal);
        return proof;
    }

    boolean hasDisproved() {
        return disproved && logic.isShipped();
    }
}
