package secco.logics.resolution;

import java.util.List;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.resolution.search.Literal;

/**
 * The way from a formula to one of its clauses. The formula either <i>holds</i>, and is taken apart, or is <i>denied</i>:
 * a proof of it would end the branch, so it is put together. In LPF that is less than its being false.
 */
sealed interface Route {
    /** The formula is this literal of the clause, or is denied and is the literal's complement. */
    record Leaf(Literal literal) implements Route {}

    /** {@code false} holds. */
    record Absurd() implements Route {}

    /** The formula is denied, and is left to {@link Sides}. */
    record Side() implements Route {}

    record Turn(Views.View view, Route rest) implements Route {}

    /** One operand of a conjunction that holds, or of a disjunction that is denied. */
    record Pick(int operand, Route rest) implements Route {}

    /** Both operands of a disjunction that holds, or of a conjunction that is denied. */
    record Both(Route left, Route right) implements Route {}

    /** An instance of a ∀ that holds, or of an ∃ that is denied. The guard denies the value's typing. */
    record Instance(Variable placeholder, Route guard, Route body) implements Route {}

    /** An ∃ holds, and so does the conjunction of its witness's typing and its body. */
    record Witness(Variable placeholder, Route rest) implements Route {}

    /** The formula is denied and defined, so its negation holds. */
    record Decide(Route negation) implements Route {}

    /** Where a route starts. */
    sealed interface Start {}

    /** The premise's hypotheses are denied, and its conclusion holds. */
    record Cite(Schema premise, List<Variable> placeholders, List<Route> hypotheses, Route conclusion)
            implements Start {}

    /** The formula holds for which the literal is a name. */
    record Named(Literal name, List<Variable> placeholders, Route rest) implements Start {}

    /** The goal is denied. */
    record Denial(Term goal, Route rest) implements Start {}
}
