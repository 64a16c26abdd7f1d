package org.unscramble.env;

import java.util.stream.IntStream;
import org.unscramble.env.features.ByteInputs;

/** Gives each of a state's {@code active} bytes a group of {@code values} inputs, of which one is set. Bytes count from 0 to 255. */
public record OneHotBytes(String name, int active, int values) implements Encoding {
    @Override
    public int inputs() {
        return active * values;
    }

    @Override
    public int[][][] inputsOfBytes() {
        return ByteInputs.tabulate(active, values, (place, value) -> IntStream.of(place * values + value));
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        for (int i = 0; i < active; i++) {
            features[featuresAt + i] = i * values + Byte.toUnsignedInt(states[at + i]);
        }
    }
}
