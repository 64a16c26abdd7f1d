package org.unscramble.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.env.Puzzles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;

class SettingsTest {
    @TempDir
    Path folder;

    private final SettingsBuilder builder = new SettingsBuilder(Puzzles.named("puzzle8"));

    private SettingsBuilder withFile(String text) throws IOException {
        return builder.file(Jobs.at(Files.writeString(folder.resolve("my.conf"), text)));
    }

    @Test
    void anOptionBeatsSetWhichBeatsAFileWhichBeatsTheDefaults() throws IOException {
        Settings settings = withFile("\ufeffseed = 2\r\ntrain { batch = 2, workers = 2e0 }")
                .assignment("seed=3")
                .assignment("train.batch=3")
                .option("--seed", "seed", "4")
                .build();
        assertThat(Stream.of("seed", "train.batch", "train.workers", "checkpoint.keep")
                        .map(key -> settings.config().getLong(key)))
                .containsExactly(4L, 3L, 2L, 3L);
    }

    @Test
    void aTimeAloneLiftsTheBudgetOfExamples() {
        assertThat(builder.assignment("train.time=1m").build().text("train.examples"))
                .isEqualTo("off");
        assertThat(builder.assignment("train.examples=2e7").build().text("train.examples"))
                .isEqualTo("20000000");
    }

    @Test
    void theRecordedConfigurationReadsBackTheSame() throws IOException {
        var recorded = SparkJobs.recipe(Jobs.tiny("search.timeout=30s")).last().configuration();
        recorded.writeTo(Jobs.at(folder), new Jobs.Watcher());
        assertThat(SparkJobs.recipe(builder.file(Jobs.at(folder.resolve("config.conf"))))
                        .last()
                        .configuration()
                        .resolved())
                .isEqualTo(recorded.resolved());
    }

    @Test
    void sparkPropertiesPassThroughEvenWhereOneStartsAnother() throws IOException {
        Settings settings = withFile("spark.executor { memory = 1g, cores = 2 }")
                .assignment("spark.executor.memory=4g")
                .assignment("spark.speculation=true")
                .assignment("spark.speculation.quantile=0.5")
                .build();
        assertThat(settings.sparkProperties())
                .isEqualTo(Map.of(
                        "spark.executor.memory",
                        "4g",
                        "spark.executor.cores",
                        "2",
                        "spark.speculation",
                        "true",
                        "spark.speculation.quantile",
                        "0.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            trian.batch = 1        | my.conf: unknown key 'trian.batch'; did you mean 'train.batch'?
            horizon = 1            | did you mean 'davi.horizon'?
            train {                | my.conf: 2
            include "absent.conf"  | absent.conf: there is no such file
            include "my.conf"      | includes itself
            seed = ${nothing}      | ${nothing}
            puzzle = cube3         | is for cube3, but the command is for puzzle8
            """)
    void aBadFileNamesThePlaceAndTheCause(String text, String cause) {
        assertThatThrownBy(() -> withFile(text).build()).hasMessageContaining(cause);
    }
}
