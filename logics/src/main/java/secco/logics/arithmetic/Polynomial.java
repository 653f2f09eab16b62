package secco.logics.arithmetic;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A constant, and a coefficient other than zero for each of some monomials. */
record Polynomial(SortedMap<Monomial, Fraction> terms, Fraction constant) {
    static Polynomial of(Fraction constant) {
        return new Polynomial(Collections.emptySortedMap(), constant);
    }

    static Polynomial of(Monomial monomial, Fraction coefficient) {
        return new Polynomial(new TreeMap<>(Map.of(monomial, coefficient)), Fraction.ZERO);
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    Fraction coefficient(Monomial monomial) {
        return terms.getOrDefault(monomial, Fraction.ZERO);
    }

    Polynomial plus(Polynomial other) {
        SortedMap<Monomial, Fraction> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Fraction::plus));
        sum.values().removeIf(coefficient -> coefficient.sign() == 0);
        return new Polynomial(sum, constant.plus(other.constant));
    }

    Polynomial minus(Polynomial other) {
        return plus(other.times(Fraction.ONE.negate()));
    }

    Polynomial times(Fraction factor) {
        return times(Monomial.ONE, factor);
    }

    Polynomial times(Polynomial other) {
        Polynomial product = times(other.constant);
        for (Map.Entry<Monomial, Fraction> term : other.terms.entrySet()) {
            product = product.plus(times(term.getKey(), term.getValue()));
        }
        return product;
    }

    private Polynomial times(Monomial monomial, Fraction factor) {
        SortedMap<Monomial, Fraction> product = new TreeMap<>();
        terms.forEach((own, coefficient) -> product.put(own.times(monomial), coefficient.times(factor)));
        product.put(monomial, constant.times(factor));
        Fraction rest = Objects.requireNonNullElse(product.remove(Monomial.ONE), Fraction.ZERO);
        product.values().removeIf(coefficient -> coefficient.sign() == 0);
        return new Polynomial(product, rest);
    }

    /** Its value, taking each monomial as an unknown of its own, and as 0 if it has no value. */
    Fraction at(Map<Monomial, Fraction> values) {
        Fraction sum = constant;
        for (Map.Entry<Monomial, Fraction> term : terms.entrySet()) {
            sum = sum.plus(term.getValue().times(values.getOrDefault(term.getKey(), Fraction.ZERO)));
        }
        return sum;
    }

    Stream<Integer> atoms() {
        return terms.keySet().stream().flatMap(monomial -> monomial.atoms().stream());
    }
}
