package org.unscramble.env.tiles;

import java.util.Arrays;
import org.unscramble.env.Encoding;
import org.unscramble.env.features.ByteInputs;

/**
 * For each cell, the row and the column of its tile's number, as if the numbers were written in base {@code columns}. Tiles
 * so share inputs, and a large board needs far fewer weights. The blank has a row and a column of its own.
 */
final class TileCoordinates implements Encoding {
    private final Encoding tiles;
    private final int values;

    /** For each input of {@code tiles}, the two that stand for it. */
    private final int[] digits;

    /** {@code side} is the board's longer one. */
    TileCoordinates(int side, int columns, Encoding tiles) {
        this.tiles = tiles;
        this.values = side + 1;
        this.digits = new int[2 * tiles.inputs()];
        for (int input = 0; input < tiles.inputs(); input++) {
            int cell = input / tiles.active();
            int tile = input % tiles.active();
            digits[2 * input] = 2 * cell * values + (tile == 0 ? side : (tile - 1) / columns);
            digits[2 * input + 1] = (2 * cell + 1) * values + (tile == 0 ? side : (tile - 1) % columns);
        }
    }

    @Override
    public String name() {
        return "coordinates";
    }

    @Override
    public int inputs() {
        return active() * values;
    }

    @Override
    public int active() {
        return 2 * tiles.active();
    }

    @Override
    public int[][][] inputsOfBytes() {
        int[][][] inputs = tiles.inputsOfBytes();
        return ByteInputs.tabulate(
                inputs.length,
                inputs.length,
                (cell, tile) -> Arrays.stream(digits, 2 * inputs[cell][tile][0], 2 * inputs[cell][tile][0] + 2));
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        tiles.encode(states, at, features, featuresAt);
        // From the end, so that no index is overwritten before it is read.
        for (int cell = tiles.active() - 1; cell >= 0; cell--) {
            int input = features[featuresAt + cell];
            features[featuresAt + 2 * cell] = digits[2 * input];
            features[featuresAt + 2 * cell + 1] = digits[2 * input + 1];
        }
    }
}
