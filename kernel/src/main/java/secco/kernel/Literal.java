package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;

/** A value written out. It means nothing in a theory until that theory asks for {@link Computation}. */
public sealed interface Literal extends Term {
    /** An exact decimal. Negative numbers and other fractions are terms built from these. */
    record Numeral(BigDecimal value) implements Literal {
        public Numeral {
            // Copied through its text, since a subclass of BigDecimal could be mutable.
            value = new BigDecimal(value.toString()).stripTrailingZeros();
            if (value.signum() < 0) {
                throw new IllegalArgumentException("a numeral has no sign");
            }
        }

        public Numeral(long value) {
            this(BigDecimal.valueOf(value));
        }
    }

    record Char(int codePoint) implements Literal {}

    record Quote(String name) implements Literal {
        public Quote {
            requireNonNull(name);
        }
    }

    @Override
    default Shape shape() {
        return Shape.EXPRESSION;
    }

    @Override
    default int reach() {
        return 0;
    }
}
