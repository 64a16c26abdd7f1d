package org.unscramble.learning.tuning;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.config.Settings;
import org.unscramble.network.Architecture;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchSettings;

/**
 * All that the tuning job reads from the configuration.
 *
 * @param improves whether a search goes on after its first solution
 * @param depth of the generated states; empty for fully scrambled ones
 */
public record TuneSettings(List<Effort> efforts, List<Double> weights, boolean improves, Optional<Integer> depth, long seed) {
    /**
     * A node's time on two AVX2 cores, in nanoseconds, fitted to docs/speed.md. Nothing is timed, so that a model is
     * tuned alike on every machine.
     */
    private static final double NANOS_PER_NODE = 800;

    private static final double NANOS_PER_WEIGHT = 0.008;

    /** The first layer adds one row for each active input, which the cache limits more than the arithmetic. */
    private static final double NANOS_PER_SUMMAND = 0.02;

    /** With no states, an effort takes the choice of the one before it. */
    public record Effort(String name, Duration time, int states) {
        long nodes(Model model) {
            Architecture network = model.network().architecture();
            long summands =
                    (long) model.encoding().active() * network.layers().get(0).outputs();
            long products = (long) network.denseWeights()
                    * (network.window() == null ? 1 : network.requiredWindow().sites());
            double nanos =
                    NANOS_PER_NODE + NANOS_PER_WEIGHT * (double) products + NANOS_PER_SUMMAND * (double) summands;
            return Math.max(1, Tuner.rounded((double) time.toNanos() / nanos));
        }
    }

    /** {@code statesSection} has the number of states for each effort. */
    public static TuneSettings from(Settings settings, String statesSection) {
        List<Effort> efforts = SearchSettings.EFFORTS.stream()
                .map(name -> new Effort(
                        name,
                        settings.duration("tune.time." + name),
                        settings.smallCount(statesSection + "." + name, name.equals("quick") ? 1 : 0, 100_000)))
                .toList();
        return new TuneSettings(
                efforts,
                settings.numbers("tune.weights", 0, 100),
                settings.flag("tune.improve"),
                GeneratedStates.depth(settings),
                settings.count("seed", Long.MIN_VALUE, Long.MAX_VALUE));
    }
}
