package org.unscramble.env.tiles;

import java.util.stream.IntStream;
import org.unscramble.env.Symmetries;

/** The reflection in the diagonal through the blank's home, with the tiles renumbered to keep the goal. */
final class Mirror implements Symmetries {
    private final int[] mirroredCell;

    Mirror(int side) {
        mirroredCell = IntStream.range(0, side * side)
                .map(cell -> cell % side * side + cell / side)
                .toArray();
    }

    @Override
    public int count() {
        return 2;
    }

    @Override
    public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
        if (symmetry == 0) {
            System.arraycopy(from, fromAt, to, toAt, mirroredCell.length);
            return;
        }
        for (int cell = 0; cell < mirroredCell.length; cell++) {
            int tile = from[fromAt + cell];
            to[toAt + mirroredCell[cell]] = (byte) (tile == 0 ? 0 : mirroredCell[tile - 1] + 1);
        }
    }
}
