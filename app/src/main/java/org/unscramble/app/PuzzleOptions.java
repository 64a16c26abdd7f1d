package org.unscramble.app;

import org.jspecify.annotations.Nullable;
import org.unscramble.learning.config.SettingsBuilder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The rules, and the options that change only how states are read, which work with any model. */
final class PuzzleOptions {
    @Option(
            names = "--goal",
            paramLabel = "STATE",
            description = "For cubes and tiles: reach this state, not the solved one.")
    private @Nullable String goal;

    @Option(
            names = "--face-order",
            paramLabel = "FACES",
            description = "For cubes: the order of a state's faces. Default: URFDLB.")
    private @Nullable String faceOrder;

    @Mixin
    private final RulesOptions rules = new RulesOptions();

    void addTo(SettingsBuilder settings) {
        rules.addTo(settings);
        settings.option("--goal", "input.goal", goal).option("--face-order", "input.face-order", faceOrder);
    }
}
