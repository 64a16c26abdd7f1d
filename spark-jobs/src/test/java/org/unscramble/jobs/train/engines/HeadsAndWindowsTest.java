package org.unscramble.jobs.train.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.dataset.api.MultiDataSet;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.devices.Matrices;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Targets;
import org.unscramble.network.training.Trainer;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.heuristics.BackEnd;

/** Networks with a policy head, dense and convolutional, in Deeplearning4j and in our own code. */
class HeadsAndWindowsTest {
    private static final int COUNT = 6;

    private record Batch(NetworkSettings settings, byte[] states, int[] features, Targets targets) {
        static Batch of(String encoding, boolean discounted) {
            var heads = new Heads(discounted, 12);
            var settings = new NetworkSettings(
                    new PuzzleSpec("cube3", Map.of()), encoding, new Shape(9, 5, 1), heads, false, 1);
            int size = settings.puzzle().stateBytes();
            int active = settings.encoding().active();
            var batch = new Batch(
                    settings, new byte[COUNT * size], new int[COUNT * active], Targets.allocate(COUNT, heads));
            var random = new SplittableRandom(1);
            for (int i = 0; i < COUNT; i++) {
                settings.puzzle().apply(settings.puzzle().randomState(random), 0, i, batch.states, i * size);
                settings.encoding().encode(batch.states, i * size, batch.features, i * active);
                batch.targets.values()[i] = random.nextFloat();
                batch.targets.weights()[i] = 1f / (float) (1 + i);
                batch.targets.policies()[12 * i + i] = 0.75f;
                batch.targets.policies()[12 * i + 11] = 0.25f;
            }
            return batch;
        }

        MultiDataSet dense() {
            return Dl4jNetwork.dense(settings.encoding(), features, targets, 0, COUNT);
        }

        ComputationGraph withGradient(Network network) {
            var graph = new Dl4jNetwork(network, false).graph();
            graph.setInputs(dense().getFeatures());
            graph.setLabels(dense().getLabels());

            graph.computeGradientAndScore();
            return graph;
        }
    }

    /** DL4J divides by the batch size later, in its updater. */
    private static float[] gradient(ComputationGraph graph, Layer layer) {
        return Matrices.floats(
                graph.gradient().getGradientFor(layer.name() + "_W").div(COUNT));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theWeightedLossOfBothHeadsAndItsGradientsMatch(boolean discounted) {
        Batch batch = Batch.of("pieces", discounted);
        Network network = batch.settings().initial(2);
        var graph = batch.withGradient(network);
        var trainer = Trainer.of(network, 20);
        assertThat(trainer.step(batch.features(), batch.targets(), 0, COUNT, 0, 0))
                .isCloseTo(graph.score(), within(1e-4));
        for (Layer layer : network.architecture().layers()) {
            assertThat(Arrays.copyOfRange(
                            trainer.gradient(batch.features(), batch.targets(), COUNT),
                            layer.weightsAt(),
                            layer.biasesAt()))
                    .containsExactly(gradient(graph, layer), within(1e-5f));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pieces, false, DL4J",
        "sticker-history, false, VECTOR",
        "sticker-history, true, VECTOR",
        "sticker-history, true, DL4J"
    })
    void inferenceMatchesTheTrainedGraph(String encoding, boolean batchNorm, BackEnd backEnd) {
        Batch batch = Batch.of(encoding, true);
        var dl4j = new Dl4jNetwork(batch.settings().initial(1), batchNorm);
        IntStream.range(0, 10).forEach(step -> dl4j.graph().fit(batch.dense()));
        INDArray[] expected = dl4j.graph().output(batch.dense().getFeatures());
        float[] costToGo = new float[COUNT];
        float[] logProbabilities = new float[12 * COUNT];
        new SharedNetwork(batch.settings().rules(), encoding, dl4j.folded(), backEnd, DeviceChoice.CPU, 0)
                .forThisTask()
                .heuristic()
                .policy()
                .orElseThrow()
                .predict(batch.states(), 0, COUNT, costToGo, logProbabilities);
        assertThat(costToGo[0]).isNotEqualTo(costToGo[1]);
        for (int i = 0; i < 12 * COUNT; i++) {
            assertThat(Math.pow(0.95, costToGo[i / 12])).isCloseTo(expected[0].getDouble(i / 12, 0), within(1e-4));
            assertThat(Math.exp(logProbabilities[i])).isCloseTo(expected[1].getDouble(i / 12, i % 12), within(1e-4));
        }
    }

    /** The first layer's gradient has come back through every window. */
    @Test
    void theConvolutionsGradientMatchesAFiniteDifference() {
        Batch batch = Batch.of("sticker-history", true);
        Network network = batch.settings().initial(2);
        var graph = batch.withGradient(network);
        float[] gradient = gradient(graph, network.architecture().layers().get(0));
        double squaredLength = IntStream.range(0, gradient.length)
                .mapToDouble(i -> gradient[i] * gradient[i])
                .sum();
        float step = (float) (1e-4 / squaredLength);
        IntStream.range(0, gradient.length).forEach(i -> network.parameters()[i] += step * gradient[i]);
        assertThat(batch.withGradient(network).score() - graph.score()).isCloseTo(1e-4, within(1e-5));
    }
}
