package org.unscramble.env.lights;

import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.features.ByteInputs;

/** Off or on, for each cell. */
record CellEncoding(int side) implements Encoding {
    @Override
    public String name() {
        return "cells";
    }

    @Override
    public int inputs() {
        return 2 * active();
    }

    @Override
    public int active() {
        return side * side;
    }

    @Override
    public int[][][] inputsOfBytes() {
        return ByteInputs.tabulate(
                side,
                1 << side,
                (row, lights) ->
                        IntStream.range(0, side).map(column -> 2 * (row * side + column) + (lights >> column & 1)));
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        for (int row = 0, cell = 0; row < side; row++) {
            for (int column = 0; column < side; column++, cell++) {
                features[featuresAt + cell] = 2 * cell + (states[at + row] >> column & 1);
            }
        }
    }
}
