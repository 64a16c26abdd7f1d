package org.unscramble.jobs.config;

import java.time.Duration;
import java.util.Optional;
import org.unscramble.search.Budget;
import org.unscramble.search.Model;
import org.unscramble.search.SearchSettings;

/** The user's choice of search: an effort, and whatever overrides the model's settings for it. */
public record SearchRequest(
        String effort,
        Optional<String> algorithm,
        Optional<Double> weight,
        Optional<Integer> batch,
        Optional<Long> maxNodes,
        Duration timeout) {
    private static final double MAX_WEIGHT = 100;
    private static final int MAX_BATCH = 10_000_000;

    public static SearchRequest from(Settings settings) {
        if (settings.optional("search.endgame", settings::text)
                .filter(depth -> !depth.equals("0"))
                .isPresent()) {
            throw settings.wrong("search.endgame", "off, since this release has no endgame table");
        }
        return new SearchRequest(
                settings.choice("search.effort", SearchSettings.EFFORTS),
                settings.optional("search.algorithm", key -> settings.choice(key, SearchSettings.ALGORITHMS)),
                settings.optional("search.weight", key -> settings.number(key, 0, MAX_WEIGHT)),
                settings.optional("search.batch", key -> settings.smallCount(key, 1, MAX_BATCH)),
                settings.optional("search.max-nodes", key -> settings.count(key, 1, Long.MAX_VALUE)),
                settings.optional("search.timeout", settings::duration).orElse(Budget.NO_TIMEOUT));
    }

    /** The settings that a new model stores for an effort. */
    public static SearchSettings forNewModel(Settings settings, String effort) {
        String section = "efforts." + effort;
        return new SearchSettings(
                SearchSettings.BWAS,
                settings.number(section + ".weight", 0, MAX_WEIGHT),
                settings.smallCount(section + ".batch", 1, MAX_BATCH),
                settings.count(section + ".max-nodes", 1, Long.MAX_VALUE));
    }

    public SearchSettings appliedTo(Model model) {
        SearchSettings stored = model.effort(effort);
        return new SearchSettings(
                algorithm.orElse(stored.algorithm()),
                weight.orElse(stored.weight()),
                batch.orElse(stored.batch()),
                maxNodes.orElse(stored.maxNodes()));
    }
}
