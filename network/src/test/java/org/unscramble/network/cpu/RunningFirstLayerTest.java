package org.unscramble.network.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.network.Architecture;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.TrainingState;

/** On a walk whose steps change anything from none of the inputs to all. */
@ParameterizedClass
@MethodSource("kernels")
class RunningFirstLayerTest {
    private static final int ACTIVE = RunningFirstLayer.LEAST_ACTIVE + 1;
    private static final int COUNT = 300;
    private static final Network NETWORK = Network.random(new Architecture(7 * ACTIVE, new Shape(67, 33, 1)), 1);

    private final Kernels kernels;
    private final Inference evaluator;
    private final int[] features = new int[COUNT * ACTIVE];

    static Stream<Kernels> kernels() {
        return Stream.of(
                new VectorKernels(new VectorSparseProducts()),
                new VectorKernels(new VectorTiledProducts()),
                new ScalarKernels());
    }

    RunningFirstLayerTest(Kernels kernels) {
        this.kernels = kernels;
        this.evaluator = new PackedNetwork(NETWORK, kernels).evaluator(ACTIVE);
        Random random = new Random(2);
        for (int i = 0; i < features.length; i++) {
            boolean drawn = i < ACTIVE || random.nextInt(30) < i / ACTIVE % 31;
            features[i] = drawn ? i % ACTIVE * 7 + random.nextInt(7) : features[i - ACTIVE];
        }
    }

    private float[] together() {
        float[] values = new float[COUNT];
        evaluator.evaluate(features, COUNT, values, Inference.NO_POLICY, 0);
        return values;
    }

    @Test
    void valuesAreThoseOfTheTrainersPlainSums() {
        var trainer = new Trainer(NETWORK.architecture(), ACTIVE, TrainingState.start(NETWORK), kernels);
        assertThat(together()).containsExactly(trainer.values(features, 0, COUNT), within(1e-4f));
    }

    @Test
    void aValueDoesNotDependOnTheStatesBeforeIt() {
        float[] alone = new float[COUNT];
        for (int i = 0; i < COUNT; i++) {
            evaluator.evaluate(
                    Arrays.copyOfRange(features, i * ACTIVE, (i + 1) * ACTIVE), 1, alone, Inference.NO_POLICY, i);
        }
        assertThat(together()).isEqualTo(alone);
    }

    @Test
    void aChangedFeatureOutOfRangeIsRefused() {
        features[ACTIVE + 3] = NETWORK.architecture().inputs();
        assertThatThrownBy(this::together).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
