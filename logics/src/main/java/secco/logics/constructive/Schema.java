package secco.logics.constructive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;

/** A rule or a sequent hypothesis. */
record Schema(Sequent statement, Function<Instantiation, Justification> justification, List<Step> source) {
    static Schema of(Rule rule) {
        return new Schema(rule.statement(), values -> new Justification.ByRule(rule, values), List.of());
    }

    static Schema of(Hypothesis sequent) {
        return new Schema(sequent.claim(), Justification.BySequent::new, List.of(sequent));
    }

    /** The values are those of the statement's variables, in order, and then those of a box's. */
    Instantiation instantiation(List<Term> values) {
        List<Variable> variables = new ArrayList<>(statement.variables());
        statement.hypotheses().forEach(hypothesis -> variables.addAll(hypothesis.variables()));
        Map<Variable, Term> paired = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            paired.put(variables.get(i), values.get(i));
        }
        return new Instantiation(paired);
    }

    Line apply(List<Term> values, List<? extends Step> premises) {
        Instantiation instantiation = instantiation(values);
        List<Step> cited = new ArrayList<>(source);
        cited.addAll(premises);
        return new Line(instantiation.apply(statement.conclusion()), justification.apply(instantiation), cited);
    }
}
