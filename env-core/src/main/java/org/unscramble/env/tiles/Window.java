package org.unscramble.env.tiles;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few cells in a fixed arrangement, anywhere on a board. Each of its cells shows the way from there to its tile's home, as
 * far as {@code reach} rows and columns. A pattern is what all of them show, read as the digits of a number.
 *
 * @param cells row by row, from the corner of their bounding box
 */
record Window(int reach, List<Step> cells) {
    /** The rotations and reflections of a square. */
    static final int SYMMETRIES = 8;

    record Step(int down, int right) {
        Step under(int symmetry) {
            int rows = (symmetry & 1) == 0 ? down : -down;
            int columns = (symmetry & 2) == 0 ? right : -right;
            return (symmetry & 4) == 0 ? new Step(rows, columns) : new Step(columns, rows);
        }
    }

    /** The digits that a cell can show. The last is the blank's. */
    static int digits(int reach) {
        return (2 * reach + 1) * (2 * reach + 1) + 1;
    }

    static int digit(Step wayHome, int reach) {
        int down = Math.max(-reach, Math.min(reach, wayHome.down()));
        int right = Math.max(-reach, Math.min(reach, wayHome.right()));
        return (down + reach) * (2 * reach + 1) + right + reach;
    }

    int patterns() {
        return (int) Math.pow(digits(reach), cells.size());
    }

    Window under(int symmetry) {
        return new Window(
                reach,
                movedCells(symmetry).stream()
                        .sorted(Comparator.comparingInt(Step::down).thenComparingInt(Step::right))
                        .toList());
    }

    /** For each pattern, the one of {@code under(symmetry)} that the symmetry makes of it, counted from {@code first}. */
    int[] images(int symmetry, int first) {
        int base = digits(reach);
        int side = 2 * reach + 1;
        int[] digitImages = IntStream.range(0, base)
                .map(digit -> digit == base - 1
                        ? digit
                        : digit(new Step(digit / side - reach, digit % side - reach).under(symmetry), reach))
                .toArray();
        List<Step> sorted = under(symmetry).cells;
        int[] images = {first};
        for (Step cell : movedCells(symmetry)) {
            int worth = (int) Math.pow(base, cells.size() - 1 - sorted.indexOf(cell));
            int[] longer = new int[images.length * base];
            for (int pattern = 0; pattern < longer.length; pattern++) {
                longer[pattern] = images[pattern / base] + worth * digitImages[pattern % base];
            }
            images = longer;
        }
        return images;
    }

    /** For each place where it fits on a board, row by row, the cells that it covers. */
    List<int[]> places(int rows, int columns) {
        return IntStream.range(0, rows * columns)
                .filter(corner -> cells.stream()
                        .allMatch(cell ->
                                corner / columns + cell.down() < rows && corner % columns + cell.right() < columns))
                .mapToObj(corner -> cells.stream()
                        .mapToInt(cell -> corner + cell.down() * columns + cell.right())
                        .toArray())
                .toList();
    }

    private List<Step> movedCells(int symmetry) {
        List<Step> moved = cells.stream().map(cell -> cell.under(symmetry)).toList();
        int top = moved.stream().mapToInt(Step::down).min().orElseThrow();
        int left = moved.stream().mapToInt(Step::right).min().orElseThrow();
        return moved.stream()
                .map(cell -> new Step(cell.down() - top, cell.right() - left))
                .toList();
    }
}
