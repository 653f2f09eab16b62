package secco.logics.arithmetic;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.logics.evaluation.Rational;

/** That a polynomial is positive or, unless strict, zero. It is proved only if a refutation turns out to need it. */
final class Inequality {
    final Polynomial polynomial;
    final boolean strict;
    private final Supplier<Step> derivation;
    private @Nullable Step proof;

    Inequality(Polynomial polynomial, boolean strict, Supplier<Step> derivation) {
        this.polynomial = polynomial;
        this.strict = strict;
        this.derivation = derivation;
    }

    /** Of {@code 0 < p} or {@code 0 ≤ p}, with {@code p} in normal form. */
    Step proof() {
        if (proof == null) {
            proof = derivation.get();
        }
        return proof;
    }

    boolean holdsAt(Map<Monomial, Rational> values) {
        return polynomial.at(values).sign() >= (strict ? 1 : 0);
    }

    /** The other must differ only in its constant and strictness. */
    boolean implies(Inequality other) {
        int order = polynomial.constant().compare(other.polynomial.constant());
        return order < 0 || (order == 0 && (strict || !other.strict));
    }
}
