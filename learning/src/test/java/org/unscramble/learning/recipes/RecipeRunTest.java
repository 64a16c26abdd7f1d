package org.unscramble.learning.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.Recipes;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.rounds.Checkpoint;
import org.unscramble.learning.rounds.CheckpointFolder;
import org.unscramble.learning.rounds.Training;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.TestBench;
import org.unscramble.network.Shape;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.model.Model;

/** The stages that a file's puzzle gets, with a workplace that trains nothing and reports the lengths that a test gives. */
class RecipeRunTest {
    private static final Recipes.Host HOST = new Recipes.Host() {
        @Override
        public Stage.EngineChoice engine(
                String asked, Settings settings, NetworkSettings network, DeviceChoice device) {
            return new Stage.EngineChoice(asked.equals("dl4j") ? asked : "vector", "");
        }

        @Override
        public boolean isACluster(Settings settings) {
            return false;
        }
    };

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private static PuzzleSpec pancakes(int size) {
        String flips = IntStream.rangeClosed(2, size)
                .mapToObj(top -> "\"" + top + "\":"
                        + IntStream.range(0, size)
                                .map(at -> at < top ? top - 1 - at : at)
                                .boxed()
                                .toList())
                .collect(Collectors.joining(","));
        return new PuzzleSpec("pancakes.json", Map.of(PuzzleSpec.DEFINITION, "{\"generators\":{" + flips + "}}"));
    }

    private Location out() {
        return new Storage(Map.of()).at(folder.toString());
    }

    private Recipe recipe(PuzzleSpec puzzle, String... settings) {
        var builder = new SettingsBuilder(puzzle);
        Stream.of(settings).forEach(builder::assignment);
        return Recipes.of(builder.choosingDefaults(notes::add).trainingIn(out()), HOST);
    }

    @Test
    void aLargePuzzleGetsScramblesPartnersAndStagesAndASmallOneValueIteration() {
        Recipe large = recipe(pancakes(16));
        assertThat(large.last().settings().methodName()).isEqualTo("policy");
        assertThat(large.last().network().encodingName()).isEqualTo("partners");
        // The largest distance is 18, and walks take longer than that to mix.
        assertThat(large.last().method().maxScramble()).isBetween(19, 60);
        assertThat(large.stages()).hasSize(5);
        assertThat(notes).singleElement().asString().contains("policy", "examples; --time gives another budget");
        assertThat(recipe(pancakes(8)).stages())
                .singleElement()
                .extracting(stage -> stage.settings().methodName())
                .isEqualTo("davi");
    }

    @Test
    void theUsersSettingsWinAndATimeIsSharedAmongTheStages() {
        assertThat(recipe(pancakes(16), "train.time=31m").stages())
                .map(stage -> stage.settings().schedule().time().orElseThrow().toMinutes())
                .containsExactly(2L, 4L, 8L, 16L, 1L);
        assertThat(recipe(pancakes(16), "train.examples=1e5").stages())
                .singleElement()
                .extracting(stage -> stage.settings().schedule().examples())
                .isEqualTo(Optional.of(100_000L));
        assertThat(recipe(pancakes(16), "train.method=davi").stages()).hasSize(1);
        assertThat(recipe(pancakes(16), "train.engine=dl4j").last().settings().methodName())
                .isEqualTo("davi");
        assertThat(recipe(pancakes(16), "network.shape=32/16/0")
                        .last()
                        .network()
                        .shape())
                .isEqualTo(new Shape(32, 16, 0));
    }

    /** A ring of 14 beads, which may be turned and whose first two may be swapped. */
    @ParameterizedTest
    @CsvSource({"seed=1, 4, 0", "train.time=72m, 4, 10", "train.time=1m, 1, 1", "train.examples=1e5, 1, 0"})
    void aPuzzleWhoseStatesMultiplySlowlyGetsValueIterationWithAnyBudget(String budget, int stages, long firstMinutes) {
        var ring = new PuzzleSpec("ring.json", Map.of(PuzzleSpec.DEFINITION, """
        {"generators": {"L": [1,2,3,4,5,6,7,8,9,10,11,12,13,0], "R": [13,0,1,2,3,4,5,6,7,8,9,10,11,12],
                        "X": [1,0,2,3,4,5,6,7,8,9,10,11,12,13]}}"""));

        Recipe recipe = recipe(ring, budget);

        assertThat(recipe.stages())
                .hasSize(stages)
                .allMatch(stage -> stage.settings().methodName().equals("davi"));
        assertThat(recipe.stages()
                        .get(0)
                        .settings()
                        .schedule()
                        .time()
                        .map(Duration::toMinutes)
                        .orElse(0L))
                .isEqualTo(firstMinutes);
    }

