package secco.logics.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Looks at the shapes of sequents. */
final class Formulas {
    private Formulas() {}

    /** The hypotheses, if they are all formulas; otherwise none. */
    static List<Term> premises(Sequent sequent) {
        return sequent.hypotheses().stream().allMatch(Sequent::isFormula)
                ? sequent.hypotheses().stream().map(Sequent::conclusion).toList()
                : List.of();
    }

    /** Every formula in a sequent, its conclusion first. */
    static Stream<Term> in(Sequent sequent) {
        return Stream.concat(
                Stream.of(sequent.conclusion()), sequent.hypotheses().stream().flatMap(Formulas::in));
    }

    /** Whether the terms are the variables, in some order. */
    static boolean areJust(List<Term> terms, List<Variable> variables) {
        return terms.size() == variables.size()
                && variables.stream().allMatch(v -> v.parameters().isEmpty() && terms.contains(v.of()));
    }

    /** One of the others that differs from a sequent only in its variables. */
    static Optional<Sequent> variant(Sequent wanted, List<Sequent> others) {
        return others.stream()
                .filter(other -> shapes(other).equals(shapes(wanted))
                        && premises(other).size() == other.hypotheses().size())
                .filter(other -> {
                    Map<Variable, Term> renaming = new HashMap<>();
                    for (int i = 0; i < other.variables().size(); i++) {
                        renaming.put(
                                other.variables().get(i),
                                Terms.value(wanted.variables().get(i)));
                    }
                    return in(other)
                            .map(new Instantiation(renaming)::apply)
                            .toList()
                            .equals(in(wanted).toList());
                })
                .findFirst();
    }

    private static List<Shape> shapes(Sequent sequent) {
        return sequent.variables().stream().map(Variable::shape).toList();
    }
}
