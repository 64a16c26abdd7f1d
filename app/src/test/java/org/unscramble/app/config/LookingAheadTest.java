package org.unscramble.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LookingAheadTest {
    @TempDir
    Path folder;

    /** A resumed run has no examples that were made ahead. The loss replaces the frozen network unforeseen, at every second round. */
    @Test
    void examplesThatAreMadeAheadAreThoseThatTheRoundWouldMake() {
        String[] keys = {
            "train.target-tasks=2",
            "train.examples=640",
            "frozen.max-age=off",
            "frozen.check-every=8",
            "frozen.loss-threshold=1e6"
        };
        var unbroken = Jobs.train(Jobs.tiny(keys), folder.resolve("unbroken"), new Jobs.Watcher());
        for (int round = 1; round < 5; round++) {
            assertThatThrownBy(() -> Jobs.train(Jobs.tiny(keys), folder.resolve("broken"), new Jobs.Watcher(1)))
                    .isInstanceOf(Jobs.Watcher.Crash.class);
        }
        var broken = Jobs.train(Jobs.tiny(keys), folder.resolve("broken"), new Jobs.Watcher());
        assertThat(broken.network().parameters()).isEqualTo(unbroken.network().parameters());
    }
}
