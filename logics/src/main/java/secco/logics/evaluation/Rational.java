package secco.logics.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An exact number, in lowest terms and with a positive denominator. */
public record Rational(BigInteger top, BigInteger bottom) implements Value {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    public Rational {
        if (!bottom.equals(BigInteger.ONE)) {
            BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
            top = top.divide(common);
            bottom = bottom.divide(common);
        }
    }

    public static Rational of(long integer) {
        return new Rational(BigInteger.valueOf(integer), BigInteger.ONE);
    }

    public static Rational of(BigDecimal decimal) {
        BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
        return new Rational(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    public boolean isInteger() {
        return bottom.equals(BigInteger.ONE);
    }

    boolean isIntegerIn(long low, long high) {
        return isInteger() && top.bitLength() < Long.SIZE && low <= top.longValue() && top.longValue() <= high;
    }

    public int compare(Rational other) {
        return bottom.equals(other.bottom)
                ? top.compareTo(other.top)
                : top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
    }

    public Rational plus(Rational other) {
        return new Rational(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    public Rational negate() {
        return new Rational(top.negate(), bottom);
    }

    public Rational times(Rational other) {
        return new Rational(top.multiply(other.top), bottom.multiply(other.bottom));
    }

    Outcome over(Rational other) {
        return other.equals(ZERO) ? Gap.UNDEFINED : times(other.inverse());
    }

    public Rational floor() {
        return new Rational(top.subtract(top.mod(bottom)), bottom);
    }

    public Rational ceiling() {
        return negate().floor().negate();
    }

    public Rational abs() {
        return new Rational(top.abs(), bottom);
    }

    /** It must not be zero. */
    public Rational inverse() {
        return new Rational(bottom, top);
    }

    /** The greatest number of which both are whole multiples. */
    public Rational gcd(Rational other) {
        return new Rational(top.multiply(other.bottom).gcd(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    /** Empty if its decimal expansion does not end. */
    Optional<BigDecimal> decimal() {
        return BigInteger.TEN
                                .modPow(BigInteger.valueOf(bottom.bitLength()), bottom)
                                .signum()
                        == 0
                ? Optional.of(new BigDecimal(top).divide(new BigDecimal(bottom)))
                : Optional.empty();
    }

    public int sign() {
        return top.signum();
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
        for (Rational n = ceiling(); n.compare(last) <= 0; n = n.plus(ONE)) {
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
