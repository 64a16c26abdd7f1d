package org.unscramble.app;

import org.jspecify.annotations.Nullable;
import org.unscramble.learning.config.SettingsBuilder;
import picocli.CommandLine.Option;

/** Short forms of the keys that shape a search, and the limit on a test set. */
final class SearchOptions {
    @Option(names = "--effort", paramLabel = "EFFORT", description = "quick, normal or best. Default: normal.")
    private @Nullable String effort;

    @Option(
            names = "--search",
            paramLabel = "SEARCH",
            description = "bwas, beam, mcts or idastar. Default: the model's own.")
    private @Nullable String algorithm;

    @Option(
            names = "--heuristic",
            paramLabel = "KIND",
            description = "network or classical. Default: classical for idastar without --model.")
    private @Nullable String heuristic;

    @Option(
            names = "--weight",
            paramLabel = "LAMBDA",
            description = "The weight of the path cost. Higher is slower and gives shorter solutions.")
    private @Nullable String weight;

    @Option(names = "--batch", paramLabel = "N", description = "Nodes expanded at a time.")
    private @Nullable String batch;

    @Option(names = "--width", paramLabel = "W", description = "States that a beam keeps at each depth.")
    private @Nullable String width;

    @Option(names = "--max-nodes", paramLabel = "N", description = "Give up on a state after generating this many.")
    private @Nullable String maxNodes;

    @Option(names = "--timeout", paramLabel = "DURATION", description = "Give up on a state after this long.")
    private @Nullable String timeout;

    @Option(names = "--limit", paramLabel = "N", description = "Take only the first N states.")
    private @Nullable String limit;

    void addTo(SettingsBuilder settings) {
        settings.option("--effort", "search.effort", effort)
                .option("--search", "search.algorithm", algorithm)
                .option("--weight", "search.weight", weight)
                .option("--heuristic", "search.heuristic", heuristic)
                .option("--width", "search.width", width)
                .option("--batch", "search.batch", batch)
                .option("--max-nodes", "search.max-nodes", maxNodes)
                .option("--timeout", "search.timeout", timeout);
    }

    long limit(long otherwise) {
        return CommonOptions.count("--limit", limit, otherwise);
    }
}
