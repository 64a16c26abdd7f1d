package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Permutations;

/**
 * Finds maps between states that turn moves into moves: the symmetries, the renaming of the pieces that makes another goal the usual
 * one, and the map to another puzzle that is the same. Such a map permutes the inputs of {@code slots}, and follows from what it makes
 * of the goal's. Stored models with {@link Pairs} rely on which symmetries it finds.
 */
public final class Isomorphisms {
    private static final int MOST_SYMMETRIES = 240;
    private static final int WORD = 11;

    /** A search ends after about so many steps, with the maps that it has. */
    private static final long MOST_STEPS = 100_000_000;

    /** What a map makes of a state, and of each move. */
    public record Found(StateMap states, int[] moves) {}

    /** A puzzle by its inputs: the byte of each, and where each move takes it. */
    record Side(Packing packing, byte[] goal, int[] cellOf, int[][] moves) {
        static Side of(Packing packing, List<StateMap> maps) {
            int[] cellOf = IntStream.range(0, packing.stateBytes())
                    .flatMap(cell ->
                            IntStream.range(0, packing.cells.get(cell).values()).map(value -> cell))
                    .toArray();
            return new Side(
                    packing,
                    packing.pack(packing.solved),
                    cellOf,
                    maps.stream().map(map -> ofInputs(packing, map)).toArray(int[][]::new));
        }

        private static int[] ofInputs(Packing packing, StateMap map) {
            int[] images = new int[packing.inputs()];
            for (int target = 0; target < map.sources.length; target++) {
                for (int value = 0; value < map.values[target].length; value++) {
                    images[packing.firstInputs[map.sources[target]] + value] =
                            packing.firstInputs[target] + (map.values[target][value] & 0xFF);
                }
            }
            return images;
        }

        int input(byte[] state, int cell) {
            return packing.firstInputs[cell] + (state[cell] & 0xFF);
        }

        int cellAfter(int move, int cell) {
            return cellOf[moves[move][packing.firstInputs[cell]]];
        }

        int inputAfter(int move, int input) {
            return moves[move][input];
        }

        /** For each two moves, the cycles of their product. */
        long[][] products() {
            long[][] products = new long[moves.length][moves.length];
            for (int one = 0; one < moves.length; one++) {
                for (int other = 0; other < moves.length; other++) {
                    products[one][other] = cycleType(Permutations.compose(moves[one], moves[other]));
                }
            }
            return products;
        }
    }

    private final Side from;
    private final Side to;
    private final int moves;
    private long steps;

    /** Both have equally many bytes, inputs and moves. */
    Isomorphisms(Side from, Side to) {
        this.from = from;
        this.to = to;
        this.moves = from.moves.length;
    }

    /** Whether their tables are small enough to build. */
    public static boolean areAffordable(Packing packing, int moves) {
        return (long) packing.inputs() * moves <= MOST_STEPS / 20;
    }

    /** Renames the pieces so that one state becomes the other, if moves still act alike then. */
    public Optional<StateMap> renaming(byte[] state, byte[] other) {
        int[] images = unknown(from.cellOf.length);
        return spread(images, Permutations.identity(state.length), state, other, Permutations.identity(moves))
                ? toMap(images)
                : Optional.empty();
    }

    /** Of a puzzle with itself, the identity first. */
    List<StateMap> symmetries() {
        StateMap identity = from.packing.mapOf(Permutations.identity(from.packing.solved.size()));
        return Stream.concat(
                        Stream.of(identity),
                        find(MOST_SYMMETRIES).stream()
                                .filter(found -> !Arrays.equals(found.moves, Permutations.identity(moves)))
                                .map(Found::states))
                .toList();
    }

    /** Up to so many maps that take the goal to the goal. */
    List<Found> find(int most) {
        if ((long) moves * moves * from.cellOf.length > MOST_STEPS) {
            return List.of();
        }
        long[] ofWords = IntStream.range(0, moves)
                .mapToLong(move -> cycleTypeOfWord(from, Permutations.identity(moves), move))
                .toArray();
        long[][] products = from.products();
        Attempt attempt =
                new Attempt(products, from.equals(to) ? products : to.products(), ofWords, most, new ArrayList<>());
        extend(new int[moves], 0, attempt);
        return attempt.found;
    }

    /** {@code ofWords} has for each move the cycles of a longer product of it and the moves before it. */
    private record Attempt(long[][] products, long[][] ofImages, long[] ofWords, int most, List<Found> found) {}

