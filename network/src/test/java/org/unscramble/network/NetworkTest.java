package org.unscramble.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.network.floats.PackedNetwork;

class NetworkTest {
    private static final int[] FEATURES = {0, 5, 1, 6, 2, 7, 3, 8, 4, 9};
    private static final int EXAMPLES = 5;

    @ParameterizedTest
    @ValueSource(strings = {"20/9/1", "47/9/1", "20/15/1", "20/9/3", "47/15/2"})
    void aGrownNetworkHasTheSameValues(String shape) {
        Network small = Network.random(new Architecture(10, Shape.parse("20/9/1")), 1);
        for (int at = 0; at < small.parameters().length; at++) {
            small.parameters()[at] += 0.01f;
        }
        Architecture larger = new Architecture(10, Shape.parse(shape), new Heads(false, 3), null);
        Network grown = Network.random(larger, 2).grownFrom(small);
        assertThat(values(grown)).containsExactly(values(small), within(1e-5f));
    }

    private static float[] values(Network network) {
        float[] values = new float[EXAMPLES];
        new PackedNetwork(network).evaluator(2).evaluate(FEATURES, EXAMPLES, values, new float[3 * EXAMPLES], 0);
        return values;
    }
}
