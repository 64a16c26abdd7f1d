package org.unscramble.env.tiles;

import java.util.stream.IntStream;
import org.unscramble.env.ByteInputs;
import org.unscramble.env.Encoding;

/**
 * Shows a network that knows only the usual goal the way to another. The board is flipped so that the corner nearest to
 * the goal's blank comes last, and each tile is renamed after its cell in the goal. If that blank is not in a corner, it
 * is slid there first, so the estimates are for a board a few moves from the goal and the search finds the rest.
 */
final class RelabelledTiles implements Encoding {
    private final int cells;
    private final int[] flipped;
    private final int[] label;

    RelabelledTiles(int side, byte[] goal) {
        this.cells = goal.length;
        int rows = cells / side;
        int blank = SlidingTiles.blank(goal, 0);
        boolean flipRows = blank / side < rows / 2;
        boolean flipColumns = blank % side < side / 2;
        this.flipped = IntStream.range(0, cells)
                .map(cell -> side * (flipRows ? rows - 1 - cell / side : cell / side)
                        + (flipColumns ? side - 1 - cell % side : cell % side))
                .toArray();
        byte[] board = new byte[cells];
        for (int cell = 0; cell < cells; cell++) {
            board[flipped[cell]] = goal[cell];
        }
        for (int hole = flipped[blank]; hole < cells - 1; ) {
            int next = hole % side < side - 1 ? hole + 1 : hole + side;
            board[hole] = board[next];
            hole = next;
        }
        this.label = new int[cells];
        for (int cell = 0; cell < cells - 1; cell++) {
            label[board[cell]] = cell + 1;
        }
    }

    @Override
    public String name() {
        return "tiles";
    }

    @Override
    public int inputs() {
        return cells * cells;
    }

    @Override
    public int active() {
        return cells;
    }

    @Override
    public int[][][] inputsOfBytes() {
        return ByteInputs.tabulate(cells, cells, (cell, tile) -> IntStream.of(flipped[cell] * cells + label[tile]));
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        for (int cell = 0; cell < cells; cell++) {
            features[featuresAt + flipped[cell]] = flipped[cell] * cells + label[states[at + cell]];
        }
    }
}
