package org.unscramble.env.sokoban;

import org.unscramble.env.Encoding;

/**
 * The paper's four planes (walls, targets, boxes and the player) with few active inputs: the walls as the pattern of
 * each 2×2 block of cells, and the rest by their cells. A level with fewer boxes sets an input for each that it lacks.
 */
final class BoardEncoding implements Encoding {
    private static final int BLOCKS = Grid.CELLS / 4;
    private static final int PATTERNS = 16;
    private static final int PLANE = Grid.CELLS + Board.MAX_BOXES;
    private static final int TARGETS = BLOCKS * PATTERNS;
    private static final int BOXES = TARGETS + PLANE;
    private static final int PLAYER = BOXES + PLANE;

    @Override
    public String name() {
        return "planes";
    }

    @Override
    public int inputs() {
        return PLAYER + Grid.CELLS;
    }

    @Override
    public int active() {
        return BLOCKS + 2 * Board.MAX_BOXES + 1;
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        long floor = Board.cells(states, at + Board.FLOOR);
        for (int block = 0; block < BLOCKS; block++) {
            long corner = floor >>> (block / 4 * 2 * Grid.SIDE + block % 4 * 2);
            features[featuresAt + block] = block * PATTERNS + (int) ((corner & 3) | (corner >>> (Grid.SIDE - 2) & 12));
        }
        list(Board.cells(states, at + Board.TARGETS), TARGETS, features, featuresAt + BLOCKS);
        list(Board.cells(states, at + Board.BOXES), BOXES, features, featuresAt + BLOCKS + Board.MAX_BOXES);
        features[featuresAt + active() - 1] = PLAYER + states[at + Board.PLAYER];
    }

    private static void list(long cells, int plane, int[] features, int featuresAt) {
        long rest = cells;
        for (int i = 0; i < Board.MAX_BOXES; i++, rest &= rest - 1) {
            features[featuresAt + i] = plane + (rest == 0 ? Grid.CELLS + i : Long.numberOfTrailingZeros(rest));
        }
    }
}
