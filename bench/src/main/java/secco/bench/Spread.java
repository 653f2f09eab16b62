package secco.bench;

import java.util.List;

/** Of some measurements. Each figure is not a number if there are none. */
record Spread(double median, double high, double worst) {
    static Spread of(List<? extends Number> values) {
        double[] sorted =
                values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
        return sorted.length == 0
                ? new Spread(Double.NaN, Double.NaN, Double.NaN)
                : new Spread(sorted[sorted.length / 2], sorted[sorted.length * 95 / 100], sorted[sorted.length - 1]);
    }

    String millis() {
        return "median %.0f ms, 95th percentile %.0f ms, worst %.0f ms".formatted(median, high, worst);
    }

    static String share(long part, long whole) {
        return "%,d of %,d (%.1f%%)".formatted(part, whole, 100.0 * part / Math.max(1, whole));
    }
}
