package org.unscramble.learning.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.config.SearchRequest;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.search.model.SearchSettings;

/** All that an analysis reads from the configuration; conf/defaults.conf explains it. */
record AnalysisSettings(
        long seed,
        Optional<Integer> depth,
        int maxScramble,
        int scrambles,
        int gridStates,
        long gridNodes,
        List<Double> weights,
        List<Integer> batches,
        BackEnd inference,
        Duration timeout) {
    static AnalysisSettings from(Settings settings) {
        return new AnalysisSettings(
                settings.count("seed", Long.MIN_VALUE, Long.MAX_VALUE),
                GeneratedStates.depth(settings),
                settings.smallCount("davi.max-scramble", 1, 100_000),
                settings.smallCount("analysis.scrambles", 0, 1_000_000),
                settings.smallCount("analysis.grid.states", 0, 1_000_000),
                settings.count("analysis.grid.max-nodes", 1, Long.MAX_VALUE),
                settings.numbers("analysis.grid.weights", 0, 100).stream()
                        .sorted()
                        .toList(),
                settings.numbers("analysis.grid.batches", 1, SearchSettings.MAX_SIZE).stream()
                        .map(Double::intValue)
                        .toList(),
                BackEnd.from(settings),
                SearchRequest.from(settings).timeout());
    }
}
