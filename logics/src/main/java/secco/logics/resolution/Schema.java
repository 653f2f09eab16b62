package secco.logics.resolution;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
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

    /** The same, with the leading ∀s of its conclusion as further variables, and their typings as hypotheses. */
    Schema opened(Calculus logic) {
        Term conclusion = statement.conclusion();
        if (!logic.is("forall", conclusion)) {
            return this;
        }
        Variable x = new Variable("x");
        return given(List.of(x), logic.guard(conclusion, x.of()), Calculus.body(conclusion, x.of()), logic::instance)
                .opened(logic);
    }

    /** The same again, but through unfoldings and disjunctions too: of ∀x ∈ s · Q it makes x ∈ s a hypothesis. */
    Schema unfolded(Calculus logic, Views views) {
        Term conclusion = statement.conclusion();
        Views.View view = views.of(conclusion);
        Schema next = opened(logic);
        if (view != null) {
            next = new Schema(
                    new Sequent(statement.variables(), statement.hypotheses(), view.to()),
                    (values, premises) -> view.instance(values).forth(citation.apply(values, premises)));
        } else if (logic.is("or", conclusion)) {
            Term left = Calculus.part(conclusion, 0);
            Term opposite = logic.is("not", left) ? Calculus.part(left, 0) : logic.not(left);
            next = given(List.of(), opposite, Calculus.part(conclusion, 1), logic::otherDisjunct);
        }
        return next.statement.equals(statement) ? this : next.unfolded(logic, views);
    }

    private Schema given(List<Variable> variables, Term hypothesis, Term conclusion, BinaryOperator<Step> rule) {
        int last = statement.hypotheses().size();
        return new Schema(
                new Sequent(
                        Stream.concat(statement.variables().stream(), variables.stream())
                                .toList(),
                        Stream.concat(statement.hypotheses().stream(), Stream.of(Sequent.of(hypothesis)))
                                .toList(),
                        conclusion),
                (values, premises) ->
                        rule.apply(citation.apply(values, premises.subList(0, last)), premises.get(last)));
    }

    boolean isFirstOrder() {
        return statement.variables().stream()
                        .allMatch(variable -> variable.shape().arity() == 0)
                && statement.hypotheses().stream().allMatch(Sequent::isFormula);
    }
}
