package org.unscramble.env.lights;

import org.unscramble.env.Encoding;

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
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        for (int row = 0, cell = 0; row < side; row++) {
            for (int column = 0; column < side; column++, cell++) {
                features[featuresAt + cell] = 2 * cell + (states[at + row] >> column & 1);
            }
        }
    }
}
