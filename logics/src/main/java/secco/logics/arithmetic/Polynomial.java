package secco.logics.arithmetic;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import secco.logics.evaluation.Rational;

/** A constant, and a coefficient other than zero for each of some monomials. */
record Polynomial(SortedMap<Monomial, Rational> terms, Rational constant) {
    static Polynomial of(Rational constant) {
        return new Polynomial(Collections.emptySortedMap(), constant);
    }

    static Polynomial of(Monomial monomial, Rational coefficient) {
        return new Polynomial(new TreeMap<>(Map.of(monomial, coefficient)), Rational.ZERO);
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    Rational coefficient(Monomial monomial) {
        return terms.getOrDefault(monomial, Rational.ZERO);
    }

    Polynomial plus(Polynomial other) {
        SortedMap<Monomial, Rational> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Rational::plus));
        sum.values().removeIf(coefficient -> coefficient.sign() == 0);
        return new Polynomial(sum, constant.plus(other.constant));
    }

    Polynomial minus(Polynomial other) {
        return plus(other.times(Rational.ONE.negate()));
    }

    Polynomial times(Rational factor) {
        return times(Monomial.ONE, factor);
    }

    Polynomial times(Polynomial other) {
        Polynomial product = times(other.constant);
        for (Map.Entry<Monomial, Rational> term : other.terms.entrySet()) {
            product = product.plus(times(term.getKey(), term.getValue()));
        }
        return product;
    }

    private Polynomial times(Monomial monomial, Rational factor) {
        SortedMap<Monomial, Rational> product = new TreeMap<>();
        terms.forEach((own, coefficient) -> product.put(own.times(monomial), coefficient.times(factor)));
        product.put(monomial, constant.times(factor));
        Rational rest = Objects.requireNonNullElse(product.remove(Monomial.ONE), Rational.ZERO);
        product.values().removeIf(coefficient -> coefficient.sign() == 0);
        return new Polynomial(product, rest);
    }

    /** Its value, taking each monomial as an unknown of its own, and as 0 if it has no value. */
    Rational at(Map<Monomial, Rational> values) {
        Rational sum = constant;
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            sum = sum.plus(term.getValue().times(values.getOrDefault(term.getKey(), Rational.ZERO)));
        }
        return sum;
    }

    Stream<Integer> atoms() {
        return terms.keySet().stream().flatMap(monomial -> monomial.atoms().stream());
    }
}
