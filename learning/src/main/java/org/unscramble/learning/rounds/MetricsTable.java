package org.unscramble.learning.rounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.unscramble.learning.storage.JobFile;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;

/** The text of metrics.csv. It is kept whole on the driver, since not every file system can append. */
public final class MetricsTable {
    public static final JobFile FILE =
            new JobFile("metrics.csv", "a table of metrics", "round,examples,seconds,loss,steps,");
    public static final String GREEDY_SOLVED = "greedy_solved_";
    public static final String COST_TO_GO = "cost_to_go_";

    public static final String LIVING = "living_";

    private static final String COLUMNS =
            "round,examples,seconds,loss,steps,learning_rate,frozen_updates,target_seconds,fit_seconds,probe_seconds";
    private static final MathContext DIGITS = new MathContext(5);

    /** One round's work on the executors, as means over the workers. NaN leaves a cell empty. */
    public record Timing(double targetSeconds, double fitSeconds, double probeSeconds) {}

    /** The curriculum's depth in one round, and how the games went. */
    public record Games(double depth, double shareWon) {}

    private final boolean hasGames;
    private final StringBuilder text;
    private final int depths;

    /** None in a table that was begun without them. */
    private final List<String> layers;

    /** Goes on from {@code stored}, which is empty for a new run. */
    public MetricsTable(List<Integer> depths, List<String> layers, boolean hasGames, String stored) {
        this.layers = stored.isEmpty() || stored.contains("," + LIVING) ? layers : List.of();
        this.hasGames = hasGames;
        this.depths = depths.size();
        this.text = new StringBuilder(stored);
        if (stored.isEmpty()) {
            text.append(COLUMNS).append(hasGames ? ",curriculum_depth,games_won" : "");
            depths.forEach(depth -> text.append("," + GREEDY_SOLVED + depth + "," + COST_TO_GO + depth));
            layers.forEach(layer -> text.append("," + LIVING + layer));
            text.append('\n');
        }
    }

    /** {@code readings} and {@code living} are empty after a round without a probe. */
    public void add(
            Position position,
            Round round,
            double loss,
            Timing timing,
            Games games,
            List<Probe.Reading> readings,
            LivingUnits living) {
        text.append(
                String.format(Locale.ROOT, "%d,%d,%.3f", position.rounds(), position.examples(), position.seconds()));
        cell(loss);
        text.append(',').append(position.steps());
        cell(round.learningRate());
        text.append(',').append(position.refreezes());
        cell(timing.targetSeconds());
        cell(timing.fitSeconds());
        cell(timing.probeSeconds());
        if (hasGames) {
            cell(games.depth());
            cell(games.shareWon());
        }
        for (Probe.Reading reading : readings) {
            cell(reading.greedySolved());
            cell(reading.meanCostToGo());
        }
        text.append(",,".repeat(depths - readings.size()));
        layers.forEach(layer -> cell(living.shares().getOrDefault(layer, Double.NaN)));
        text.append('\n');
    }

    public String text() {
        return text.toString();
    }

    private void cell(double value) {
        text.append(',');
        if (Double.isFinite(value)) {
            text.append(
                    BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString());
        }
    }
}
