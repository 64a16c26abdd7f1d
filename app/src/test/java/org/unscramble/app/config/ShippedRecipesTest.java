package org.unscramble.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.env.Puzzles;
import org.unscramble.jobs.train.TrainSettings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.search.model.Model;

class ShippedRecipesTest {
    /** The weights that a later stage began with, and a key that two models record and that no longer exists. */
    private static final List<String> NOT_COMPARED = List.of("train.from", "davi.follow-share");

    static List<Path> models() throws IOException {
        try (var files = Files.list(Path.of("../models"))) {
            return files.sorted().toList();
        }
    }

    private static Path recipe(String name) {
        return Path.of("../conf/shipped-" + name + ".conf");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelRecordsTheSettingsOfItsLastStage(Path file) throws IOException {
        assertThat(Files.size(file)).isLessThan(10_000_000);
        Model model = Jobs.at(file).read(Model::read);
        String name = file.getFileName().toString().replace(".safetensors", "");
        var builder = new SettingsBuilder(Puzzles.named(model.puzzle().name()));
        Optional<Path> lastStage = Stream.iterate(1, stage -> stage + 1)
                .map(stage -> recipe(name + "-" + stage))
                .takeWhile(Files::exists)
                .reduce((earlier, later) -> later);
        if (lastStage.isPresent()) {
            builder.file(Jobs.at(lastStage.get()));
            builder.assignment("train.from=" + file);
        } else if (Files.exists(recipe(name))) {
            builder.file(Jobs.at(recipe(name)));
        }
        var stored = ConfigFactory.parseString(model.provenance().recipe());
        var configured = TrainSettings.from(builder.build()).recipe().values();
        for (String key : NOT_COMPARED) {
            stored = stored.withoutPath(key);
            configured = configured.withoutPath(key);
        }
        assertThat(new Fingerprint(configured).differencesFrom(new Fingerprint(stored)))
                .isEmpty();
    }
}
