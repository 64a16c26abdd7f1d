package org.unscramble.learning.analysis;

import java.util.List;
import java.util.Optional;
import org.unscramble.env.parameters.Key;
import org.unscramble.search.Algorithm;

/** The keys of an analysis. conf/defaults.conf explains each. */
public record AnalysisSettings(
        @Key(min = Long.MIN_VALUE) long seed,
        @Key(name = "run.depth", max = 100_000) Optional<Integer> depth,

        @Key(name = "davi.max-scramble", min = 1, max = 100_000)
        int maxScramble,

        @Key(name = "analysis.states", min = 1, max = 1_000_000)
        int states,

        @Key(name = "analysis.scrambles", max = 1_000_000) int scrambles,
        @Key(name = "analysis.grid.states", max = 1_000_000) int gridStates,
        @Key(name = "analysis.grid.max-nodes", min = 1) long gridNodes,
        @Key(name = "analysis.grid.weights", max = 100) List<Double> weights,

        @Key(name = "analysis.grid.batches", min = 1, max = Algorithm.MAX_SIZE)
        List<Integer> batches) {}
