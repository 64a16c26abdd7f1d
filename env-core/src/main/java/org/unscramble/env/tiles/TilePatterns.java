package org.unscramble.env.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.Symmetries;
import org.unscramble.env.baselines.Tables;

/**
 * Additive pattern databases (Korf and Felner, 2002). The tiles are split into groups, and a table holds the moves of
 * its own tiles that a group needs to get home. The bound is the sum, or that for the mirrored board if
 * it is greater.
 */
final class TilePatterns implements LowerBound {
    private static final int MAX_ENTRIES = 1 << 24;

    private final SlidingTiles puzzle;
    private final int cells;
    private final Optional<Symmetries> mirror;
    private final int[][] tilesOfGroup;
    private final byte[][] distances;
    private final int[] cellOfTile;
    private final byte[] image;

    TilePatterns(SlidingTiles puzzle, Tables tables) {
        this.puzzle = puzzle;
        this.cells = puzzle.stateBytes();
        this.mirror = puzzle.symmetries();
        this.cellOfTile = new int[cells];
        this.image = new byte[cells];
        byte[] goal = puzzle.goal();
        List<int[]> groups = groups(goal);
        this.tilesOfGroup = groups.stream()
                .map(homes -> Arrays.stream(homes).map(cell -> goal[cell]).toArray())
                .toArray(int[][]::new);
        this.distances = groups.stream()
                .map(homes -> tables.get(name(homes), done -> new TilePatternSearch(puzzle, homes).run(done)))
                .toArray(byte[][]::new);
    }

    @Override
    public float of(byte[] states, int at) {
        int sum = sum(states, at);
        if (mirror.isEmpty()) {
            return (float) sum;
        }
        mirror.get().apply(states, at, 1, image, 0);
        return (float) Math.max(sum, sum(image, 0));
    }

    private int sum(byte[] states, int at) {
        for (int cell = 0; cell < cells; cell++) {
            cellOfTile[states[at + cell]] = cell;
        }
        int sum = 0;
        for (int group = 0; group < distances.length; group++) {
            int index = 0;
            for (int tile : tilesOfGroup[group]) {
                index = index * cells + cellOfTile[tile];
            }
            sum += distances[group][index];
        }
        return sum;
    }

    /** The home cells of each group: as many as a table allows, cut from a snake through bands two columns wide that ends along the last row. */
    private List<int[]> groups(byte[] goal) {
        int side = puzzle.columns;
        int[] order = IntStream.range(0, cells)
                .filter(cell -> goal[cell] != 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                cell -> cell / side == puzzle.rows - 1 ? side : cell % side / 2)
                        .thenComparingInt(cell -> cell % side / 2 % 2 == 0 ? cell : -cell))
                .mapToInt(Integer::intValue)
                .toArray();
        int size = 1;
        while (Math.pow(cells, size + 1.0) <= MAX_ENTRIES) {
            size++;
        }
        List<int[]> groups = new ArrayList<>();
        for (int first = 0; first < order.length; first += size) {
            groups.add(Arrays.copyOfRange(order, first, Math.min(first + size, order.length)));
        }
        return groups;
    }

    private String name(int[] homes) {
        return Arrays.stream(homes)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(
                        "-", puzzle.name() + "-blank-" + SlidingTiles.blank(puzzle.goal(), 0) + "-cells-", ""));
    }
}
