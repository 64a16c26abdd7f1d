package org.unscramble.app;

import org.jspecify.annotations.Nullable;
import org.unscramble.learning.config.SettingsBuilder;
import picocli.CommandLine.Option;

/** Short forms of the keys that shape training. */
final class TrainOptions {
    @Option(names = "--examples", paramLabel = "N", description = "Train on this many examples, such as 2e7.")
    private @Nullable String examples;

    @Option(names = "--time", paramLabel = "DURATION", description = "Train for this long, such as 10m.")
    private @Nullable String time;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "davi (the default), policy, adi, selfplay or lipschitz; or the ablations depth2 and oracle.")
    private @Nullable String method;

    @Option(names = "--engine", paramLabel = "ENGINE", description = "auto, vector or dl4j.")
    private @Nullable String engine;

    @Option(names = "--network", paramLabel = "SHAPE", description = "first/width/blocks, such as 512/128/2.")
    private @Nullable String network;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the first weights and the scrambles.")
    private @Nullable String seed;

    @Option(
            names = "--levels",
            paramLabel = "FILE",
            description = "For sokoban: a pack, or a folder of packs, to train on. Default: generated levels.")
    private @Nullable String levels;

    @Option(
            names = "--from",
            paramLabel = "MODEL",
            description = "Go on from this model's weights, with its recipe as the defaults.")
    private @Nullable String from;

    void addTo(SettingsBuilder settings) {
        settings.option("--levels", "train.levels", levels)
                .option("--from", "train.from", from)
                .option("--examples", "train.examples", examples)
                .option("--time", "train.time", time)
                .option("--method", "train.method", method)
                .option("--engine", "train.engine", engine)
                .option("--network", "network.shape", network)
                .option("--seed", "seed", seed);
    }
}
