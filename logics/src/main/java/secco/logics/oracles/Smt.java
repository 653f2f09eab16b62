package secco.logics.oracles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.auto.Auto;
import secco.tactics.auto.Consultant;
import secco.tactics.auto.Routine;
import secco.tactics.auto.Subgoal;

/** Asks Z3 which knowns and rules give a goal. It cites Z3 only if no kernel proof is found from those. */
public final class Smt implements Consultant {
    private final Z3 oracle = new Z3();

    @Override
    public String name() {
        return "smt";
    }

    /** Z3 is asked before definedness is proved, since it mostly fails sooner. */
    @Override
    public Optional<Step> prove(Goal goal) {
        if (!Z3.serves(goal.theory())) {
            return Optional.empty();
        }
        List<Step> premises = new ArrayList<>(goal.knowns());
        Relevance.of(goal).forEach(rule -> restatement(rule, goal).ifPresent(premises::add));
        return core(goal, premises).flatMap(core -> conclude(goal, premises, core));
    }

    /**
     * The kernel needs typings more than Z3 does. A failure of {@code auto} is paid for at every replay, so it is tried
     * only if it is spared most of the knowns, or if the oracle cannot be cited.
     */
    private Optional<Step> conclude(Goal goal, List<Step> premises, List<Step> core) {
        List<Step> needed = goal.knowns().stream()
                .filter(known ->
                        core.contains(known) || Shipped.name(known.formula()).endsWith(".typing"))
                .toList();
        Optional<Term> definedness = Z3.definedness(goal.theory(), goal.formula());
        List<Step> defined = definedness.flatMap(formula -> routinely(goal, formula)).stream()
                .toList();
        Goal narrowed = new Subgoal(
                goal,
                goal.formula(),
                Stream.concat(needed.stream(), defined.stream()).toList());
        if (definedness.isPresent() && defined.isEmpty()) {
            return new Auto().prove(narrowed);
        }
        Optional<Step> proof = 2 * needed.size() <= goal.knowns().size()
                ? new Auto().prove(narrowed)
                : Optional.ofNullable(Routine.of(narrowed).decide(goal.formula()));
        return proof.or(() -> Optional.of(citation(goal, core(goal, core).isPresent() ? core : premises, defined)));
    }

    /** The premises that Z3 needs besides the goal's definedness, if it accepts the goal. */
    private Optional<List<Step>> core(Goal goal, List<Step> premises) {
        List<Sequent> claims = Stream.concat(
                        premises.stream().map(Step::claim),
                        Z3.definedness(goal.theory(), goal.formula()).map(Sequent::of).stream())
                .toList();
        return oracle.core(goal.theory(), new Sequent(List.of(), claims, goal.formula()))
                .map(core -> core.stream()
                        .filter(i -> i < premises.size())
                        .map(premises::get)
                        .toList());
    }

    private Step citation(Goal goal, List<Step> premises, List<Step> defined) {
        return new Line(
                goal.formula(),
                new Justification.ByOracle(oracle),
                Stream.concat(premises.stream(), defined.stream()).toList());
    }

    private static Optional<Step> routinely(Goal goal, Term formula) {
        return Optional.ofNullable(Routine.of(goal).prove(formula))
                .or(() -> new Auto().prove(new Subgoal(goal, formula, goal.knowns())));
    }

    /** A box that claims what a first-order rule does. In LPF the rule may have types as variables, which become any. */
    private static Optional<Step> restatement(Rule rule, Goal goal) {
        Sequent statement = rule.statement();
        List<Variable> variables = new ArrayList<>();
        Map<Variable, Term> values = new HashMap<>();
        for (Variable variable : statement.variables()) {
            if (variable.shape().equals(Shape.EXPRESSION)) {
                Variable own = new Variable(variable.name());
                variables.add(own);
                values.put(variable, own.of());
            } else if (variable.shape().equals(Shape.TYPE)) {
                goal.symbol("LPF.any").ifPresent(any -> values.put(variable, any.of()));
            }
        }
        if (values.size() < statement.variables().size()
                || !rule.conditions().isEmpty()
                || !statement.hypotheses().stream().allMatch(Sequent::isFormula)) {
            return Optional.empty();
        }
        Sequent instance = Translation.instance(statement, values);
        List<Hypothesis> hypotheses =
                instance.hypotheses().stream().map(Hypothesis::new).toList();
        Line conclusion =
                new Line(instance.conclusion(), new Justification.ByRule(rule, new Instantiation(values)), hypotheses);
        return Optional.of(new Box(variables, hypotheses, List.of(), conclusion));
    }
}
