package org.unscramble.jobs.train.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nd4j.linalg.dataset.api.MultiDataSet;
import org.unscramble.env.Encoding;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.Sparks;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.devices.Matrices;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.learning.methods.Davi;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Fitting;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Round;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.file.TensorFile;
import org.unscramble.network.floats.PackedNetwork;
import org.unscramble.network.training.Trainer;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.heuristics.BackEnd;

/** The vector engine against Deeplearning4j, which shares no arithmetic with it. */
class EnginesTest {
    private static final int COUNT = 60;
    private static final NetworkSettings PLAIN = new NetworkSettings(
            new PuzzleSpec("cube3", Map.of()), "stickers", new Shape(70, 33, 2), Heads.COST_ALONE, false, 3);
    private static final Encoding ENCODING = PLAIN.encoding();
    private static final Method WITH_TARGETS =
            new Davi(1, false, true, 1, 0, 1, false, 1, 1, null, 1, 0, 1, 0, 128, 4, 0);
    private static JavaSparkContext spark;

    @BeforeAll
    static void startSpark() {
        spark = Sparks.start("test", Map.of("spark.master", "local[2]"), EngineKind.DL4J.sparkDefaults());
    }

    @AfterAll
    static void stopSpark() {
        spark.close();
    }

    private static ExampleBlock block(long seed) {
        var random = new SplittableRandom(seed);
        var block = new ExampleBlock(new int[COUNT * ENCODING.active()], Targets.ofValues(new float[COUNT]));
        for (int i = 0; i < COUNT; i++) {
            ENCODING.encode(PLAIN.puzzle().randomState(random), 0, block.features(), i * ENCODING.active());
            block.targets().values()[i] = random.nextInt(10);
        }
        return block;
    }

    private static List<ExampleBlock> blocks(long seed) {
        return new ArrayList<>(List.of(block(seed)));
    }

    private static MultiDataSet dense(ExampleBlock block) {
        return Dl4jNetwork.dense(ENCODING, block.features(), block.targets(), 0, COUNT);
    }

    private static float[] outputs(Network network, ExampleBlock block) {
        float[] outputs = new float[COUNT];
        new PackedNetwork(network)
                .evaluator(ENCODING.active())
                .evaluate(block.features(), COUNT, outputs, Inference.NO_POLICY, 0);
        return outputs;
    }

    private static Engine vectorEngine() {
        return new VectorEngine(
                PLAIN, PLAIN.initial(3), WITH_TARGETS, new Fitting(false, false, false, 0, 0), DeviceChoice.CPU);
    }

