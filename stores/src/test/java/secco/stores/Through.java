package secco.stores;

import java.util.List;
import java.util.Optional;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** A tactic that repeats the known which is its one term. */
public final class Through implements Tactic {
    @Override
    public String name() {
        return "through";
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return goal.knowns().stream()
                .filter(known -> goal.terms().equals(List.of(known.formula())))
                .findFirst()
                .map(known -> new Line(known.formula(), new Justification.ByRepetition(), List.of(known)));
    }
}
