package org.unscramble.env.sokoban;

import java.util.random.RandomGenerator;

/** Sets of cells of an 8×8 grid, as the bits of a long, row by row. Directions are left, up, right and down. */
final class Grid {
    static final int SIDE = 8;
    static final int CELLS = SIDE * SIDE;
    static final int DIRECTIONS = 4;

    private static final long FIRST_COLUMN = 0x0101010101010101L;

    private Grid() {}

    static int opposite(int direction) {
        return direction ^ 2;
    }

    /** Cells that leave the grid are lost. */
    static long step(long cells, int direction) {
        return switch (direction) {
            case 0 -> (cells & ~FIRST_COLUMN) >>> 1;
            case 1 -> cells >>> SIDE;
            case 2 -> cells << 1 & ~FIRST_COLUMN;
            default -> cells << SIDE;
        };
    }

    static long neighbours(long cells) {
        return step(cells, 0) | step(cells, 1) | step(cells, 2) | step(cells, 3);
    }

    /** One of some cells. */
    static long pick(long cells, RandomGenerator random) {
        long rest = cells;
        for (int skipped = random.nextInt(Long.bitCount(cells)); skipped > 0; skipped--) {
            rest &= rest - 1;
        }
        return Long.lowestOneBit(rest);
    }

    /** The columns in use, as the bits of one row. */
    static int columns(long cells) {
        long folded = cells | cells >>> 32;
        folded |= folded >>> 16;
        return (int) (folded | folded >>> SIDE) & 0xff;
    }

    /** The bits of a symmetry's number say whether it flips the rows, flips the columns, and transposes. */
    static long image(long cells, int symmetry) {
        long flipped = (symmetry & 1) == 0 ? cells : Long.reverseBytes(cells);
        flipped = (symmetry & 2) == 0 ? flipped : Long.reverseBytes(Long.reverse(flipped));
        if ((symmetry & 4) == 0) {
            return flipped;
        }
        long transposed = 0;
        for (; flipped != 0; flipped &= flipped - 1) {
            int cell = Long.numberOfTrailingZeros(flipped);
            transposed |= 1L << (cell % SIDE * SIDE + cell / SIDE);
        }
        return transposed;
    }
}
