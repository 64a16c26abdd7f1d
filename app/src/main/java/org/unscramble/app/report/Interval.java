package org.unscramble.app.report;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** A mean, and half of its 95% confidence interval by Student's t. Both are NaN where there are too few values. */
record Interval(int count, double mean, double margin) {
    /** Leaves out NaN. */
    static Interval of(DoubleStream all) {
        DescriptiveStatistics values =
                new DescriptiveStatistics(all.filter(Double::isFinite).toArray());
        int count = (int) values.getN();
        double t = count < 2 ? Double.NaN : new TDistribution(count - 1.0).inverseCumulativeProbability(0.975);
        return new Interval(count, values.getMean(), t * values.getStandardDeviation() / Math.sqrt(count));
    }

    @Override
    public String toString() {
        return Section.number("%.2f", mean) + Section.number(" ± %.2f", margin);
    }
}
