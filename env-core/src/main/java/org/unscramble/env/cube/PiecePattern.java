package org.unscramble.env.cube;

import static org.unscramble.env.baselines.Tables.UNREACHED;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.unscramble.env.baselines.Tables;

/**
 * One of Korf's pattern databases (1997): the moves that some pieces of one kind need to get home. An index is the rank
 * of their slots, and then their sides. A move changes the sides by amounts that depend on the slots alone, so the
 * breadth-first search treats all entries with the same slots together.
 */
final class PiecePattern {
    private final Pieces kind;
    private final int first;
    private final int count;

    /** The side of the last piece of a kind follows from the others'. */
    private final int freeSides;

    private final int sideIndices;

    /** Of pieces {@code first} to {@code first + count}, counted within their kind. */
    PiecePattern(Pieces kind, int first, int count) {
        this.kind = kind;
        this.first = first;
        this.count = count;
        this.freeSides = Math.min(count, kind.count - 1);
        this.sideIndices = (int) Math.round(Math.pow(kind.sides, freeSides));
    }

    /** The table for a cube's moves, which {@code movesName} names. */
    byte[] table(Cube cube, String movesName, Tables tables) {
        String name = movesName + "-" + kind.noun + "s-" + (first + 1) + "-to-" + (first + count);
        return tables.get(name, done -> build(cube, done));
    }

    int index(byte[] states, int at) {
        int rank = 0;
        int sides = 0;
        int taken = 0;
        for (int piece = 0; piece < count; piece++) {
            int place = states[at + kind.first + first + piece];
            int slot = kind.sides == 2 ? place / 2 : place / 3;
            rank = rank * (kind.count - piece) + slot - Integer.bitCount(taken & ((1 << slot) - 1));
            taken |= 1 << slot;
            sides = piece < freeSides ? sides * kind.sides + place - slot * kind.sides : sides;
        }
        return rank * sideIndices + sides;
    }

    private byte[] build(Cube cube, DoubleConsumer done) {
        int ranks = IntStream.range(0, count).map(piece -> kind.count - piece).reduce(1, Math::multiplyExact);
        byte[] distances = new byte[ranks * sideIndices];
        Arrays.fill(distances, UNREACHED);
        distances[index(cube.goal(), 0)] = 0;
        short[] sums = sumsOfSides();
        int[] frontier = new int[sideIndices];
        byte[] state = cube.goal();
        byte[] child = cube.goal();
        long expanded = 0;
        long before = -1;
        for (int depth = 0; expanded > before; depth++) {
            before = expanded;
            for (int rank = 0; rank < ranks; rank++) {
                int size = 0;
                for (int sides = 0; sides < sideIndices; sides++) {
                    if (distances[rank * sideIndices + sides] == depth) {
                        frontier[size++] = sides;
                    }
                }
                if (size > 0) {
                    placeUntwisted(rank, state);
                    for (int move = 0; move < cube.moveCount(); move++) {
                        cube.apply(state, 0, move, child, 0);
                        reach(distances, index(child, 0), sums, frontier, size, (byte) (depth + 1));
                    }
                    expanded += size;
                }
            }
            done.accept((double) expanded / distances.length);
        }
        return distances;
    }

    /** {@code moved} is where a move takes the entry that has the frontier's slots and no twist. */
    private void reach(byte[] distances, int moved, short[] sums, int[] frontier, int size, byte depth) {
        int twist = moved % sideIndices;
        for (int i = 0; i < size; i++) {
            int index = moved - twist + sums[twist * sideIndices + frontier[i]];
            distances[index] = (byte) Math.min(distances[index], depth);
        }
    }

    private void placeUntwisted(int rank, byte[] state) {
        int at = kind.first + first;
        for (int piece = count - 1, rest = rank; piece >= 0; rest /= kind.count - piece, piece--) {
            int slot = rest % (kind.count - piece);
            state[at + piece] = (byte) (slot * kind.sides);
            for (int later = piece + 1; later < count; later++) {
                state[at + later] += (byte) (state[at + later] >= state[at + piece] ? kind.sides : 0);
            }
        }
    }

    /** Digit by digit, without carry. */
    private short[] sumsOfSides() {
        short[] sums = new short[sideIndices * sideIndices];
        int base = kind.sides;
        for (int a = 0; a < sideIndices; a++) {
            for (int b = 0; b < sideIndices; b++) {
                sums[a * sideIndices + b] = (short) (sums[a / base * sideIndices + b / base] * base + (a + b) % base);
            }
        }
        return sums;
    }
}
