package secco.kernel;

import java.util.List;

/** Steps towards a conclusion, under new variables and hypotheses. A whole proof is a box too. */
public final class Box implements Step {
    private final Sequent claim;
    private final List<Hypothesis> hypotheses;
    private final List<Step> steps;
    private final Line conclusion;

    public Box(List<Variable> variables, List<Hypothesis> hypotheses, List<Step> steps, Line conclusion) {
        this.hypotheses = List.copyOf(hypotheses);
        this.steps = List.copyOf(steps);
        this.conclusion = conclusion;
        this.claim =
                new Sequent(variables, this.hypotheses.stream().map(Step::claim).toList(), conclusion.formula());
    }

    @Override
    public Sequent claim() {
        return claim;
    }

    public List<Variable> variables() {
        return claim.variables();
    }

    public List<Hypothesis> hypotheses() {
        return hypotheses;
    }

    public List<Step> steps() {
        return steps;
    }

    public Line conclusion() {
        return conclusion;
    }
}
