package org.unscramble.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.app.config.Jobs.Watcher;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.env.Puzzles;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.learning.config.Defaults;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.methods.Methods;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.Provenance;
import org.unscramble.search.model.SearchKeys;

class RecipesTest {
    /**
     * The weights that a later stage began with, the workers that the machine decides, and a key that two models record and
     * that no longer exists.
     */
    private static final List<String> NOT_COMPARED = List.of("train.from", "train.workers", "davi.follow-share");

    private static final String STAGES = """
            stages = [
              { train { method = lipschitz, learning-rate = 0.001 }, lipschitz.max-scramble = 9 }
              { train.method = davi, davi.horizon = 3 }
              { davi.max-scramble = 12 }
            ]
            tune { after-training = true, time.quick = 2ms, states { quick = 2, normal = 0, best = 0 }, weights = [1] }
            """;

    @TempDir
    Path folder;

    static List<Path> models() throws IOException {
        try (var files = Files.list(Path.of("../models"))) {
            return files.sorted().toList();
        }
    }

    private SettingsBuilder tiny(String recipe) throws IOException {
        return Jobs.tiny().file(Jobs.at(Files.writeString(folder.resolve("recipe.conf"), recipe)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aShippedModelRecordsTheSettingsOfItsRecipe(Path file) throws IOException {
        assertThat(Files.size(file)).isLessThan(10_000_000);
        Model model = Jobs.at(file).read(Model::read);
        Path recipe = Path.of("../conf/recipes", file.getFileName().toString().replace("safetensors", "conf"));
        var builder = new SettingsBuilder(Puzzles.named(model.puzzle().name())).choosingDefaults(note -> {});
        var configured = SparkJobs.recipe(
                        (Files.exists(recipe) ? builder.file(Jobs.at(recipe)) : builder).trainingAfresh())
                .last()
                .recipe()
                .values();
        var stored = ConfigFactory.parseString(model.provenance().recipe());
        for (String key : NOT_COMPARED) {
            stored = stored.withoutPath(key);
            configured = configured.withoutPath(key);
        }
        assertThat(new Fingerprint(configured, Defaults.general()).differencesFrom(new Fingerprint(stored)))
                .isEmpty();
    }

    @Test
    void stagesGiveTheWeightsOfRunsThatGoOnFromOneAnotherAlsoAfterACrash() throws IOException {
        Jobs.train(
                Jobs.tiny("train.method=lipschitz", "train.learning-rate=0.001", "lipschitz.max-scramble=9"),
                folder.resolve("1"),
                new Watcher());
        Jobs.train(
                Jobs.tiny("train.from=" + folder.resolve("1/model.safetensors"), "train.method=davi", "davi.horizon=3"),
                folder.resolve("2"),
                new Watcher());
        Model byHand = Jobs.train(
                Jobs.tiny("train.from=" + folder.resolve("2/model.safetensors"), "davi.max-scramble=12"),
                folder.resolve("3"),
                new Watcher());

        Path out = folder.resolve("out");
        assertThatThrownBy(() -> Jobs.train(tiny(STAGES), out, new Watcher(14))).isInstanceOf(Watcher.Crash.class);
        Watcher resumed = new Watcher();
        Jobs.train(tiny(STAGES), out, resumed);
        Model model = Jobs.at(out.resolve("model.safetensors")).read(Model::read);
        assertThat(resumed.updates).isEqualTo(16);
        assertThat(model.network().parameters()).isEqualTo(byHand.network().parameters());
        assertThat(model.provenance().stages())
                .extracting(Provenance::method, Provenance::examples)
                .containsExactly(tuple("lipschitz", 1280L), tuple("davi", 2560L), tuple("davi", 3840L));
        assertThat(model.provenance().tuning()).contains("quick for 2 ms on 2");

        Watcher again = new Watcher();
        Jobs.train(tiny(STAGES), out, again);
        assertThat(again.notes).noneMatch(note -> note.startsWith("Tuning"));
        assertThatThrownBy(() -> Jobs.train(tiny(STAGES), folder.resolve("3"), new Watcher()))
                .hasMessageContaining("without this recipe's earlier stages");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            stages = 3                                   | must be a list
            stages = [{}, { davi.horizn = 2 }]           | stage 2: unknown key 'davi.horizn'
            stages = [{}, { davi.horizon = 0 }]          | davi.horizon must be a whole number
            stages = [{}, { network.encoding = coordinates }] | stage 1 is a 16/8/1 tiles network of a cost alone
            stages = [{ tune.weights = [1] }]            | belongs outside the stages
            """)
    void aMistakeInAnyStageIsFoundBeforeTheFirstIsTrained(String recipe, String cause) {
        assertThatThrownBy(() -> SparkJobs.recipe(tiny(recipe))).hasMessageContaining(cause);
    }

    @Test
    void theManualNamesEveryKeyOfEveryMethodAndSearch() throws IOException {
        String manual = Files.readString(Path.of("../docs/methods.md"))
                + Files.readString(Path.of("../docs/training.md"))
                + Files.readString(Path.of("../docs/commands.md"));
        assertThat(Stream.concat(
                        SearchKeys.PARAMETERS.stream(),
                        Methods.ALL.values().stream().flatMap(method -> Parameter.allOf(method).stream())))
                .allSatisfy(key -> assertThat(manual).contains("`" + key.name() + "`"));
    }
}
