package secco.logics.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A rational number, in lowest terms and with a positive denominator. */
record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
    static final Fraction ZERO = of(BigInteger.ZERO);
    static final Fraction ONE = of(BigInteger.ONE);

    Fraction {
        if (!bottom.equals(BigInteger.ONE)) {
            BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
            top = top.divide(common);
            bottom = bottom.divide(common);
        }
    }

    static Fraction of(BigInteger whole) {
        return new Fraction(whole, BigInteger.ONE);
    }

    static Fraction of(BigDecimal decimal) {
        BigDecimal exact = decimal.setScale(Math.max(0, decimal.scale()));
        return new Fraction(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale()));
    }

    Fraction plus(Fraction other) {
        return new Fraction(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    Fraction times(Fraction other) {
        return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
    }

    Fraction negate() {
        return new Fraction(top.negate(), bottom);
    }

    Fraction abs() {
        return new Fraction(top.abs(), bottom);
    }

    Fraction inverse() {
        return new Fraction(bottom, top);
    }

    Fraction floor() {
        return new Fraction(top.subtract(top.mod(bottom)), bottom);
    }

    Fraction ceiling() {
        return negate().floor().negate();
    }

    /** The greatest number of which both are whole multiples. */
    Fraction gcd(Fraction other) {
        return new Fraction(top.multiply(other.bottom).gcd(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    int sign() {
        return top.signum();
    }

    boolean isWhole() {
        return bottom.equals(BigInteger.ONE);
    }

    @Override
    public int compareTo(Fraction other) {
        return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
    }
}
