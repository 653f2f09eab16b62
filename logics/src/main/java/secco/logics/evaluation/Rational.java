package secco.logics.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exact number, in lowest terms and with a positive denominator. */
record Rational(BigInteger top, BigInteger bottom) implements Value {
    static final Rational ZERO = of(0);
    static final Rational ONE = of(1);

    Rational {
        if (!bottom.equals(BigInteger.ONE)) {
            BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
            top = top.divide(common);
            bottom = bottom.divide(common);
        }
    }

    static Rational of(long integer) {
        return new Rational(BigInteger.valueOf(integer), BigInteger.ONE);
    }

    static Rational of(BigDecimal decimal) {
        BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
        return new Rational(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    boolean isInteger() {
        return bottom.equals(BigInteger.ONE);
    }

    boolean isIntegerIn(long low, long high) {
        return isInteger() && top.bitLength() < Long.SIZE && low <= top.longValue() && top.longValue() <= high;
    }

    int compare(Rational other) {
        return bottom.equals(other.bottom)
                ? top.compareTo(other.top)
                : top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
    }

    Rational plus(Rational other) {
        return new Rational(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    Rational negate() {
        return new Rational(top.negate(), bottom);
    }

    Rational times(Rational other) {
        return new Rational(top.multiply(other.top), bottom.multiply(other.bottom));
    }

    Outcome over(Rational other) {
        return other.equals(ZERO)
                ? Gap.UNDEFINED
                : new Rational(top.multiply(other.bottom), bottom.multiply(other.top));
    }

    Rational floor() {
        return new Rational(top.subtract(top.mod(bottom)), bottom);
    }

    /** A root may be irrational, and so is unknown. So is a power too large to write down. */
    Outcome raise(Rational exponent) {
        int most = (1 << 16) / (top.bitLength() + bottom.bitLength());
        if (!exponent.isIntegerIn(-most, most)) {
            return Gap.UNKNOWN;
        }
        int times = exponent.top.abs().intValue();
        Rational power = new Rational(top.pow(times), bottom.pow(times));
        return exponent.top.signum() < 0 ? ONE.over(power) : power;
    }

    /** The integers from this number to another, unless there are too many. */
    @Nullable
    List<Value> upTo(Rational last, int most) {
        List<Value> integers = new ArrayList<>();
        if (plus(of(most)).compare(last) < 0) {
            return null;
        }
        for (Rational n = negate().floor().negate(); n.compare(last) <= 0; n = n.plus(ONE)) {
            integers.add(n);
        }
        return integers;
    }

    /** Arithmetic on long numbers takes quadratic time. */
    @Override
    public long size() {
        long words = (top.bitLength() + bottom.bitLength()) / 256L;
        return 1 + words * words;
    }
}
