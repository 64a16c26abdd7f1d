package org.unscramble.env.sokoban;

import java.util.random.RandomGenerator;

/** Generates boards: a brush wanders over solid rock, and targets are dropped on the floor that it leaves. */
final class Rooms {
    private static final int STROKES = 30;
    private static final double CHANCE_OF_TURNING = 0.35;
    private static final int LEAST_FLOOR = 16;

    private Rooms() {}

    /** Mostly the full number, and sometimes fewer, so that a model knows smaller levels too. */
    static int someBoxes(RandomGenerator random) {
        return random.nextInt(8) == 0 ? random.nextInt(1, Board.MAX_BOXES) : Board.MAX_BOXES;
    }

    /** With every box on a target from which it can be pulled. */
    static Board solved(int boxes, RandomGenerator random) {
        long floor;
        long pullable;
        do {
            floor = carve(random);
            pullable = 0;
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                pullable |= Grid.step(Grid.step(floor, direction) & floor, direction) & floor;
            }
        } while (Long.bitCount(pullable) < LEAST_FLOOR);
        long targets = 0;
        for (int box = 0; box < boxes; box++) {
            targets |= Grid.pick(pullable & ~targets, random);
        }
        return new Board(floor, targets, targets, Grid.pick(floor & ~targets, random));
    }

    private static long carve(RandomGenerator random) {
        long brush = 1L << random.nextInt(Grid.CELLS);
        long floor = brush;
        int heading = random.nextInt(Grid.DIRECTIONS);
        for (int stroke = 0; stroke < STROKES; stroke++) {
            heading = random.nextDouble() < CHANCE_OF_TURNING ? random.nextInt(Grid.DIRECTIONS) : heading;
            long next = Grid.step(brush, heading);
            brush = next == 0 ? brush : next;
            // A bar of three cells, a bend, or a square of four.
            int first = random.nextInt(Grid.DIRECTIONS);
            int second = (first + random.nextInt(1, 3)) % Grid.DIRECTIONS;
            floor |= brush | Grid.step(brush, first) | Grid.step(brush, second);
            floor |= random.nextBoolean() ? Grid.step(Grid.step(brush, first), second) : 0;
        }
        return floor;
    }
}
