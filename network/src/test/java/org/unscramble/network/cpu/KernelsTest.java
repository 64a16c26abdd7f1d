package org.unscramble.network.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.TrainingState;

/** Both sets of kernels against textbook code in doubles, at sizes that fit no vector, tile or chunk. */
@ParameterizedClass(name = "{0} {1}")
@MethodSource("kernelsAndShapes")
class KernelsTest {
    private static final int ACTIVE = 3;
    private static final int COUNT = 131;

    private final Kernels kernels;
    private final Architecture architecture;
    private final float[] parameters;
    private final int[] features = new int[COUNT * ACTIVE];
    private final float[] targets = new float[COUNT];

    static Stream<Arguments> kernelsAndShapes() {
        return Stream.of("vector", "scalar")
                .flatMap(kernels ->
                        Stream.of("1/1/0", "7/5/1", "67/33/2", "600/70/1").map(shape -> Arguments.of(kernels, shape)));
    }

    KernelsTest(String kind, String shape) {
        kernels = kind.equals("vector") ? new VectorKernels() : new ScalarKernels();
        architecture = new Architecture(7 * ACTIVE, Shape.parse(shape));
        parameters = Network.random(architecture, 1).parameters();
        Random random = new Random(2);
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] += 0.02f + 0.05f * (float) random.nextGaussian();
        }
        Arrays.setAll(features, i -> i % ACTIVE * 7 + random.nextInt(7));
        IntStream.range(0, COUNT).forEach(i -> targets[i] = random.nextFloat());
    }

    private double reference(double[] weights, int example) {
        double[] values = new double[architecture.inputs()];
        for (int i = 0; i < ACTIVE; i++) {
            values[features[example * ACTIVE + i]] = 1;
        }
        double[] earlier = values;
        for (Layer layer : architecture.layers()) {
            double[] next = new double[layer.outputs()];
            for (int unit = 0; unit < next.length; unit++) {
                double sum = weights[layer.biasesAt() + unit] + (layer.name().endsWith(".b") ? earlier[unit] : 0);
                for (int input = 0; input < values.length; input++) {
                    sum += values[input] * weights[layer.weightsAt() + input * next.length + unit];
                }
                next[unit] = layer.name().equals("value") ? sum : Math.max(0, sum);
            }
            earlier = values;
            values = next;
        }
        return values[0];
    }

    private double referenceLoss(double[] weights) {
        return IntStream.range(0, COUNT)
                .mapToDouble(i -> Math.pow(reference(weights, i) - targets[i], 2))
                .average()
                .orElseThrow();
    }

    private double[] inDoubles() {
        return IntStream.range(0, parameters.length)
                .mapToDouble(i -> parameters[i])
                .toArray();
    }

    private Inference evaluator() {
        return new PackedNetwork(new Network(architecture, parameters), kernels).evaluator(ACTIVE);
    }

    private Trainer trainer() {
        return new Trainer(architecture, ACTIVE, TrainingState.start(new Network(architecture, parameters)), kernels);
    }

    @Test
    void outputsMatchTheReference() {
        float[] outputs = new float[COUNT];
        evaluator().evaluate(features, COUNT, outputs, 0);
        double[] weights = inDoubles();
        for (int i = 0; i < COUNT; i++) {
            double expected = reference(weights, i);
            assertThat((double) outputs[i]).isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
        }
    }

    @Test
    void anOutputDoesNotDependOnItsBatch() {
        var evaluator = evaluator();
        float[] together = new float[COUNT];
        float[] alone = new float[COUNT];
        evaluator.evaluate(features, COUNT, together, 0);
        for (int i = 0; i < COUNT; i++) {
            evaluator.evaluate(Arrays.copyOfRange(features, i * ACTIVE, (i + 1) * ACTIVE), 1, alone, i);
        }
        assertThat(alone).isEqualTo(together);
    }

    @Test
    void gradientsMatchFiniteDifferencesInEveryLayer() {
        Trainer trainer = trainer();
        double[] weights = inDoubles();
        double loss = referenceLoss(weights);
        assertThat(trainer.step(features, targets, 0, COUNT, 0, 0)).isCloseTo(loss, within(1e-4 * loss));
        float[] gradient = trainer.gradient();
        for (Layer layer : architecture.layers()) {
            for (int i : new int[] {
                layer.weightsAt(), (layer.weightsAt() + layer.biasesAt()) / 2, layer.biasesAt() - 1, layer.end() - 1
            }) {
                weights[i] += 1e-7;
                double slope = (referenceLoss(weights) - loss) / 1e-7;
                weights[i] = parameters[i];
                assertThat((double) gradient[i])
                        .as(layer.name())
                        .isCloseTo(slope, within(1e-3 * (0.1 + Math.abs(slope))));
            }
        }
    }

    @Test
    void adamsFirstStepMovesEachWeightByTheRateAgainstItsGradient() {
        Trainer trainer = trainer();
        trainer.step(features, targets, 0, COUNT, 0.01, 0);
        float[] gradient = trainer.gradient();
        float[] after = trainer.state().parameters();
        int[] moving = IntStream.range(0, gradient.length)
                .filter(i -> Math.abs(gradient[i]) > 1e-3)
                .toArray();
        assertThat(moving).isNotEmpty();
        for (int i : moving) {
            assertThat(after[i] - parameters[i]).isCloseTo(-0.01f * Math.signum(gradient[i]), within(1e-4f));
        }
    }

    @Test
    void aFeatureOutOfRangeIsRefused() {
        features[1] = architecture.inputs();
        assertThatThrownBy(() -> evaluator().evaluate(features, 1, new float[1], 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
