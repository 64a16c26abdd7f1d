package org.unscramble.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.app.config.Jobs.Watcher;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.methods.Davi;
import org.unscramble.learning.rounds.Checkpoint;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.RefreezeRule;
import org.unscramble.network.Heads;
import org.unscramble.network.Shape;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;
import org.unscramble.search.model.Model;
import org.unscramble.search.searches.BatchWeightedAStar;

class TrainJobTest {
    @TempDir
    Path out;

    private static Model train(Path folder, Watcher watcher, String... changes) {
        return Jobs.train(Jobs.tiny(changes), folder, watcher);
    }

    private void crashAfterRound(int round) {
        assertThatThrownBy(() -> train(out, new Watcher(round))).isInstanceOf(Watcher.Crash.class);
    }

    private Path checkpoint(int round) {
        return out.resolve("checkpoints/round-00000000" + round + ".safetensors");
    }

    private static List<String> column(Path folder, String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("metrics.csv"));
        int index = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
    }

    @Test
    void learnsTheFirstMovesOfTheEightPuzzle() throws IOException {
        train(
                out,
                new Watcher(),
                "network.shape=128/32/1",
                "train.batch=128",
                "train.averaging-period=20",
                "train.examples=1e5",
                "train.learning-rate=0.002",
                "davi.max-scramble=10",
                "davi.horizon=10",
                "probe.states=100");
        assertThat(Double.parseDouble(column(out, "greedy_solved_10").get(0))).isLessThan(0.3);
        assertThat(Double.parseDouble(column(out, "greedy_solved_10").get(39))).isGreaterThan(0.9);
        assertThat(Double.parseDouble(column(out, "cost_to_go_4").get(39))).isCloseTo(4, within(0.5));
    }

    @Test
    void aResumedRunEndsWithTheSameWeightsOnAnyNumberOfCores(@TempDir Path other) throws IOException {
        Model undisturbed = train(other, new Watcher(), "spark.master=local[1]");
        crashAfterRound(5);
        assertThat(out.resolve("model.safetensors")).doesNotExist();
        Watcher watcher = new Watcher();
        assertThat(train(out, watcher).network().parameters())
                .isEqualTo(undisturbed.network().parameters());
        assertThat(watcher.updates).isEqualTo(5);
        assertThat(column(out, "loss")).hasSize(10).isEqualTo(column(other, "loss"));
        assertThat(column(out, "frozen_updates")).containsExactly("0", "0", "1", "1", "1", "2", "2", "2", "3", "3");
        assertThat(out.resolve("checkpoints").toFile().list()).hasSize(3);
    }

    @Test
    void aRunFromAModelStartsAtItsWeightsAndCountsItsExamples(@TempDir Path other) {
        Model first = train(other, new Watcher());
        Model second =
                train(out, new Watcher(), "train.from=" + other.resolve("model.safetensors"), "train.learning-rate=0");
        assertThat(second.network().parameters())
                .containsExactly(first.network().parameters(), within(1e-6f));
        assertThat(second.provenance().examples()).isEqualTo(2560);
        assertThatThrownBy(() -> train(out, new Watcher(), "train.learning-rate=0"))
                .hasMessageContaining("train.from was 1280 examples");
    }

    @Test
    void longRoundsGetIntegerTargetsAndStillResumeToTheSameWeights(@TempDir Path floats, @TempDir Path bytes) {
        String[] longRounds = {
            "network.shape=256/128/0",
            "train.batch=8192",
            "train.examples=8e4",
            "frozen.max-age=4",
            "train.warm-up-steps=1",
            "train.centre-hidden=false"
        };
        assertThatThrownBy(() -> train(out, new Watcher(2), longRounds)).isInstanceOf(Watcher.Crash.class);
        assertThat(train(out, new Watcher(), longRounds).network().parameters())
                .isEqualTo(weightsWith("inference=int8", bytes, longRounds))
                .isNotEqualTo(weightsWith("inference=vector", floats, longRounds));
    }

    private static float[] weightsWith(String change, Path folder, String[] others) {
        String[] changes = Stream.concat(Stream.of(others), Stream.of(change)).toArray(String[]::new);
        return train(folder, new Watcher(), changes).network().parameters();
    }

    @Test
    void aCurriculumDeepensWhileGamesAreWonAndResumesWhereItWas(@TempDir Path other) throws IOException {
        String[] selfPlay = {"train.method=selfplay", "train.target-tasks=2"};
        Model undisturbed = train(other, new Watcher(), selfPlay);
        assertThatThrownBy(() -> train(out, new Watcher(5), selfPlay)).isInstanceOf(Watcher.Crash.class);
        assertThat(train(out, new Watcher(), selfPlay).network().parameters())
                .isEqualTo(undisturbed.network().parameters());
        assertThat(column(out, "games_won")).startsWith("1", "1");
        assertThat(column(out, "curriculum_depth"))
                .startsWith("1", "1.25", "1.5")
                .isEqualTo(column(other, "curriculum_depth"));
    }

    @ParameterizedTest
    @CsvSource({"policy", "adi", "selfplay"})
    void bothEnginesLearnTheSameFromEachMethod(String method, @TempDir Path other) {
        Model vector =
                train(out, new Watcher(), "train.method=" + method, "train.examples=256", "train.centre-hidden=false");
        Model dl4j = train(other, new Watcher(), "train.method=" + method, "train.examples=256", "train.engine=dl4j");
        assertThat(dl4j.heads()).isEqualTo(vector.heads()).matches(Heads::hasPolicy);
        // Far less than one step's change.
        assertThat(dl4j.network().parameters()).containsExactly(vector.network().parameters(), within(4e-5f));
    }

    @Test
    void aDamagedCheckpointIsSkippedWithAWarning() throws IOException {
        crashAfterRound(4);
        Files.write(checkpoint(4), Arrays.copyOf(Files.readAllBytes(checkpoint(4)), 2000));
        Watcher watcher = new Watcher();
        train(out, watcher);
        assertThat(watcher.notes.get(0)).contains("warning", "round-000000004", "corrupt");
        assertThat(watcher.updates).isEqualTo(7);
    }

    @Test
    void aFolderWithOtherWorkIsRefusedAndLeftAlone() throws IOException {
        train(out, new Watcher());
        byte[] model = Files.readAllBytes(out.resolve("model.safetensors"));
        assertThatThrownBy(() -> train(out, new Watcher(), "seed=2"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("seed was 1, and is now 2");
        Watcher watcher = new Watcher();
        train(out, watcher, "train.examples=1.28e3", "train.engine=vector");
        assertThat(watcher.updates).isZero();
        Jobs.at(out.resolve("checkpoints")).list().forEach(Location::delete);
        assertThatThrownBy(() -> train(out, new Watcher())).hasMessageContaining("holds a model but no checkpoint");
        assertThat(out.resolve("model.safetensors")).hasBinaryContent(model);
    }

    @Test
    void aSpikeIsTakenBackAndAResumedRunKeepsTheLowerRate(@TempDir Path other) throws IOException {
        String[] rash = {"train.learning-rate=2", "train.warm-up-steps=1"};
        Watcher watcher = new Watcher();
        Model undisturbed = train(other, watcher, rash);
        assertThatThrownBy(() -> train(out, new Watcher(8), rash)).isInstanceOf(Watcher.Crash.class);

        assertThat(watcher.notes)
                .anyMatch(note -> note.contains("spiked") && note.contains("50% of the learning rate"));
        assertThat(column(other, "round")).hasSize(10);
        assertThat(train(out, new Watcher(), rash).network().parameters())
                .isEqualTo(undisturbed.network().parameters());
    }

    @Test
    void aRunKeepsTheWorkersThatItBeganWithAndMayChangeItsThreads(@TempDir Path other) {
        Model undisturbed = train(other, new Watcher(), "train.workers=3");
        assertThatThrownBy(() -> train(out, new Watcher(4), "train.workers=3", "train.threads=1"))
                .isInstanceOf(Watcher.Crash.class);

        assertThat(train(out, new Watcher(), "train.threads=2").network().parameters())
                .isEqualTo(undisturbed.network().parameters());
    }

    /** At the lower rate, the loss stays finite. */
    @ParameterizedTest
    @ValueSource(strings = {"1e4", "1e9"})
    void aRunThatDivergesStopsAndWritesNoModel(String rate) {
        assertThatThrownBy(() -> train(out, new Watcher(), "train.learning-rate=" + rate))
                .hasMessageContaining("diverged");
        assertThat(out.resolve("model.safetensors")).doesNotExist();
    }

    /** The fixtures were written by the first release, after 2 of 10 rounds. Never write them again. */
    @ParameterizedTest
    @ValueSource(strings = {"vector", "dl4j"})
    void aVersion1CheckpointResumes(String engine) throws IOException {
        Path fixtures = Path.of("src/test/resources/format-1");
        Files.createDirectories(out.resolve("checkpoints"));
        Files.copy(fixtures.resolve("checkpoint-" + engine + ".safetensors"), checkpoint(2));
        var settings = new SettingsBuilder(Puzzles.named("puzzle8"))
                .file(Jobs.at(fixtures.resolve("config.conf")))
                .assignment("train.engine=" + engine)
                .assignment("network.batch-norm=" + engine.equals("dl4j"));
        Watcher watcher = new Watcher();
        Model model = Jobs.train(settings, out, watcher);
        assertThat(watcher.updates).isEqualTo(8);
        assertThat(model.provenance().examples()).isEqualTo(1280);
        assertThat(column(out, "round")).hasSize(10).startsWith("1", "2", "3");
    }

    @Test
    void thePapersSettingsAreInItsFiles() {
        var cube = SparkJobs.recipe(
                        new SettingsBuilder(Puzzles.named("cube3")).file(Jobs.at(Path.of("../conf/paper/cube3.conf"))))
                .last();
        assertThat(cube.network())
                .isEqualTo(new NetworkSettings(
                        new PuzzleSpec("cube3", Map.of()),
                        "stickers",
                        new Shape(5000, 1000, 4),
                        Heads.COST_ALONE,
                        true,
                        1));
        assertThat(cube.method())
                .isEqualTo(new Davi(30, true, false, 1, 0.6, 1, false, 20_000, 1, null, 1, 0, 16, 0, 128, 4, 0));
        assertThat(cube.settings().refreeze()).isEqualTo(new RefreezeRule(5000, 0.05, Optional.empty()));
        assertThat(cube.settings().schedule().workers()
                        * cube.settings().schedule().batchPerWorker())
                .isEqualTo(10_000);
        assertThat(cube.settings().schedule().examples()).contains(10_000_000_000L);
        assertThat(cube.efforts().values())
                .allMatch(search -> search.settings().algorithm().equals(new BatchWeightedAStar.Settings(0.6, 10_000)));
    }

    @ParameterizedTest
    @CsvSource({
        "puzzle15, 4, 500, 0.8, 20000",
        "puzzle24, 6, 500, 0.8, 20000",
        "puzzle35, 4, 1000, 0.8, 20000",
        "puzzle48, 4, 1000, 0.6, 20000",
        "lightsout7, 4, 500, 0.2, 1000",
        "sokoban, 4, 1000, 0.8, 1"
    })
    void soAreThoseForItsOtherPuzzles(String puzzle, int blocks, int scramble, double weight, int batch) {
        var paper = SparkJobs.recipe(new SettingsBuilder(Puzzles.named(puzzle))
                        .file(Jobs.at(Path.of("../conf/paper/" + puzzle + ".conf"))))
                .last();
        assertThat(paper.network().shape()).isEqualTo(new Shape(5000, 1000, blocks));
        assertThat(paper.method())
                .isEqualTo(new Davi(scramble, true, false, 1, 0.5, 1, false, 20_000, 1, null, 1, 0, 16, 0, 128, 4, 0));
        assertThat(paper.efforts().values())
                .allMatch(
                        search -> search.settings().algorithm().equals(new BatchWeightedAStar.Settings(weight, batch)));
    }

    @Test
    void manyWorkersAndTargetTasksGiveTheSameWeightsOnAnyNumberOfCores(@TempDir Path other) throws IOException {
        String[] changes = {"train.workers=10", "train.batch=40", "train.target-tasks=3", "train.examples=320"};
        Model parallel = train(out, new Watcher(), changes);
        Model serial = train(
                other,
                new Watcher(),
                Stream.concat(Stream.of(changes), Stream.of("spark.master=local[1]"))
                        .toArray(String[]::new));
        assertThat(parallel.network().parameters()).isEqualTo(serial.network().parameters());
        assertThat(column(out, "examples")).containsExactly("160", "320");
    }

    @Test
    void aLossThatTurnsToNanLeavesTheGoodCheckpoints() throws IOException {
        crashAfterRound(2);
        TensorFile good = Jobs.at(checkpoint(2)).read(Checkpoint.FORMAT::read);
        // Finite weights whose outputs overflow, so that the next round diverges.
        Map<String, Tensor> tensors = new TreeMap<>(good.tensors());
        float[] huge = good.tensor("engine.parameters").floats();
        Arrays.fill(huge, 1e30f);
        tensors.put("engine.parameters", Tensor.of(huge));
        Jobs.at(checkpoint(2)).write(new TensorFile(good.metadata(), tensors)::write);
        byte[] first = Files.readAllBytes(checkpoint(1));
        assertThatThrownBy(() -> train(out, new Watcher())).hasMessageContaining("diverged in round 3");
        assertThat(out.resolve("checkpoints").toFile().list()).hasSize(2);
        assertThat(checkpoint(1)).hasBinaryContent(first);
    }

    @Test
    void aCheckpointThatCannotBeWrittenStopsTheJobAndCostsNoEarlierOne(@TempDir Path other) throws IOException {
        crashAfterRound(3);
        Files.delete(checkpoint(3));
        Progress blocker = new Progress() {
            @Override
            public void note(String line) {
                assertThat(checkpoint(3).toFile().mkdirs()
                                || checkpoint(3).toFile().exists())
                        .isTrue();
            }

            @Override
            public void update(String stage, double done, String detail) {}
        };
        assertThatThrownBy(() -> Jobs.train(Jobs.tiny(), out, blocker))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cannot write");
        Files.delete(checkpoint(3));
        Watcher watcher = new Watcher();
        assertThat(train(out, watcher).network().parameters())
                .isEqualTo(train(other, new Watcher()).network().parameters());
        assertThat(watcher.updates).isEqualTo(8);
    }
}
