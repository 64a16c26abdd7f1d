package org.unscramble.env.baselines;

import static org.unscramble.env.baselines.Tables.UNREACHED;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.Permutations;
import org.unscramble.env.twisty.CubeShape;

/**
 * One of Korf's pattern databases (1997): the moves that some pieces of one kind need to get home. An index is the rank
 * of their slots, and then their sides. A move changes the sides by amounts that depend on the slots alone, so the
 * breadth-first search treats all entries with the same slots together.
 */
public final class PiecePattern {
    private final int stickers;

    /** The number of slots of this kind, and of the pieces of other kinds that come before them. */
    private final int slots;

    private final int before;
    private final int first;
    private final int count;

    /** The side of the last piece of a kind follows from the others'. */
    private final int freeSides;

    private final int sideIndices;

    /** Of pieces {@code first} to {@code first + count} among those with so many stickers. */
    private PiecePattern(int stickers, int first, int count) {
        this.stickers = stickers;
        this.slots = CubeShape.PLACES / stickers;
        this.before = stickers == 3 ? 0 : CubeShape.CORNERS;
        this.first = first;
        this.count = count;
        this.freeSides = Math.min(count, slots - 1);
        this.sideIndices = (int) Math.round(Math.pow(stickers, freeSides));
    }

    /**
     * The greatest of the tables for the corners and for each half of the edges, for one thread.
     *
     * @param pieces the encoding whose inputs are a piece and its place
     * @param movesName tells the tables of these moves from others
     */
    public static LowerBound greatestOfKorfs(
            CubeShape shape, List<int[]> moves, Encoding pieces, String movesName, Tables tables) {
        PiecePattern corners = new PiecePattern(3, 0, CubeShape.CORNERS);
        int half = shape.slotsWith(2).size() / 2;
        PiecePattern[] patterns = half == 0
                ? new PiecePattern[] {corners}
                : new PiecePattern[] {corners, new PiecePattern(2, 0, half), new PiecePattern(2, half, half)};
        byte[][] distances = Stream.of(patterns)
                .map(pattern -> tables.get(
                        movesName + pattern.name(), done -> pattern.build(pattern.placesAfter(shape, moves), done)))
                .toArray(byte[][]::new);
        int[] inputs = new int[pieces.active()];
        int[] places = new int[inputs.length];
        return (states, at) -> {
            pieces.encode(states, at, inputs, 0);
            for (int input : inputs) {
                places[input / CubeShape.PLACES] = input % CubeShape.PLACES;
            }
            int greatest = 0;
            for (int i = 0; i < distances.length; i++) {
                greatest = Math.max(
                        greatest, distances[i][patterns[i].index(places, patterns[i].before + patterns[i].first)]);
            }
            return (float) greatest;
        };
    }

    private String name() {
        return (stickers == 3 ? "-corners-" : "-edges-") + (first + 1) + "-to-" + (first + count);
    }

    /** For each move, where it takes each place. */
    private List<int[]> placesAfter(CubeShape shape, List<int[]> moves) {
        int[] positions =
                shape.slotsWith(stickers).stream().flatMapToInt(IntStream::of).toArray();
        return moves.stream()
                .map(motion -> IntStream.of(positions)
                        .map(from -> shape.placeOf(motion[from]))
                        .toArray())
                .toList();
    }

    private int index(int[] places, int at) {
        int rank = 0;
        int sides = 0;
        int taken = 0;
        for (int piece = 0; piece < count; piece++) {
            int place = places[at + piece];
            int slot = stickers == 2 ? place / 2 : place / 3;
            rank = rank * (slots - piece) + slot - Integer.bitCount(taken & ((1 << slot) - 1));
            taken |= 1 << slot;
            sides = piece < freeSides ? sides * stickers + place - slot * stickers : sides;
        }
        return rank * sideIndices + sides;
    }

    private byte[] build(List<int[]> moves, DoubleConsumer done) {
        int ranks = IntStream.range(0, count).map(piece -> slots - piece).reduce(1, Math::multiplyExact);
        byte[] distances = new byte[ranks * sideIndices];
        Arrays.fill(distances, UNREACHED);
        int[] places = IntStream.range(first, first + count)
                .map(home -> home * stickers)
                .toArray();
        distances[index(places, 0)] = 0;
        short[] sums = sumsOfSides();
        int[] frontier = new int[sideIndices];

        long expanded = 0;
        long expandedBefore = -1;
        for (int depth = 0; expanded > expandedBefore; depth++) {
            expandedBefore = expanded;
            for (int rank = 0; rank < ranks; rank++) {
                int size = 0;
                for (int sides = 0; sides < sideIndices; sides++) {
                    if (distances[rank * sideIndices + sides] == depth) {
                        frontier[size++] = sides;
                    }
                }
                if (size > 0) {
                    placeUntwisted(rank, places);
                    for (int[] move : moves) {
                        reach(distances, index(Permutations.compose(places, move), 0), sums, frontier, size, (byte)
                                (depth + 1));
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

    private void placeUntwisted(int rank, int[] places) {
        for (int piece = count - 1, rest = rank; piece >= 0; rest /= slots - piece, piece--) {
            places[piece] = rest % (slots - piece) * stickers;
            for (int later = piece + 1; later < count; later++) {
                places[later] += places[later] >= places[piece] ? stickers : 0;
            }
        }
    }

    /** Digit by digit, without carry. */
    private short[] sumsOfSides() {
        short[] sums = new short[sideIndices * sideIndices];
        int base = stickers;
        for (int a = 0; a < sideIndices; a++) {
            for (int b = 0; b < sideIndices; b++) {
                sums[a * sideIndices + b] = (short) (sums[a / base * sideIndices + b / base] * base + (a + b) % base);
            }
        }
        return sums;
    }
}
