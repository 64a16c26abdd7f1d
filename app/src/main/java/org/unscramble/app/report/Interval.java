package org.unscramble.app.report;

import java.util.stream.DoubleStream;

/** A mean, and half of its 95% confidence interval by Student's t. Both are NaN where there are too few values. */
record Interval(int count, double mean, double margin) {
    /** The 97.5th percentiles for 1 to 5 degrees of freedom. Beyond them, a series in the normal one is right to 0.2%. */
    private static final double[] PERCENTILES = {12.706, 4.303, 3.182, 2.776, 2.571};

    /** Leaves out NaN. */
    static Interval of(DoubleStream all) {
        double[] values = all.filter(Double::isFinite).toArray();
        double mean = DoubleStream.of(values).average().orElse(Double.NaN);
        int freedom = values.length - 1;
        if (freedom < 1) {
            return new Interval(values.length, mean, Double.NaN);
        }
        double variance = DoubleStream.of(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / freedom;
        double percentile = freedom <= PERCENTILES.length
                ? PERCENTILES[freedom - 1]
                : 1.96 + 2.372 / freedom + 3.2 / ((double) freedom * freedom);
        return new Interval(values.length, mean, percentile * Math.sqrt(variance / values.length));
    }

    @Override
    public String toString() {
        return Section.number("%.2f", mean) + Section.number(" ± %.2f", margin);
    }
}
