package org.unscramble.learning.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;

/** How one search did on an effort's states, where it was meant to take {@code budget} nodes for each. */
public record Trial(SearchSettings search, long budget, List<Result> results) {
    static final Comparator<Trial> BEST_FIRST = Comparator.comparingLong(Trial::unsolved)
            .thenComparing(Trial::isOverBudget)
            .thenComparingDouble(Trial::meanLength)
            .thenComparingDouble(Trial::meanCost);

    /** A search that must widen to solve a state may spend more than its budget on that one. */
    private static final double TOLERATED_OVERRUN = 1.3;

    private static final double CLEARLY_FEWER_NODES = 0.7;

    /** In nodes of a budget. A two-sided search asks the network twice about each of its own. */
    static int costOfNode(Algorithm algorithm) {
        return algorithm.isTwoSided() ? 2 : 1;
    }

    long unsolved() {
        return results.stream().filter(result -> result.length() == null).count();
    }

    /** The mean over the solved states; infinite if there are none. */
    double meanLength() {
        return results.stream()
                .map(Result::length)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** By its results, or by its nodes if the results are no worse. */
    boolean clearlyBeats(Trial other) {
        return hasClearlyBetterResultsThan(other)
                || (BEST_FIRST.compare(this, other) < 0 && meanCost() < CLEARLY_FEWER_NODES * other.meanCost());
    }

    /** On the same states, and by more than chance: the standard error of the differences in length. */
    boolean hasClearlyBetterResultsThan(Trial other) {
        if (unsolved() != other.unsolved() || isOverBudget() != other.isOverBudget()) {
            return BEST_FIRST.compare(this, other) < 0;
        }
        double[] gains = IntStream.range(0, results.size())
                .mapToDouble(i -> gain(results.get(i), other.results.get(i)))
                .toArray();
        DoubleSummaryStatistics gain = Arrays.stream(gains).summaryStatistics();
        double squares = Arrays.stream(gains)
                .map(one -> Math.pow(one - gain.getAverage(), 2))
                .sum();
        double standardError = Math.sqrt(squares / Math.max(1, gains.length - 1) / gains.length);
        return gain.getAverage() > standardError;
    }

    /** Of the other's moves on the same states, the share that the shorter ones of these solutions save. */
    double shareSaved(Trial other) {
        return IntStream.range(0, results.size())
                        .mapToDouble(i -> Math.max(0, gain(results.get(i), other.results.get(i))))
                        .average()
                        .orElse(0)
                / Math.max(1, other.meanLength());
    }

    /** One line. Its seconds are those of one core. */
    public String describeResults() {
        long solved = results.size() - unsolved();
        return String.format(
                Locale.ROOT,
                "solved %d of %d%s, %,.0f nodes, %.2f s",
                solved,
                results.size(),
                solved == 0 ? "" : String.format(Locale.ROOT, " in %.2f moves", meanLength()),
                meanNodes(),
                results.stream().mapToDouble(Result::seconds).average().orElse(0));
    }

    private static double gain(Result own, Result other) {
        return own.length() == null || other.length() == null ? 0 : other.length() - own.length();
    }

    private double meanNodes() {
        return results.stream().mapToLong(Result::nodes).average().orElse(0);
    }

    private double meanCost() {
        return meanNodes() * costOfNode(search.algorithm());
    }

    boolean isOverBudget() {
        return meanCost() > TOLERATED_OVERRUN * (double) budget;
    }
}
