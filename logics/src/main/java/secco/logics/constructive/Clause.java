package secco.logics.constructive;

import java.util.List;
import java.util.function.UnaryOperator;
import secco.kernel.Step;
import secco.kernel.Term;

/**
 * Says that the antecedents together give one of the succedents. Every clause follows from the goal's knowns, whatever
 * its eigenvariables stand for. Resolution on such clauses is intuitionistically valid. Clauses are equal only when
 * identical.
 */
final class Clause {
    sealed interface Origin {}

    /** @param inference makes the disjunction of the succedents from a step for each antecedent */
    record Primitive(Inference inference) implements Origin {}

    interface Inference {
        Step from(List<Step> premises, UnaryOperator<Term> renaming);
    }

    /**
     * With the clause taken to be false, each reason but the last forces its pivot, in order, and the last is false.
     */
    record Resolution(List<Clause> reasons, List<Formula> pivots) implements Origin {}

    /** The inner clause proves the goal of a box. */
    record Discharge(Opening opening, Clause inner) implements Origin {}

    final List<Formula> antecedents;
    final List<Formula> succedents;
    final Origin origin;

    Clause(List<Formula> antecedents, List<Formula> succedents, Origin origin) {
        this.antecedents = antecedents;
        this.succedents = succedents;
        this.origin = origin;
    }

    /** For a formula that is the disjunction of the succedents as it stands. */
    static Clause restating(Formula formula, List<Formula> succedents) {
        return new Clause(List.of(formula), succedents, new Primitive((premises, renaming) -> premises.get(0)));
    }
}
