package org.unscramble.env.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;

/** The inputs that one byte of a state sets, for {@link Encoding#inputsOfBytes}. */
public interface ByteInputs {
    IntStream of(int place, int value);

    static int[][][] tabulate(int places, int values, ByteInputs inputs) {
        int[][][] table = new int[places][values][];
        IntStream.range(0, places)
                .forEach(place -> Arrays.setAll(
                        table[place], value -> inputs.of(place, value).toArray()));
        return table;
    }
}
