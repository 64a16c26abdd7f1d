package org.unscramble.env.tiles;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A few cells in a fixed arrangement, anywhere on a board. Each of its cells shows a way, such as that from there to its
 * tile's home, as far as {@code reach} rows and columns. A pattern is what all of them show, read as the digits of a number.
 *
 * @param cells row by row, from the corner of their bounding box
 * @param borders the directions in which the board is known to end at that box
 */
record Window(int reach, List<Step> cells, Set<Step> borders) {
    /** The rotations and reflections of a square. */
    static final int SYMMETRIES = 8;

    private static final List<Step> DIRECTIONS =
            List.of(new Step(-1, 0), new Step(1, 0), new Step(0, -1), new Step(0, 1));

    record Step(int down, int right) {
        Step under(int symmetry) {
            int rows = (symmetry & 1) == 0 ? down : -down;
            int columns = (symmetry & 2) == 0 ? right : -right;
            return (symmetry & 4) == 0 ? new Step(rows, columns) : new Step(columns, rows);
        }

        int along(Step direction) {
            return down * direction.down + right * direction.right;
        }
    }

    static Window pair(int reach, int down, int right) {
        return new Window(reach, List.of(new Step(0, 0), new Step(down, right)), Set.of());
    }

    static Window square(int reach) {
        return new Window(reach, List.of(new Step(0, 0), new Step(0, 1), new Step(1, 0), new Step(1, 1)), Set.of());
    }

    /** The digits that a cell can show. The last is the blank's. */
    static int digits(int reach) {
        return (2 * reach + 1) * (2 * reach + 1) + 1;
    }

    static int digit(Step way, int reach) {
        int down = Math.max(-reach, Math.min(reach, way.down()));
        int right = Math.max(-reach, Math.min(reach, way.right()));
        return (down + reach) * (2 * reach + 1) + right + reach;
    }

    int patterns() {
        return (int) Math.pow(digits(reach), cells.size());
    }

    /** What the digit of one of its cells is worth in a pattern. */
    int worth(int cell) {
        return (int) Math.pow(digits(reach), cells.size() - 1 - cell);
    }

    /** With each set of borders, counting up as bits for the top, the bottom, the left and the right. */
    List<Window> withAnyBorders() {
        return IntStream.range(0, 1 << DIRECTIONS.size())
                .mapToObj(bits -> IntStream.range(0, DIRECTIONS.size())
                        .filter(bit -> (bits >> bit & 1) == 1)
                        .mapToObj(DIRECTIONS::get)
                        .collect(Collectors.toSet()))
                .map(some -> new Window(reach, cells, some))
                .toList();
    }

    Window under(int symmetry) {
        return new Window(
                reach,
                movedCells(symmetry).stream()
                        .sorted(Comparator.comparingInt(Step::down).thenComparingInt(Step::right))
                        .toList(),
                borders.stream().map(border -> border.under(symmetry)).collect(Collectors.toSet()));
    }

    /** For each pattern, the one of {@code under(symmetry)} that the symmetry makes of it. Without those that point off the board. */
    int[] images(int symmetry) {
        List<Step> sorted = under(symmetry).cells;
        List<Step> moved = movedCells(symmetry);
        int[] images = {0};
        for (int cell = 0; cell < cells.size(); cell++) {
            int worth = worth(sorted.indexOf(moved.get(cell)));
            int[] digits = digitImages(cells.get(cell), symmetry);
            int[] longer = new int[images.length * digits.length];
            for (int pattern = 0; pattern < longer.length; pattern++) {
                longer[pattern] = images[pattern / digits.length] + worth * digits[pattern % digits.length];
            }
            images = longer;
        }
        return images;
    }

    /** The corners of its box, row by row, wherever it fits on a board. */
    IntStream corners(int rows, int columns) {
        Step last = farCorner();
        return IntStream.range(0, rows * columns)
                .filter(corner -> corner / columns + last.down() < rows && corner % columns + last.right() < columns);
    }

    /** With the borders that it touches at this corner. */
    Window lyingAt(int corner, int rows, int columns) {
        Step last = farCorner();
        return new Window(
                reach,
                cells,
                DIRECTIONS.stream()
                        .filter(direction -> {
                            int row = corner / columns + direction.down();
                            int column = corner % columns + direction.right();
                            return row < 0
                                    || column < 0
                                    || row + last.down() >= rows
                                    || column + last.right() >= columns;
                        })
                        .collect(Collectors.toSet()));
    }

    private int[] digitImages(Step cell, int symmetry) {
        int side = 2 * reach + 1;
        List<Step> closed = borders.stream()
                .filter(border -> cells.stream().allMatch(other -> other.along(border) <= cell.along(border)))
                .toList();
        IntStream.Builder images = IntStream.builder();
        for (int digit = 0; digit < side * side; digit++) {
            Step way = new Step(digit / side - reach, digit % side - reach);
            if (closed.stream().allMatch(border -> way.along(border) <= 0)) {
                images.add(digit(way.under(symmetry), reach));
            }
        }
        return images.add(side * side).build().toArray();
    }

    private Step farCorner() {
        return new Step(
                cells.stream().mapToInt(Step::down).max().orElseThrow(),
                cells.stream().mapToInt(Step::right).max().orElseThrow());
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
