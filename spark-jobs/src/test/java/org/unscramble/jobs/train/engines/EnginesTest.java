package org.unscramble.jobs.train.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nd4j.linalg.dataset.DataSet;
import org.unscramble.env.Encoding;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.Sparks;
import org.unscramble.jobs.train.Engine;
import org.unscramble.jobs.train.ExampleBlock;
import org.unscramble.jobs.train.NetworkSettings;
import org.unscramble.jobs.train.Round;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.PackedNetwork;
import org.unscramble.network.cpu.Trainer;
import org.unscramble.network.file.TensorFile;

/** The vector engine against Deeplearning4j, which shares no arithmetic with it. */
class EnginesTest {
    private static final int COUNT = 60;
    private static final NetworkSettings PLAIN =
            new NetworkSettings(new PuzzleSpec("cube3", Map.of()), "stickers", new Shape(70, 33, 2), false, 3);
    private static final Encoding ENCODING = PLAIN.encoding();
    private static JavaSparkContext spark;

    @BeforeAll
    static void startSpark() {
        spark = Sparks.start("test", Map.of("spark.master", "local[2]"), EngineKind.DL4J.registrators());
    }

    @AfterAll
    static void stopSpark() {
        spark.close();
    }

    private static ExampleBlock block(long seed) {
        var random = new SplittableRandom(seed);
        var block = new ExampleBlock(new int[COUNT * ENCODING.active()], new float[COUNT]);
        for (int i = 0; i < COUNT; i++) {
            ENCODING.encode(PLAIN.puzzle().randomState(random), 0, block.features(), i * ENCODING.active());
            block.targets()[i] = random.nextInt(10);
        }
        return block;
    }

    private static DataSet dense(ExampleBlock block) {
        return Dl4jNetwork.dense(ENCODING, block.features(), block.targets(), 0, COUNT);
    }

    private static float[] outputs(Network network, ExampleBlock block) {
        float[] outputs = new float[COUNT];
        new PackedNetwork(network).evaluator(ENCODING.active()).evaluate(block.features(), COUNT, outputs, 0);
        return outputs;
    }

    private static void fit(Engine engine, int round) {
        engine.fit(
                spark.parallelize(List.of(block(round), block(100 + round)), 2),
                new Round(2, COUNT / 3, 3L * round, 3, 0.002));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void outputsMatchAfterTrainingAlsoWithBatchNormalisationFoldedIn(boolean batchNorm) {
        var dl4j = new Dl4jNetwork(PLAIN.initial(1), batchNorm);
        IntStream.range(0, 30).forEach(step -> dl4j.graph().fit(dense(block(step))));
        float[] expected =
                Dl4jNetwork.floats(dl4j.graph().outputSingle(dense(block(99)).getFeatures()));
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

        var trainer = new Trainer(network.architecture(), ENCODING.active(), TrainingState.start(network));
        assertThat(trainer.step(block(1).features(), block(1).targets(), 0, COUNT, 0, 0))
                .isCloseTo(graph.score(), within(1e-4));
        for (Layer layer : network.architecture().layers()) {
            // DL4J divides by the batch size later, in its updater.
            float[] weights = Dl4jNetwork.floats(
                    graph.gradient().getGradientFor(layer.name() + "_W").div(COUNT));
            float[] biases = Dl4jNetwork.floats(
                    graph.gradient().getGradientFor(layer.name() + "_b").div(COUNT));
            assertThat(Arrays.copyOfRange(trainer.gradient(), layer.weightsAt(), layer.biasesAt()))
                    .containsExactly(weights, within(1e-5f));
            assertThat(Arrays.copyOfRange(trainer.gradient(), layer.biasesAt(), layer.end()))
                    .containsExactly(biases, within(1e-5f));
        }
    }

    /** Fails if DL4J loses Adam's state, restarts its bias correction, skips a batch or mixes up the workers. */
    @Test
    void bothEnginesLearnTheSameFunctionOverSeveralRoundsOfAveraging() {
        Engine vector = new VectorEngine(PLAIN, 3);
        Engine dl4j = new Dl4jEngine(PLAIN, 3);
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
        var normalised =
                new NetworkSettings(new PuzzleSpec("cube3", Map.of()), "stickers", new Shape(20, 10, 1), true, 3);
        Engine original = new Dl4jEngine(normalised, 4);
        fit(original, 0);
        Engine restored = new Dl4jEngine(normalised, 5);
        restored.restore(new TensorFile(Map.of(), original.state()));
        fit(original, 1);
        fit(restored, 1);
        assertThat(outputs(restored.network(), block(99)))
                .containsExactly(outputs(original.network(), block(99)), within(1e-4f));
    }
}
