package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unscramble.env.parameters.Counts;
import org.unscramble.learning.training.StageSettings;

/**
 * The defaults of a run whose workers together take a larger batch than the puzzle's usual one. It has fewer steps for its
 * examples, so it takes longer ones, and averages and refreezes after fewer. docs/sizing.md has the measurements.
 */
final class Scaling {

    private static final String BATCH = "train.batch";
    private static final String RATE = "train.learning-rate";
    private static final List<String> PERIODS = List.of("train.averaging-period", "frozen.max-age");

    private Scaling() {}

    /**
     * Empty unless the batch has grown with the workers.
     *
     * @param begun the recipe of a run that is being resumed: it keeps the values that it began with
     */
    static Config of(Config chosen, Config usual, Config begun) {
        Config all = chosen.withFallback(usual);
        double growth = Math.min(number(all, StageSettings.WORKERS), number(all, BATCH) / number(usual, BATCH));
        if (!(growth > 1)) {
            return ConfigFactory.empty();
        }
        Map<String, Object> keys = new TreeMap<>();
        keys.put(RATE, Math.rint(1e5 * number(usual, RATE) * Math.sqrt(growth)) / 1e5);
        for (String key : PERIODS) {
            if (number(usual, key) > 0) {
                keys.put(key, Math.max(1, Math.round(number(usual, key) / growth)));
            }
        }
        keys.replaceAll((key, scaled) -> begun.hasPath(key) ? begun.getAnyRef(key) : scaled);
        return ConfigFactory.parseMap(keys);
    }

    /** NaN for what is off or wrong, which is refused later with the name of its key. */
    private static double number(Config config, String key) {
        return config.hasPath(key)
                ? Counts.decimal(config.getAnyRef(key).toString())
                        .map(Number::doubleValue)
                        .orElse(Double.NaN)
                : Double.NaN;
    }
}
