package secco.vdm;

import static secco.vdm.Logic.all;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.implies;
import static secco.vdm.Logic.joined;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.over;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.uses;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import secco.kernel.Term;
import secco.kernel.Variable;

/** That the {@code ord} and {@code eq} clauses of a type are relations of the right sort. */
final class RelationObligations {
    private static final List<String> NAMES = List.of("x", "y", "z");

    private final Expressions expressions;
    private final Demands demands;
    private final ModelFunction relation;

    RelationObligations(Expressions expressions, Demands demands, ModelFunction relation) {
        this.expressions = expressions;
        this.demands = demands;
        this.relation = relation;
    }

    /** The equality is the type's own, if it has one. */
    void order(Optional<ModelFunction> equality) {
        demand("strict order", () -> all(List.of(forAll(1, v -> not(holds(v, 0, 0))), transitive())));
        demand(
                "total order",
                () -> forAll(
                        2,
                        v -> joined(
                                "or",
                                List.of(
                                        holds(v, 0, 1),
                                        holds(v, 1, 0),
                                        equality.map(own -> expressions.call(own, v))
                                                .orElse(equal(v.get(0), v.get(1)))))));
    }

    void equivalence() {
        demand(
                "equivalence relation",
                () -> all(List.of(
                        forAll(1, v -> holds(v, 0, 0)),
                        forAll(2, v -> implies(holds(v, 0, 1), holds(v, 1, 0))),
                        transitive())));
    }

    private void demand(String kind, Supplier<Term> goal) {
        demands.add(kind, relation.location(), demands.emptyContext(), scope -> goal.get());
    }

    private Term transitive() {
        return forAll(3, v -> implies(all(List.of(holds(v, 0, 1), holds(v, 1, 2))), holds(v, 0, 2)));
    }

    private Term holds(List<Term> values, int left, int right) {
        return expressions.call(relation, List.of(values.get(left), values.get(right)));
    }

    private Term forAll(int count, Function<List<Term>, Term> claim) {
        List<Variable> variables =
                NAMES.stream().limit(count).map(Variable::new).toList();
        Term type = demands.emptyContext().valueOf(relation.parameterTypes().get(0));
        Term formula = claim.apply(uses(variables));
        for (int i = count - 1; i >= 0; i--) {
            formula = term("forall", type, over(variables.get(i), formula));
        }
        return formula;
    }
}
