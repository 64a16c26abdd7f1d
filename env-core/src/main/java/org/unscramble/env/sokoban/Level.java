package org.unscramble.env.sokoban;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.UnsolvableException;

/** A level of any size that has passed every check. Cells count row by row; the floor is what the walls leave the player. */
final class Level {
    static final int UNREACHABLE = 1 << 20;

    final int width;
    final BitSet floor = new BitSet();
    final int player;
    /** In rising order. Boxes that are walled off on targets are ornaments, and are left out. */
    final int[] boxes;

    final int[] targets;

    private final String signs;

    /** Without the checks that it can be solved. */
    Level(List<String> rows) {
        this.width = rows.stream().mapToInt(String::length).max().orElse(0);
        this.signs =
                rows.stream().map(row -> row + " ".repeat(width - row.length())).collect(Collectors.joining());
        long players = cells("@+").count();
        long boxCount = cells("$*").count();
        if (players != 1) {
            throw new InvalidInputException("a level has one player (@ or +), but this has " + players);
        }
        if (boxCount != cells(".*+").count() || boxCount == 0) {
            throw new InvalidInputException("a level has as many boxes as targets, and at least one, but this has "
                    + boxCount + " and " + cells(".*+").count());
        }
        this.player = cells("@+").sum();
        floodFloor();
        this.boxes = cells("$*").filter(floor::get).toArray();
        this.targets = cells(".*+").filter(floor::get).toArray();
    }

    static Level parse(String text) {
        Level level = new Level(Xsb.rows(text));
        level.checkSolvable();
        return level;
    }

    /** What a step in a direction of the {@link Grid} adds to a cell. */
    int offset(int direction) {
        return (direction % 2 == 0 ? 1 : width) * (direction < 2 ? -1 : 1);
    }

    /** For each cell, the pushes that take a lone box from it to one of {@code ends}, or {@link #UNREACHABLE}. */
    int[] pushesTo(int... ends) {
        return pushes(ends, 2);
    }

    /** The same for the way from one of {@code starts} to each cell. */
    int[] pushesFrom(int... starts) {
        return pushes(starts, -1);
    }

    /** To move a box between a cell and its neighbour, the player stands so many steps from that cell towards the neighbour. */
    private int[] pushes(int[] ends, int player) {
        int[] pushes = new int[signs.length()];
        Arrays.fill(pushes, UNREACHABLE);
        int[] queue = Arrays.copyOf(ends, pushes.length);
        Arrays.stream(ends).forEach(end -> pushes[end] = 0);
        for (int head = 0, tail = ends.length; head < tail; head++) {
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                int from = queue[head] + offset(direction);
                if (floor.get(from)
                        && floor.get(queue[head] + player * offset(direction))
                        && pushes[from] == UNREACHABLE) {
                    pushes[from] = pushes[queue[head]] + 1;
                    queue[tail++] = from;
                }
            }
        }
        return pushes;
    }

    /** Empty if {@link #toBoard()} can hold this level. */
    Optional<String> whyNoBoard() {
        int rows = (floor.length() - 1) / width - floor.nextSetBit(0) / width + 1;
        int columns = floor.stream().map(cell -> cell % width).max().orElseThrow() - leftmost() + 1;
        if (Math.max(rows, columns) <= Grid.SIDE && boxes.length <= Board.MAX_BOXES) {
            return Optional.empty();
        }
        return Optional.of("a model takes up to 10x10 cells with their walls and 4 boxes, and this level has "
                + (columns + 2) + "x" + (rows + 2) + " and " + boxes.length);
    }

    Board toBoard() {
        whyNoBoard().ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        int corner = floor.nextSetBit(0) / width * width + leftmost();
        return new Board(
                onGrid(floor.stream(), corner),
                onGrid(Arrays.stream(targets), corner),
                onGrid(Arrays.stream(boxes), corner),
                onGrid(IntStream.of(player), corner));
    }

    private long onGrid(IntStream cells, int corner) {
        return cells.mapToLong(cell -> 1L << ((cell - corner) / width * Grid.SIDE + (cell - corner) % width))
                .sum();
    }

    private int leftmost() {
        return floor.stream().map(cell -> cell % width).min().orElseThrow();
    }

    private boolean isOnTheBorder(int cell) {
        return cell < width || cell + width >= signs.length() || cell % width == 0 || cell % width == width - 1;
    }

    /** The boxes on targets that stand in for walls: those that touch the outside, and that other edges hold in place. */
    private BitSet boxesAsEdges() {
        BitSet outside = new BitSet();
        Deque<Integer> queue = new ArrayDeque<>();
        cells(" ").filter(this::isOnTheBorder).forEach(cell -> {
            outside.set(cell);
            queue.add(cell);
        });
        BitSet edges = new BitSet();
        cells("*").filter(this::isOnTheBorder).forEach(edges::set);
        while (!queue.isEmpty()) {
            int cell = queue.remove();
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                int next = cell + offset(direction);
                if (next >= 0 && next < signs.length() && !isOnTheBorder(next) && !outside.get(next)) {
                    outside.set(next);
                    edges.set(next, signs.charAt(next) == '*');
                    if (signs.charAt(next) != '*' && signs.charAt(next) != '#') {
                        queue.add(next);
                    }
                }
            }
        }
        for (int cell : edges.stream().filter(cell -> !isOnTheBorder(cell)).toArray()) {
            IntPredicate holds = offset -> "#*".indexOf(signs.charAt(cell + offset)) >= 0;
            edges.set(cell, holds.test(-1) || holds.test(1) || holds.test(-width) || holds.test(width));
        }
        return edges;
    }

    private void floodFloor() {
        BitSet edges = signs.indexOf('*') < 0 ? new BitSet() : boxesAsEdges();
        Deque<Integer> queue = new ArrayDeque<>(List.of(player));
        floor.set(player);
        while (!queue.isEmpty()) {
            int cell = queue.remove();
            if (isOnTheBorder(cell)) {
                throw new InvalidInputException("the walls are not closed: the player can walk out at " + place(cell));
            }
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                int next = cell + offset(direction);
                if (signs.charAt(next) != '#' && !edges.get(next) && !floor.get(next)) {
                    floor.set(next);
                    queue.add(next);
                }
            }
        }
    }

    private void checkSolvable() {
        cells("$.").filter(cell -> !floor.get(cell)).findFirst().ifPresent(cell -> {
            throw new UnsolvableException("the " + (signs.charAt(cell) == '$' ? "box" : "target") + " at " + place(cell)
                    + " is walled off from the player");
        });
        int[] pushes = pushesTo(targets);
        for (int box : boxes) {
            if (pushes[box] == UNREACHABLE) {
                throw new UnsolvableException("no pushes take the box at " + place(box) + " to any target");
            }
        }
        Deadlocks.check(this);
    }

    private IntStream cells(String anyOf) {
        return IntStream.range(0, signs.length()).filter(cell -> anyOf.indexOf(signs.charAt(cell)) >= 0);
    }

    String place(int cell) {
        return "row " + (cell / width + 1) + ", column " + (cell % width + 1);
    }
}
