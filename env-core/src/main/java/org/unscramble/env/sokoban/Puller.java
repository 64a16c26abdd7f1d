package org.unscramble.env.sokoban;

import java.util.random.RandomGenerator;

/**
 * Plays a solved board backwards: the player goes the shortest way to a box and pulls it some cells, again and again.
 * Steps drawn one at a time would hardly move a box. Not thread-safe.
 */
final class Puller {
    private static final double CHANCE_OF_PULLING_ON = 0.6;
    /** A pull often shuts the player in, which ends a walk early. Of this many walks, the longest is kept. */
    private static final int WALKS = 4;

    private final RandomGenerator random;
    /** The cells at each distance from the player. */
    private final long[] rings = new long[Grid.CELLS + 1];

    private long floor;
    private long boxes;
    private long player;

    Puller(RandomGenerator random) {
        this.random = random;
    }

    /** A board that can be solved in at most {@code steps} moves. */
    Board pull(Board solved, int steps) {
        Board longest = solved;
        int leastUnused = steps;
        for (int walk = 0; walk < WALKS && leastUnused > 0; walk++) {
            floor = solved.floor();
            boxes = solved.boxes();
            int unused = walk(steps);
            if (unused < leastUnused) {
                leastUnused = unused;
                longest = new Board(floor, solved.targets(), boxes, player);
            }
        }
        return longest;
    }

    /** Returns the steps that it could not use. */
    private int walk(int steps) {
        // The level is solved wherever the player stands, so the way to the first pull is free.
        rings[0] = floor & ~boxes;
        long reachable = rings[0];
        int left = steps;
        while (left > 0) {
            int direction = choosePull(reachable);
            if (direction < 0 && left == steps) {
                break;
            }
            long stand = Grid.pick(direction < 0 ? reachable : stands(reachable, direction), random);
            int distance = 0;
            while ((rings[distance] & stand) == 0) {
                distance++;
            }
            if (distance >= left) {
                player = Grid.pick(rings[left], random);
                return 0;
            }
            player = stand;
            left -= distance;
            if (direction < 0) {
                break;
            }
            do {
                boxes ^= player | Grid.step(player, Grid.opposite(direction));
                player = Grid.step(player, direction);
                left--;
            } while (left > 0 && stands(player, direction) != 0 && random.nextDouble() < CHANCE_OF_PULLING_ON);
            reachable = flood();
        }
        return left;
    }

    /** A direction in which some box can be pulled, each as likely as it has pulls; -1 if there is none. */
    private int choosePull(long reachable) {
        int chosen = -1;
        int pulls = 0;
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            int count = Long.bitCount(stands(reachable, direction));
            pulls += count;
            chosen = count > 0 && random.nextInt(pulls) < count ? direction : chosen;
        }
        return chosen;
    }

    /** Those cells with a box behind them and room ahead. */
    private long stands(long cells, int direction) {
        return cells & Grid.step(boxes, direction) & Grid.step(floor & ~boxes, Grid.opposite(direction));
    }

    private long flood() {
        long reached = player;
        rings[0] = player;
        for (int distance = 1; rings[distance - 1] != 0; distance++) {
            rings[distance] = Grid.neighbours(rings[distance - 1]) & floor & ~boxes & ~reached;
            reached |= rings[distance];
        }
        return reached;
    }
}
