package org.unscramble.learning.evaluation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unscramble.learning.storage.JobFile;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** Totals over results. Means are over the solved states, and NaN where there is nothing to take one of. */
public final class Summary {
    public static final JobFile FILE =
            new JobFile("summary.json", "a summary", "{\n  \"format_version\" : 1,\n  \"tests\" : ");

    private final Map<Status, Long> counts = new EnumMap<>(Status.class);
    private final SortedMap<Integer, Long> lengths = new TreeMap<>();
    private double totalLength;
    private double totalNodes;
    private double totalSeconds;
    private long withOptimum;
    private double totalExcess;
    private double optimal;
    private long retried;

    public void add(Result result) {
        counts.merge(result.status(), 1L, Long::sum);
        retried += result.message().contains(ResultsFormat.RETRIED) ? 1 : 0;
        if (result.length() == null) {
            return;
        }
        lengths.merge(result.length(), 1L, Long::sum);
        totalLength += result.length();
        totalNodes += (double) result.nodes();
        totalSeconds += result.seconds();
        if (result.optimal() != null) {
            withOptimum++;
            totalExcess += result.length() - result.optimal();
            optimal += result.length() <= result.optimal() ? 1 : 0;
        }
    }

    public long cases() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public long count(Status status) {
        return counts.getOrDefault(status, 0L);
    }

    /** The rows that a retry has answered with another search than the rest. */
    public long retried() {
        return retried;
    }

    /** How many solutions have each length. */
    public SortedMap<Integer, Long> lengths() {
        return lengths;
    }

    public double meanLength() {
        return totalLength / (double) count(Status.SOLVED);
    }

    public double meanNodes() {
        return totalNodes / (double) count(Status.SOLVED);
    }

    public double meanSeconds() {
        return totalSeconds / (double) count(Status.SOLVED);
    }

    public double meanExcess() {
        return totalExcess / (double) withOptimum;
    }

    public double shareOptimal() {
        return optimal / (double) withOptimum;
    }

    public void addTo(ObjectNode json) {
        json.put("cases", cases());
        for (Status status : Status.values()) {
            json.put(status.label().replace('-', '_'), count(status));
        }
        json.put("retried", retried);
        put(json, "mean_length", meanLength());
        put(json, "mean_excess", meanExcess());
        put(json, "share_optimal", shareOptimal());
        put(json, "mean_nodes", meanNodes());
        put(json, "mean_seconds", meanSeconds());
    }

    /** One sentence for the terminal. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("Solved " + count(Status.SOLVED) + " of " + cases());
        if (count(Status.SOLVED) > 0) {
            text.append(String.format(
                    Locale.ROOT,
                    ", in %.2f moves, %,.0f nodes and %.2f s on average",
                    meanLength(),
                    meanNodes(),
                    meanSeconds()));
        }
        if (withOptimum > 0) {
            text.append(String.format(Locale.ROOT, "; %.1f%% optimal", 100 * shareOptimal()));
        }
        counts.forEach(
                (status, count) -> text.append(status == Status.SOLVED ? "" : "; " + count + " " + status.label()));
        return text + (retried > 0 ? "; " + retried + " retried with another search" : "");
    }

    private static void put(ObjectNode json, String key, double value) {
        json.put(key, Double.isNaN(value) ? null : Double.valueOf(Math.rint(value * 1e4) / 1e4));
    }
}
