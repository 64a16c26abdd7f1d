package org.unscramble.app.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.Puzzles;
import org.unscramble.learning.config.Defaults;
import org.unscramble.learning.config.SettingsBuilder;

class ScalingTest {
    @TempDir
    Path folder;

    private static List<Object> schedule(String... changes) {
        var builder = new SettingsBuilder(Puzzles.named("puzzle24"));
        Stream.of(changes).forEach(builder::assignment);
        var settings = builder.build();
        return List.of(
                settings.text("train.learning-rate"),
                settings.text("train.averaging-period"),
                settings.text("frozen.max-age"));
    }

    @Test
    void theRateAndThePeriodsFollowABatchThatGrowsWithTheWorkers() {
        assertThat(schedule("train.workers=16", "train.batch=4096")).containsExactly("0.006", "10", "10");
        assertThat(schedule("train.workers=16", "train.batch=4096", "train.averaging-period=7"))
                .containsExactly("0.006", "7", "10");
    }

    @Test
    void aLoneWorkerAndASharedUsualBatchKeepThePuzzlesValues() {
        assertThat(schedule("train.workers=1", "train.batch=4096")).containsExactly("0.003", "40", "40");
        assertThat(schedule("train.workers=16")).containsExactly("0.003", "40", "40");
    }

    @Test
    void aRunKeepsAFormerDefaultAndNoOtherValue() {
        var begun =
                ConfigFactory.parseString("network { shape = 1024/64/1, encoding = stickers }, train.examples = 1.5e7");
        assertThat(Defaults.keptBy(begun, "cube3").entrySet())
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrder("network.shape", "train.examples");
        assertThat(Defaults.keptBy(begun, "cube2").isEmpty()).isTrue();
    }

    @Test
    void aRunThatBeganWithOtherValuesKeepsThem() {
        var earlier =
                Jobs.tiny("train.workers=2", "train.batch=2048", "train.examples=2e4", "train.learning-rate=0.004");
        var first = Jobs.train(earlier, folder, new Jobs.Watcher());
        var again = Jobs.train(Jobs.tiny("train.batch=2048", "train.examples=2e4"), folder, new Jobs.Watcher());
        assertThat(again.network().parameters()).isEqualTo(first.network().parameters());
    }
}
