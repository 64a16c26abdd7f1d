package org.unscramble.app.web;

import java.time.Duration;
import org.unscramble.learning.config.Settings;

/** What the server spends on solves; conf/defaults.conf explains each. */
public record Limits(int solves, Duration patience, Duration timeout) {
    public static Limits from(Settings settings) {
        return new Limits(
                settings.smallCount("serve.solves", 1, 64),
                settings.duration("serve.wait"),
                settings.duration("serve.timeout"));
    }
}
