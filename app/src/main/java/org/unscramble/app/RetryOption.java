package org.unscramble.app;

import org.unscramble.learning.config.SettingsBuilder;
import picocli.CommandLine.Option;

/** For the commands that evaluate. */
final class RetryOption {
    @Option(names = "--retry", description = "Solve again the states that gave up, also with more nodes or time.")
    private boolean retry;

    void addTo(SettingsBuilder settings) {
        settings.option("--retry", "evaluate.retry", retry ? "true" : null);
    }
}
