package org.unscramble.env.lights;

import java.util.Arrays;
import org.unscramble.env.Symmetries;

/** The square's 8 symmetries. The bits of one's number say whether it flips the rows, flips the columns, and transposes. */
record SquareSymmetries(int side) implements Symmetries {
    @Override
    public int count() {
        return 8;
    }

    @Override
    public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
        boolean transposes = (symmetry & 4) != 0;
        Arrays.fill(to, toAt, toAt + side, (byte) 0);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int down = (symmetry & 1) == 0 ? row : side - 1 - row;
                int across = (symmetry & 2) == 0 ? column : side - 1 - column;
                int light = from[fromAt + row] >> column & 1;
                to[toAt + (transposes ? across : down)] |= (byte) (light << (transposes ? down : across));
            }
        }
    }
}
