package secco.logics.arithmetic;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import secco.kernel.Step;
import secco.logics.evaluation.Rational;

/** What some formulas say about numbers: inequalities, and disjunctions that are split only when they matter. */
record Facts(List<Inequality> inequalities, List<Choice> choices) {
    static final Facts NONE = new Facts(List.of(), List.of());

    /** The facts of its two sides serve only to test values. */
    record Choice(Step disjunction, Facts left, Facts right) {
        boolean holdsAt(Map<Monomial, Rational> values) {
            return left.holdsAt(values) || right.holdsAt(values);
        }
    }

    static Facts of(Inequality... inequalities) {
        return new Facts(List.of(inequalities), List.of());
    }

    boolean isEmpty() {
        return inequalities.isEmpty() && choices.isEmpty();
    }

    Facts and(Facts other) {
        return new Facts(
                Stream.concat(inequalities.stream(), other.inequalities.stream())
                        .toList(),
                Stream.concat(choices.stream(), other.choices.stream()).toList());
    }

    Facts without(Choice choice) {
        return new Facts(
                inequalities,
                choices.stream()
                        .filter(other -> other.disjunction != choice.disjunction)
                        .toList());
    }

    boolean holdsAt(Map<Monomial, Rational> values) {
        return inequalities.stream().allMatch(inequality -> inequality.holdsAt(values))
                && choices.stream().allMatch(choice -> choice.holdsAt(values));
    }

    Stream<Monomial> monomials() {
        return Stream.concat(
                inequalities.stream().flatMap(inequality -> inequality.polynomial.terms().keySet().stream()),
                choices.stream().flatMap(choice -> Stream.concat(choice.left.monomials(), choice.right.monomials())));
    }
}
