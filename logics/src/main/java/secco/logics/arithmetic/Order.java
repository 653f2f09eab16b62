package secco.logics.arithmetic;

import java.util.function.Supplier;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.evaluation.Rational;

/** The ways in which one inequality follows from others. */
final class Order {
    private final Numbers numbers;
    private final Lemmas lemmas;
    private final Ring ring;

    Order(Numbers numbers, Lemmas lemmas) {
        this.numbers = numbers;
        this.lemmas = lemmas;
        this.ring = new Ring(numbers, lemmas);
    }

    /** From a proof of {@code low < high} or {@code low ≤ high}. */
    Inequality between(Term low, Term high, boolean strict, Supplier<Step> proof) {
        return normal(
                numbers.read(high).minus(numbers.read(low)),
                strict,
                () -> lemmas.from(strict ? "less-difference" : "at-most-difference", proof.get()));
    }

    /** The sum of positive multiples. */
    Inequality sum(Rational j, Inequality a, Rational k, Inequality b) {
        if (b.strict && !a.strict) {
            return sum(k, b, j, a);
        }
        return normal(a.polynomial.times(j).plus(b.polynomial.times(k)), a.strict, () -> {
            Step second = b.strict ? lemmas.from("less-asymmetric", scaled(k, b)) : scaled(k, b);
            return lemmas.from(a.strict ? "plus-positive" : "plus-not-negative", scaled(j, a), second);
        });
    }

    /** The same with whole coefficients that share no factor and, over the integers, with its constant rounded. */
    Inequality reduced(Inequality given) {
        Rational factor = given.polynomial.terms().values().stream()
                .reduce(Rational.ZERO, Rational::gcd)
                .inverse();
        Inequality whole = factor.equals(Rational.ONE)
                ? given
                : normal(given.polynomial.times(factor), given.strict, () -> scaled(factor, given));
        boolean slack = whole.strict || !whole.polynomial.constant().isInteger();
        return slack && whole.polynomial.terms().keySet().stream().allMatch(lemmas::isWhole) ? rounded(whole) : whole;
    }

    /** Raising the constant to a whole number gives a positive integer, which is at least 1. */
    private Inequality rounded(Inequality given) {
        Rational constant = given.polynomial.constant();
        Rational gap = constant.ceiling().plus(constant.negate());
        Inequality positive = gap.sign() == 0
                ? given
                : sum(Rational.ONE, new Inequality(Polynomial.of(gap), true, () -> positive(gap)), Rational.ONE, given);
        return normal(
                positive.polynomial.minus(Polynomial.of(Rational.ONE)),
                false,
                () -> lemmas.from("at-most-difference", lemmas.from("less-discrete", positive.proof())));
    }

    /** A proof of {@code false}, from an inequality whose polynomial is a constant that does not satisfy it. */
    Step absurdity(Inequality given) {
        Term formula = given.proof().formula();
        return given.strict
                ? lemmas.from("not-E", Lemmas.computed(numbers.not.of(formula)), given.proof())
                : lemmas.from("not-E", given.proof(), Lemmas.computed(Numbers.left(formula)));
    }

    private Step scaled(Rational factor, Inequality given) {
        return factor.equals(Rational.ONE)
                ? given.proof()
                : lemmas.from(given.strict ? "less-times" : "at-most-times", positive(factor), given.proof());
    }

    private Step positive(Rational constant) {
        return Lemmas.computed(numbers.less.of(numbers.write(Rational.ZERO), numbers.write(constant)));
    }

    private Inequality normal(Polynomial polynomial, boolean strict, Supplier<Step> proof) {
        return new Inequality(polynomial, strict, () -> ring.normalise(proof.get()));
    }
}
