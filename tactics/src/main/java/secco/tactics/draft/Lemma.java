package secco.tactics.draft;

import java.util.List;
import java.util.stream.Stream;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * A goal, stated as a rule of its own.
 *
 * @param cited the parts that meet the rule's hypotheses at the goal
 */
public record Lemma(Sequent statement, List<Integer> cited) {
    /** Its hypotheses are the knowns or, if there are none, all the hypotheses and assumptions that the goal can see. */
    public static Lemma of(Draft draft, int goal, List<Integer> knowns) {
        List<Part> premises = draft.visible(goal).stream()
                .filter(part -> knowns.isEmpty() ? part instanceof Part.Given : knowns.contains(part.id()))
                .toList();
        Sequent open = new Sequent(
                List.of(),
                premises.stream().map(Part::claim).toList(),
                draft.part(goal).claim().conclusion());
        List<Variable> variables = draft.variables(goal).stream()
                .filter(variable -> formulas(open).anyMatch(formula -> Terms.mentions(formula, List.of(variable))))
                .toList();
        return new Lemma(
                new Sequent(variables, open.hypotheses(), open.conclusion()),
                premises.stream().map(Part::id).toList());
    }

    /** A rule cannot hold an unknown. */
    public boolean isSettled() {
        return formulas(statement).noneMatch(Unknowns::occurIn);
    }

    private static Stream<Term> formulas(Sequent sequent) {
        return Stream.concat(
                Stream.of(sequent.conclusion()), sequent.hypotheses().stream().flatMap(Lemma::formulas));
    }
}
