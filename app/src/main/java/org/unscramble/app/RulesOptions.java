package org.unscramble.app;

import org.jspecify.annotations.Nullable;
import org.unscramble.learning.config.SettingsBuilder;
import picocli.CommandLine.Option;

/** The options that change which moves there are, and so need a model of their own. */
final class RulesOptions {
    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description = "For cubes: quarter, or half, in which R2 is one move.")
    private @Nullable String metric;

    @Option(names = "--moves", paramLabel = "FACES", description = "For cubes: turn only these, such as R,U.")
    private @Nullable String moves;

    void addTo(SettingsBuilder settings) {
        settings.option("--metric", "rules.metric", metric).option("--moves", "rules.moves", moves);
    }
}
