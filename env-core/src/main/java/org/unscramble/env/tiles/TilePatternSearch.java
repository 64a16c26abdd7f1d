package org.unscramble.env.tiles;

import static org.unscramble.env.baselines.Tables.UNREACHED;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Builds one table of {@link TilePatterns} by breadth-first search. Other tiles move for free, so a state is the group's
 * cells and the region that holds the blank. An entry is the least over the regions. Its index has one digit for each
 * tile: its cell. Sets of cells are the bits of a long.
 */
final class TilePatternSearch {
    private static final int CELL_BITS = 6;

    private final SlidingTiles puzzle;
    private final int cells;
    private final int[] homes;
    private final long board;
    private final long leftEdge;
    private final byte[] distances;

    /** By index: the regions that the search has reached. */
    private final long[] seen;

    /** Each entry is an index, and then a cell of the region. */
    private int[] queue = new int[1024];

    private int size;

    TilePatternSearch(SlidingTiles puzzle, int[] homes) {
        this.puzzle = puzzle;
        this.cells = puzzle.stateBytes();
        this.homes = homes;
        this.board = (1L << cells) - 1;
        this.leftEdge = IntStream.range(0, puzzle.rows)
                .mapToLong(row -> 1L << (row * puzzle.columns))
                .sum();
        this.distances = new byte[(int) Math.round(Math.pow(cells, homes.length))];
        this.seen = new long[distances.length];
    }

    byte[] run(DoubleConsumer done) {
        Arrays.fill(distances, UNREACHED);
        double placements = IntStream.range(0, homes.length).map(i -> cells - i).reduce(1, Math::multiplyExact);
        reach(
                Arrays.stream(homes).reduce(0, (index, cell) -> index * cells + cell),
                SlidingTiles.blank(puzzle.goal(), 0),
                Arrays.stream(homes).mapToLong(cell -> 1L << cell).sum(),
                0);
        int[] at = new int[homes.length];
        for (int next = 0, depth = 1; next < size; depth++) {
            for (int end = size; next < end; next++) {
                expand(queue[next] >>> CELL_BITS, queue[next] & ((1 << CELL_BITS) - 1), at, depth);
            }
            // Most placements have one region or two.
            done.accept(next / (2 * placements));
        }
        return distances;
    }

    private void expand(int index, int blank, int[] at, int depth) {
        long taken = 0;
        for (int tile = 0, rest = index; tile < at.length; tile++, rest /= cells) {
            at[tile] = rest % cells;
            taken |= 1L << at[tile];
        }
        long region = region(blank, taken);
        for (int tile = 0, unit = 1; tile < at.length; tile++, unit *= cells) {
            for (int move = 0; move < puzzle.moveCount(); move++) {
                int cell = puzzle.neighbour(at[tile], move);
                if (cell >= 0 && ((region >> cell) & 1) != 0) {
                    reach(index + (cell - at[tile]) * unit, at[tile], taken ^ (1L << cell) ^ (1L << at[tile]), depth);
                }
            }
        }
    }

    private void reach(int index, int blank, long taken, int depth) {
        if (((seen[index] >> blank) & 1) == 0) {
            distances[index] = (byte) Math.min(distances[index], depth);
            seen[index] |= region(blank, taken);
            queue = size < queue.length ? queue : Arrays.copyOf(queue, size + size / 2);
            queue[size++] = (index << CELL_BITS) | blank;
        }
    }

    private long region(int blank, long taken) {
        long region = 1L << blank;
        for (long before = 0; region != before; ) {
            before = region;
            long sideways = ((region << 1) & ~leftEdge) | ((region & ~leftEdge) >> 1);
            region |= (sideways | (region << puzzle.columns) | (region >> puzzle.columns)) & board & ~taken;
        }
        return region;
    }
}
