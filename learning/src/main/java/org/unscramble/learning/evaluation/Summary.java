package org.unscramble.learning.evaluation;

import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unscramble.env.input.TestCase;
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

    private long shortest;
    private long beaten;
    private String firstBeaten = "";

    /** Against the test set's best known lengths. A state that was not solved is a loss. */
    private long wins;

    private long ties;
    private long losses;

    public void add(Result result, TestCase test) {
        add(result);
        if (test.best() != null) {
            int order = result.length() == null ? 1 : result.length().compareTo(test.best());
            wins += order < 0 ? 1 : 0;
            ties += order == 0 ? 1 : 0;
            losses += order > 0 ? 1 : 0;
        }
    }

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
        shortest += result.isShortest() ? 1 : 0;
        if (beatsItsOptimum(result)) {
            firstBeaten = beaten++ > 0
                    ? firstBeaten
                    : quote(result.id()) + ", with " + result.length() + " against " + result.optimal();
        } else if (result.optimal() != null) {
            withOptimum++;
            totalExcess += result.length() - result.optimal();
            optimal += result.length().equals(result.optimal()) ? 1 : 0;
        }
    }

    /** Then the test set's optimum is wrong, or is for other rules, and says nothing of this solution. */
    public static boolean beatsItsOptimum(Result result) {
        return result.length() != null && result.optimal() != null && result.length() < result.optimal();
    }

    public Optional<String> warning() {
        return Optional.of("warning: " + (beaten == 1 ? "a solution is" : beaten + " solutions are")
                        + " shorter than the file's optimum, and left out of the share that is optimal; the first is "
                        + firstBeaten
                        + ". Check the metric, the moves and the goal, or name the column best")
                .filter(unused -> beaten > 0);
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
        json.put("retried", retried).put("proved_shortest", shortest).put("beaten_optima", beaten);
        if (wins + ties + losses > 0) {
            json.put("wins", wins).put("ties", ties).put("losses", losses);
        }
        put(json, "mean_length", meanLength());
        put(json, "mean_excess", meanExcess());
        put(json, "share_optimal", shareOptimal());
        put(json, "mean_nodes", meanNodes());
        put(json, "mean_seconds", meanSeconds());
    }

    /** Against the test set's lengths, as the end of a sentence. */
    String describeScores() {
        return (withOptimum == 0 ? "" : String.format(Locale.ROOT, "; %.1f%% optimal", 100 * shareOptimal()))
                + (beaten == 0 ? "" : "; " + beaten + " shorter than the file's optimum")
                + (wins + ties + losses == 0
                        ? ""
                        : "; against the best known: " + wins + " won, " + ties + " tied, " + losses + " lost");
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
        text.append(describeScores());
        counts.forEach(
                (status, count) -> text.append(status == Status.SOLVED ? "" : "; " + count + " " + status.label()));
        return text + (retried > 0 ? "; " + retried + " retried with another search" : "");
    }

    private static void put(ObjectNode json, String key, double value) {
        json.put(key, Double.isNaN(value) ? null : Double.valueOf(Math.rint(value * 1e4) / 1e4));
    }
}