    @Test
    void aLongerTimeGetsAWiderNetworkUnlessTheRunHasBegun() {
        Stage brief = recipe(pancakes(16), "train.time=29m").stages().get(0);
        assertThat(brief.network().shape().first()).isEqualTo(512);
        assertThat(recipe(pancakes(16), "train.time=30m")
                        .last()
                        .network()
                        .shape()
                        .first())
                .isEqualTo(1024);
        assertThat(recipe(pancakes(16), "train.time=2h")
                        .last()
                        .network()
                        .shape()
                        .first())
                .isEqualTo(2048);

        new CheckpointFolder(Recipe.folderOf(0, 5, out()).resolve(CheckpointFolder.NAME), 1)
                .save(1, Checkpoint.of(brief.recipe().toJson(), Position.START, brief.firstWeights(), Map.of(), ""));
        assertThat(recipe(pancakes(16), "train.time=2h")
                        .last()
                        .network()
                        .shape()
                        .first())
                .isEqualTo(512);
    }

    @Test
    void aRunThatBeganWithAnotherEncodingKeepsItAndAllThatFollowsFromIt() {
        Stage former = recipe(pancakes(16), "network.encoding=pairs").stages().get(0);
        new CheckpointFolder(Recipe.folderOf(0, 5, out()).resolve(CheckpointFolder.NAME), 1)
                .save(1, Checkpoint.of(former.recipe().toJson(), Position.START, former.firstWeights(), Map.of(), ""));
        Recipe resumed = recipe(pancakes(16));
        assertThat(resumed.stages().get(0).recipe().differencesFrom(former.recipe()))
                .isEmpty();
        assertThat(resumed.last().network().encodingName()).isEqualTo("pairs");
    }

    @Test
    void aRunThatBeganWithValueIterationAloneKeepsIt() {
        Stage former = recipe(pancakes(16), "train.method=davi").last();
        new CheckpointFolder(out().resolve(CheckpointFolder.NAME), 1)
                .save(1, Checkpoint.of(former.recipe().toJson(), Position.START, former.firstWeights(), Map.of(), ""));
        Recipe resumed = recipe(pancakes(16));
        assertThat(resumed.stages()).hasSize(1);
        assertThat(resumed.last().recipe().differencesFrom(former.recipe())).isEmpty();
    }

    @Test
    void weightsAreTiedWhereLabelsAreAlike() {
        Stage stage = recipe(new PuzzleSpec("cube4", Map.of()), "train.examples=1e5", "network.shape=192/32/0")
                .last();
        assertThat(stage.network().encodingName()).isEqualTo("partners");
        assertThat(stage.settings().fitting().tieWeights()).isTrue();
        assertThat(stage.method().maxScramble()).isBetween(40, 48);
    }

    /** Each stage has its lengths, which the states take in turn. 0 stands for a state that is not solved. */
    @ParameterizedTest
    @CsvSource({
        "20 20, 1 2 last",
        "30 20 19, 1 2 3 last",
        "20/24 24/20 24/20, 1 2 3 last",
        "0 20 20, 1 2 3 last",
        "0 0 0/20, 1 2 3 last",
        "0 0 0/0/20, 1 2 3 4 last"
    })
    void trainingGoesOnWhileStatesAreUnsolvedOrGetShorter(String lengths, String stages) {
        List<String> trained = new ArrayList<>();
        List<String> ofStages = List.of(lengths.split(" ", -1));
        Workplace pretended = new Workplace() {
            @Override
            public Training.Trained train(Stage stage, Location where) {
                trained.add(where.name().length() == 1 ? where.name() : "last");
                Model model =
                        stage.model(stage.firstWeights(), 1, "", stage.recipe().toJson());
                Location file = where.resolve(ModelSource.FILE_NAME);
                file.write(model.toFile()::write);
                return new Training.Trained(ModelSource.of(file, model), 1);
            }

            @Override
            public TestBench benchOf(ModelSource source) {
                String[] own = ofStages.get((int) Math.min(
                                        ofStages.size(),
                                        source.model().provenance().examples())
                                - 1)
                        .split("/", -1);
                return new TestBench(
                        (search, cases) -> IntStream.range(0, cases.size())
                                .map(state -> Integer.parseInt(own[state % own.length]))
                                .mapToObj(length -> new Result(
                                        "",
                                        length == 0 ? Status.GAVE_UP : Status.SOLVED,
                                        length == 0 ? null : length,
                                        null,
                                        1,
                                        0,
                                        "",
                                        ""))
                                .toList(),
                        3);
            }

            @Override
            public void checkMayWrite() {}
        };
        Progress silent = new Progress() {
            @Override
            public void note(String line) {}

            @Override
            public void update(String stage, double done, String detail) {}
        };
        Model model = new RecipeRun(recipe(pancakes(16), "network.shape=8/4/0"), pretended, out(), silent)
                .run()
                .source()
                .model();
        assertThat(String.join(" ", trained)).isEqualTo(stages);
        assertThat(model.effort("normal").settings().toString()).contains("ranking both", "16 families", "in passes");
    }
}
