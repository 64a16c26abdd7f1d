package org.unscramble.env.tiles;

import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.features.ByteInputs;

/**
 * Shows a network that knows only the usual goal the way to another, in that one's {@link GoalFrame}. If its blank is not in
 * a corner, the estimates are for a board a few moves from the goal, and the search finds the rest.
 */
final class RelabelledTiles implements Encoding {
    private final int cells;
    private final GoalFrame frame;

    RelabelledTiles(int columns, byte[] goal) {
        this.cells = goal.length;
        this.frame = new GoalFrame(columns, goal);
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
        return ByteInputs.tabulate(
                cells, cells, (cell, tile) -> IntStream.of(frame.cell(cell) * cells + frame.tile(tile)));
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        for (int cell = 0; cell < cells; cell++) {
            features[featuresAt + frame.cell(cell)] = frame.cell(cell) * cells + frame.tile(states[at + cell]);
        }
    }
}
