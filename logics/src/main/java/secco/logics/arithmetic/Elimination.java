package secco.logics.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.logics.evaluation.Rational;
import secco.tactics.auto.Situation;

/**
 * Fourier–Motzkin elimination, rounding each inequality over the integers as it arises. It ends in an inequality that is
 * plainly false, or in values for the monomials, which are whole wherever the bounds leave room.
 */
final class Elimination {
    private final Order order;
    private final Predicate<Monomial> isWhole;
    private final Situation situation;
    private final Map<Monomial, Rational> values = new TreeMap<>();

    Elimination(Order order, Predicate<Monomial> isWhole, Situation situation) {
        this.order = order;
        this.isWhole = isWhole;
        this.situation = situation;
    }

    /** They satisfy the inequalities, if no contradiction was found. */
    Map<Monomial, Rational> values() {
        return values;
    }

    @Nullable
    Inequality contradiction(List<Inequality> given) {
        situation.spend(1 + given.size() / 2);
        Map<Map<Monomial, Rational>, Inequality> strongest = new LinkedHashMap<>();
        for (Inequality inequality : given) {
            if (!inequality.polynomial.isConstant()) {
                Inequality reduced = order.reduced(inequality);
                strongest.merge(reduced.polynomial.terms(), reduced, (a, b) -> a.implies(b) ? a : b);
            } else if (!inequality.holdsAt(Map.of())) {
                return inequality;
            }
        }
        if (strongest.isEmpty()) {
            return null;
        }
        Pivot pivot = pivot(strongest);
        List<Inequality> lower = new ArrayList<>();
        List<Inequality> upper = new ArrayList<>();
        List<Inequality> rest = new ArrayList<>();
        for (Inequality inequality : strongest.values()) {
            int sign = inequality.polynomial.coefficient(pivot.monomial).sign();
            (sign > 0 ? lower : sign < 0 ? upper : rest).add(inequality);
        }
        for (Inequality low : lower) {
            situation.spend(upper.size() / 2);
            for (Inequality high : upper) {
                if (pivot.equation.isEmpty() || pivot.equation.contains(low) || pivot.equation.contains(high)) {
                    rest.add(order.sum(size(high, pivot.monomial), low, size(low, pivot.monomial), high));
                }
            }
        }
        Inequality contradiction = contradiction(rest);
        if (contradiction == null) {
            values.put(pivot.monomial, choose(pivot.monomial, lower, upper));
        }
        return contradiction;
    }

    /**
     * What to eliminate next.
     *
     * @param equation two opposite inequalities that give its value, or none
     * @param inexact whether eliminating it may lose the fact that it is whole
     * @param growth how many more inequalities there will be
     */
    private record Pivot(Monomial monomial, List<Inequality> equation, boolean inexact, int growth) {}

    private Pivot pivot(Map<Map<Monomial, Rational>, Inequality> system) {
        List<Pivot> pivots = new ArrayList<>();
        Map<Monomial, List<Rational>> coefficients = new TreeMap<>();
        for (Inequality inequality : system.values()) {
            Polynomial negated = inequality.polynomial.times(Rational.ONE.negate());
            Inequality opposite = system.get(negated.terms());
            boolean fixes = opposite != null && opposite.polynomial.equals(negated);
            boolean whole = negated.terms().keySet().stream().allMatch(isWhole);
            inequality.polynomial.terms().forEach((monomial, coefficient) -> {
                coefficients.computeIfAbsent(monomial, m -> new ArrayList<>()).add(coefficient);
                if (fixes) {
                    boolean exact = !isWhole.test(monomial)
                            || (whole && coefficient.abs().equals(Rational.ONE));
                    pivots.add(new Pivot(monomial, List.of(inequality, opposite), !exact, Integer.MIN_VALUE));
                }
            });
        }
        coefficients.forEach((monomial, all) -> {
            int lower = (int) all.stream().filter(c -> c.sign() > 0).count();
            boolean exact = !isWhole.test(monomial)
                    || all.stream().allMatch(c -> c.compare(Rational.ONE) <= 0)
                    || all.stream().allMatch(c -> c.negate().compare(Rational.ONE) <= 0);
            pivots.add(new Pivot(monomial, List.of(), !exact, lower * (all.size() - lower) - all.size()));
        });
        return Collections.min(
                pivots,
                Comparator.comparing((Pivot pivot) -> isWhole.test(pivot.monomial))
                        .thenComparing(Pivot::inexact)
                        .thenComparingInt(Pivot::growth));
    }

    private static Rational size(Inequality inequality, Monomial monomial) {
        return inequality.polynomial.coefficient(monomial).abs();
    }

    /** The whole number nearest 0 within the bounds, or else the middle of them. */
    private Rational choose(Monomial monomial, List<Inequality> lower, List<Inequality> upper) {
        Function<Inequality, Rational> bound = inequality -> inequality
                .polynomial
                .at(values)
                .times(inequality.polynomial.coefficient(monomial).inverse())
                .negate();
        Optional<Rational> low = lower.stream().map(bound).max(Rational::compare);
        Optional<Rational> high = upper.stream().map(bound).min(Rational::compare);
        List<Rational> whole = new ArrayList<>(List.of(Rational.ZERO));
        low.ifPresent(b -> whole.addAll(List.of(b.ceiling(), b.floor().plus(Rational.ONE))));
        high.ifPresent(b -> whole.addAll(List.of(b.floor(), b.ceiling().plus(Rational.ONE.negate()))));
        whole.sort(Comparator.comparing(Rational::abs, Rational::compare));
        for (Rational value : whole) {
            values.put(monomial, value);
            if (Stream.concat(lower.stream(), upper.stream()).allMatch(inequality -> inequality.holdsAt(values))) {
                return value;
            }
        }
        return low.orElseThrow().plus(high.orElseThrow()).times(Rational.of(2).inverse());
    }
}
