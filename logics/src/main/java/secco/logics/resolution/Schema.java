package secco.logics.resolution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;

/** Something that can be cited: a known, a sequent hypothesis or a lemma. */
record Schema(Sequent statement, BiFunction<Instantiation, List<Step>, Step> citation) {
    static Schema of(Rule lemma) {
        Sequent statement = lemma.statement();
        return new Schema(
                statement,
                (values, premises) -> new Line(
                        values.apply(statement.conclusion()), new Justification.ByRule(lemma, values), premises));
    }

    static Schema of(Step known) {
        return new Schema(
                known.claim(),
                (values, premises) -> known.claim().isFormula()
                        ? known
                        : new Line(
                                values.apply(known.formula()),
                                new Justification.BySequent(values),
                                Stream.concat(Stream.of(known), premises.stream())
                                        .toList()));
    }

    /** A known formula, with its leading ∀s as variables and typings. */
    static Schema opened(Step known, Calculus logic) {
        List<Variable> variables = new ArrayList<>();
        List<Sequent> typings = new ArrayList<>();
        Term matrix = known.formula();
        while (logic.is("forall", matrix)) {
            Variable variable = new Variable("x");
            variables.add(variable);
            typings.add(Sequent.of(logic.guard(matrix, variable.of())));
            matrix = Calculus.body(matrix, variable.of());
        }
        return new Schema(new Sequent(variables, typings, matrix), (values, premises) -> {
            Step instance = known;
            for (Step typing : premises) {
                instance = logic.instance(instance, typing);
            }
            return instance;
        });
    }

    boolean isFirstOrder() {
        return statement.variables().stream()
                        .allMatch(variable -> variable.shape().arity() == 0)
                && statement.hypotheses().stream().allMatch(Sequent::isFormula);
    }
}