    /** Tries each image for the next move whose products with the earlier ones have the same cycles as the move's own. */
    private void extend(int[] moveImages, int move, Attempt attempt) {
        if (move == moves) {
            mapOf(moveImages).ifPresent(map -> attempt.found.add(new Found(map, moveImages.clone())));
            return;
        }
        for (int image = 0; image < moves && steps < MOST_STEPS && attempt.found.size() < attempt.most; image++) {
            moveImages[move] = image;
            boolean fits = true;
            for (int earlier = 0; earlier <= move && fits; earlier++, steps++) {
                fits = (earlier == move || moveImages[earlier] != image)
                        && attempt.products[earlier][move] == attempt.ofImages[moveImages[earlier]][image];
            }
            if (fits && cycleTypeOfWord(to, moveImages, move) == attempt.ofWords[move]) {
                extend(moveImages, move + 1, attempt);
            }
        }
    }

    /** Pairs cannot tell all moves apart, such as the inner layers of a large cube. */
    private long cycleTypeOfWord(Side side, int[] moveImages, int last) {
        int[] product = side.moves[moveImages[last]];
        for (int earlier : new SplittableRandom(last).ints(WORD, 0, last + 1).toArray()) {
            product = Permutations.compose(product, side.moves[moveImages[earlier]]);
        }
        steps += product.length;
        return cycleType(product);
    }

    /** Orbit by orbit, tries each place for the image of its first byte. */
    private Optional<StateMap> mapOf(int[] moveImages) {
        int[] images = unknown(from.cellOf.length);
        BitSet taken = new BitSet();
        for (int first = 0; first < from.goal.length; first++) {
            for (int tried = 0; images[from.packing.firstInputs[first]] < 0; tried++) {
                tried = taken.nextClearBit(tried);
                if (tried >= from.goal.length) {
                    return Optional.empty();
                }
                int[] cells = unknown(from.goal.length);
                if (follow(cells, first, tried, moveImages, from::cellAfter, to::cellAfter)) {
                    int[] attempt = images.clone();
                    if (spread(attempt, cells, from.goal, to.goal, moveImages)) {
                        images = attempt;
                        IntStream.of(cells).filter(cell -> cell >= 0).forEach(taken::set);
                    }
                }
            }
        }
        return toMap(images);
    }

    /** Sets the images of the inputs that moves can make of the state's, where its bytes go to {@code cells} of the other. */
    private boolean spread(int[] images, int[] cells, byte[] state, byte[] other, int[] moveImages) {
        return IntStream.range(0, cells.length)
                .allMatch(cell -> cells[cell] < 0
                        || follow(
                                images,
                                from.input(state, cell),
                                to.input(other, cells[cell]),
                                moveImages,
                                from::inputAfter,
                                to::inputAfter));
    }

    /** Gives {@code first} this image, and so all that moves make of it theirs. False if that contradicts itself. */
    private boolean follow(
            int[] images,
            int first,
            int image,
            int[] moveImages,
            IntBinaryOperator after,
            IntBinaryOperator afterImage) {
        if (images[first] >= 0) {
            return images[first] == image;
        }
        images[first] = image;
        int[] queue = new int[images.length];
        queue[0] = first;
        for (int next = 0, end = 1; next < end; next++) {
            for (int move = 0; move < moves; move++, steps++) {
                int reached = after.applyAsInt(move, queue[next]);
                int expected = afterImage.applyAsInt(moveImages[move], images[queue[next]]);
                if (images[reached] < 0) {
                    images[reached] = expected;
                    queue[end++] = reached;
                } else if (images[reached] != expected) {
                    return false;
                }
            }
        }
        return true;
    }

    private Optional<StateMap> toMap(int[] images) {
        if (!Permutations.isPermutation(images)) {
            return Optional.empty();
        }
        int[] sources = new int[from.goal.length];
        byte[][] values = new byte[sources.length][];
        for (int cell = 0; cell < sources.length; cell++) {
            int first = from.packing.firstInputs[cell];
            int target = to.cellOf[images[first]];
            sources[target] = cell;
            values[target] = new byte[from.packing.cells.get(cell).values()];
            for (int value = 0; value < values[target].length; value++) {
                values[target][value] = (byte) (images[first + value] - to.packing.firstInputs[target]);
            }
        }
        return Optional.of(new StateMap(sources, values));
    }

    /** A hash of the cycles' lengths. It uses the permutation up. */
    private static long cycleType(int[] permutation) {
        long hash = 0;
        for (int first = 0; first < permutation.length; first++) {
            long length = 0;
            for (int at = first; permutation[at] >= 0; length++) {
                int next = permutation[at];
                permutation[at] = -1;
                at = next;
            }
            hash += length * length * length * (length + 1_000_003);
        }
        return hash;
    }

    private static int[] unknown(int size) {
        int[] images = new int[size];
        Arrays.fill(images, -1);
        return images;
    }
}