    private static void fit(Engine engine, int round) {
        engine.fit(
                spark.parallelize(List.of(blocks(round), blocks(100 + round)), 2),
                new Round(2, COUNT / 3, 3L * round, 3, 0.002),
                1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void outputsMatchAfterTrainingAlsoWithBatchNormalisationFoldedIn(boolean batchNorm) {
        var dl4j = new Dl4jNetwork(PLAIN.initial(1), batchNorm);
        IntStream.range(0, 30).forEach(step -> dl4j.graph().fit(dense(block(step))));
        float[] expected =
                Matrices.floats(dl4j.graph().outputSingle(dense(block(99)).getFeatures()));
        assertThat(expected[0]).isGreaterThan(0.2f);
        assertThat(outputs(dl4j.folded(), block(99))).containsExactly(expected, within(1e-4f));
    }

    @Test
    void lossAndGradientsMatch() {
        Network network = PLAIN.initial(2);
        var graph = new Dl4jNetwork(network, false).graph();
        graph.setInputs(dense(block(1)).getFeatures());
        graph.setLabels(dense(block(1)).getLabels());
        graph.computeGradientAndScore();

        var trainer = Trainer.of(network, ENCODING.active());
        float[] gradient = trainer.gradient(block(1).features(), block(1).targets(), COUNT);
        assertThat(trainer.step(block(1).features(), block(1).targets(), 0, COUNT, 0, 0))
                .isCloseTo(graph.score(), within(1e-4));
        for (Layer layer : network.architecture().layers()) {
            // DL4J divides by the batch size later, in its updater.
            float[] weights = Matrices.floats(
                    graph.gradient().getGradientFor(layer.name() + "_W").div(COUNT));
            float[] biases = Matrices.floats(
                    graph.gradient().getGradientFor(layer.name() + "_b").div(COUNT));
            assertThat(Arrays.copyOfRange(gradient, layer.weightsAt(), layer.biasesAt()))
                    .containsExactly(weights, within(1e-5f));
            assertThat(Arrays.copyOfRange(gradient, layer.biasesAt(), layer.end()))
                    .containsExactly(biases, within(1e-5f));
        }
    }

    /** Fails if DL4J loses Adam's state, restarts its bias correction, skips a batch or mixes up the workers. */
    @Test
    void bothEnginesLearnTheSameFunctionOverSeveralRoundsOfAveraging() {
        Engine vector = vectorEngine();
        Engine dl4j = new Dl4jEngine(PLAIN, PLAIN.initial(3));
        for (int round = 0; round < 4; round++) {
            fit(vector, round);
            fit(dl4j, round);
        }
        float[] learned = outputs(vector.network(), block(99));
        assertThat(learned[0]).isGreaterThan(2);
        assertThat(outputs(dl4j.network(), block(99))).containsExactly(learned, within(0.01f));
        assertThat(spark.getPersistentRDDs()).isEmpty();
    }

    @Test
    void aRestoredDl4jEngineGoesOnLikeTheOriginal() throws IOException {
        var normalised = new NetworkSettings(
                new PuzzleSpec("cube3", Map.of()), "stickers", new Shape(20, 10, 1), Heads.COST_ALONE, true, 3);
        Engine original = new Dl4jEngine(normalised, normalised.initial(4));
        fit(original, 0);
        Engine restored = new Dl4jEngine(normalised, normalised.initial(5));
        restored.restore(new TensorFile(Map.of(), original.state()));
        fit(original, 1);
        fit(restored, 1);
        assertThat(outputs(restored.network(), block(99)))
                .containsExactly(outputs(original.network(), block(99)), within(1e-4f));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRoundThatIsTakenBackLeavesNoTrace(boolean dl4j) {
        Engine engine = dl4j ? new Dl4jEngine(PLAIN, PLAIN.initial(3)) : vectorEngine();
        fit(engine, 0);
        fit(engine, 1);
        float[] expected = engine.network().parameters();

        engine.takeBack();
        assertThat(engine.network().parameters()).isNotEqualTo(expected);
        fit(engine, 1);

        assertThat(engine.network().parameters()).containsExactly(expected, within(1e-6f));
    }

    /** 75 workers make a tree of three levels. A third of them have other examples than the rest. */
    @Test
    void aTreeOfSumsAveragesEveryWorkerOnce() {
        Round round = new Round(1, COUNT, 0, 1, 0.002);
        Engine first = vectorEngine();
        Engine second = vectorEngine();
        Engine many = vectorEngine();
        double expected = (50
                                * first.fit(spark.parallelize(List.of(blocks(1)), 1), round, 1)
                                        .loss()
                        + 25
                                * second.fit(spark.parallelize(List.of(blocks(2)), 1), round, 1)
                                        .loss())
                / 75;
        var blocks = IntStream.range(0, 75)
                .mapToObj(worker -> blocks(worker % 3 == 0 ? 2 : 1))
                .toList();
        assertThat(many.fit(spark.parallelize(blocks, 75), new Round(75, COUNT, 0, 1, 0.002), 1)
                        .loss())
                .isCloseTo(expected, within(1e-3));
        float[] one = first.network().parameters();
        assertThat(many.network().parameters())
                .containsExactly(
                        TrainingState.sum(
                                        Stream.of(one, one, second.network().parameters())
                                                .map(weights -> new TrainingState(weights, weights, weights))
                                                .toList(),
                                        1f / 3)
                                .parameters(),
                        within(1e-5f));
    }

    @Test
    void nd4jsInferenceMatchesTheVectorKernels() {
        Network network = PLAIN.initial(2).scaled(10);
        network.parameters()[network.architecture().valueLayer().biasesAt()] = 20;
        ByteBuffer states = ByteBuffer.allocate(20 * 5000);
        for (var random = new SplittableRandom(1); states.hasRemaining(); ) {
            states.put(PLAIN.puzzle().randomState(random));
        }
        float[][] estimates = new float[2][5000];
        new SharedNetwork(PLAIN.rules(), "stickers", network, BackEnd.VECTOR, DeviceChoice.CPU, 0)
                .forThisTask()
                .heuristic()
                .estimate(states.array(), 0, 5000, estimates[0]);
        new SharedNetwork(PLAIN.rules(), "stickers", network, BackEnd.DL4J, DeviceChoice.CPU, 0)
                .forThisTask()
                .heuristic()
                .estimate(states.array(), 0, 5000, estimates[1]);
        assertThat(estimates[0][0]).isNotCloseTo(estimates[0][1], within(1e-2f));
        assertThat(estimates[1]).containsExactly(estimates[0], within(1e-4f));
    }

    @Test
    void autoSaysWhatItChoseAndWhy() {
        assumeTrue(!Gpus.areOnThisMachine());
        var gpus = Map.of("spark.task.resource.gpu.amount", "1");
        assertThat(EngineKind.choose("auto", gpus, PLAIN, DeviceChoice.AUTO).toString())
                .contains("vector", "sparse");
        var normalised = new NetworkSettings(PLAIN.rules(), "stickers", PLAIN.shape(), Heads.COST_ALONE, true, 3);
        assertThat(EngineKind.choose("auto", Map.of(), normalised, DeviceChoice.AUTO)
                        .toString())
                .contains("dl4j", "batch normalisation");
    }
}
