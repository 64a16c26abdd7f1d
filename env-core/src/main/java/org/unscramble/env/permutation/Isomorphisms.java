package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;

/**
 * Finds maps between states that turn moves into moves: the symmetries, and the renaming of the pieces that makes another
 * goal the usual one. Such a map permutes the encoding's inputs, and follows from what it makes of the goal's.
 */
public final class Isomorphisms {
    private static final int MOST_SYMMETRIES = 240;
    private static final int WORD = 11;

    /** The search for symmetries ends after about so many steps, with those that it has. */
    private static final long MOST_STEPS = 100_000_000;

    private final Packing packing;
    private final int[] cellOf;

    /** For each move, where it takes each input. */
    private final int[][] moves;

    /** For each move, the cycles of a longer product of it and the moves before it. */
    private final long[] ofWords;

    private long steps;

    Isomorphisms(Packing packing, List<StateMap> maps) {
        this.packing = packing;
        this.cellOf = IntStream.range(0, packing.stateBytes())
                .flatMap(cell ->
                        IntStream.range(0, packing.cells.get(cell).values()).map(value -> cell))
                .toArray();
        this.moves = maps.stream().map(this::ofInputs).toArray(int[][]::new);
        this.ofWords = new long[moves.length];
    }

    /** Whether their tables are small enough to build. */
    public static boolean areAffordable(Packing packing, int moves) {
        return (long) packing.inputs() * moves <= MOST_STEPS / 20;
    }

    /** Renames the pieces so that one state becomes the other, if moves still act alike then. */
    public Optional<StateMap> renaming(byte[] state, byte[] other) {
        int[] images = unknown(cellOf.length);
        int[] cells = Permutations.identity(state.length);
        return spread(images, cells, state, other, Permutations.identity(moves.length))
                ? toMap(images)
                : Optional.empty();
    }

    /** The identity first. */
    List<StateMap> symmetries(byte[] goal) {
        List<StateMap> found = new ArrayList<>(
                List.of(renaming(goal, goal).orElse(packing.mapOf(Permutations.identity(packing.solved.size())))));
        if ((long) moves.length * moves.length * cellOf.length <= MOST_STEPS) {
            long[][] products = new long[moves.length][moves.length];
            for (int one = 0; one < moves.length; one++) {
                for (int other = 0; other < moves.length; other++) {
                    products[one][other] = cycleType(Permutations.compose(moves[one], moves[other]));
                }
            }
            int[] identity = Permutations.identity(moves.length);
            Arrays.setAll(ofWords, move -> cycleTypeOfWord(identity, move));
            extend(new int[moves.length], 0, products, goal, found);
        }
        return found;
    }

    /** Tries each image for the next move whose products with the earlier ones have the same cycles as the move's own. */
    private void extend(int[] moveImages, int move, long[][] products, byte[] goal, List<StateMap> found) {
        if (move == moves.length) {
            if (!Arrays.equals(moveImages, Permutations.identity(move))) {
                symmetry(moveImages, goal).ifPresent(found::add);
            }
            return;
        }
        for (int image = 0; image < moves.length && steps < MOST_STEPS && found.size() < MOST_SYMMETRIES; image++) {
            moveImages[move] = image;
            boolean fits = true;
            for (int earlier = 0; earlier <= move && fits; earlier++, steps++) {
                fits = (earlier == move || moveImages[earlier] != image)
                        && products[earlier][move] == products[moveImages[earlier]][image];
            }
            if (fits && cycleTypeOfWord(moveImages, move) == ofWords[move]) {
                extend(moveImages, move + 1, products, goal, found);
            }
        }
    }

    /** Pairs cannot tell all moves apart, such as the inner layers of a large cube. */
    private long cycleTypeOfWord(int[] moveImages, int last) {
        int[] product = moves[moveImages[last]];
        for (int earlier : new SplittableRandom(last).ints(WORD, 0, last + 1).toArray()) {
            product = Permutations.compose(product, moves[moveImages[earlier]]);
        }
        steps += product.length;
        return cycleType(product);
    }

    /** Orbit by orbit, tries each place for the image of its first byte. */
    private Optional<StateMap> symmetry(int[] moveImages, byte[] goal) {
        int[] images = unknown(cellOf.length);
        BitSet taken = new BitSet();
        for (int first = 0; first < goal.length; first++) {
            for (int tried = 0; images[packing.firstInputs[first]] < 0; tried++) {
                tried = taken.nextClearBit(tried);
                if (tried >= goal.length) {
                    return Optional.empty();
                }
                int[] cells = unknown(goal.length);
                if (spreadCells(cells, first, tried, moveImages)) {
                    int[] attempt = images.clone();
                    if (spread(attempt, cells, goal, goal, moveImages)) {
                        images = attempt;
                        IntStream.of(cells).filter(cell -> cell >= 0).forEach(taken::set);
                    }
                }
            }
        }
        return toMap(images);
    }

    private boolean spreadCells(int[] cells, int first, int image, int[] moveImages) {
        return follow(cells, first, image, moveImages, (move, cell) -> cellOf[moves[move][packing.firstInputs[cell]]]);
    }

    /** Sets the images of the inputs that moves can make of the state's, where its bytes go to {@code cells} of the other. */
    private boolean spread(int[] images, int[] cells, byte[] state, byte[] other, int[] moveImages) {
        return IntStream.range(0, cells.length)
                .allMatch(cell -> cells[cell] < 0
                        || follow(
                                images,
                                input(state, cell),
                                input(other, cells[cell]),
                                moveImages,
                                (move, input) -> moves[move][input]));
    }

    /** Gives {@code first} this image, and so all that moves make of it theirs. False if that contradicts itself. */
    private boolean follow(int[] images, int first, int image, int[] moveImages, IntBinaryOperator after) {
        if (images[first] >= 0) {
            return images[first] == image;
        }
        images[first] = image;
        int[] queue = new int[images.length];
        queue[0] = first;
        for (int next = 0, end = 1; next < end; next++) {
            for (int move = 0; move < moves.length; move++, steps++) {
                int reached = after.applyAsInt(move, queue[next]);
                int expected = after.applyAsInt(moveImages[move], images[queue[next]]);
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
        int[] sources = new int[packing.stateBytes()];
        byte[][] values = new byte[sources.length][];
        for (int cell = 0; cell < sources.length; cell++) {
            int target = cellOf[images[packing.firstInputs[cell]]];
            sources[target] = cell;
            values[target] = new byte[packing.cells.get(cell).values()];
            for (int value = 0; value < values[target].length; value++) {
                values[target][value] =
                        (byte) (images[packing.firstInputs[cell] + value] - packing.firstInputs[target]);
            }
        }
        return Optional.of(new StateMap(sources, values));
    }

    private int input(byte[] state, int cell) {
        return packing.firstInputs[cell] + (state[cell] & 0xFF);
    }

    private int[] ofInputs(StateMap map) {
        int[] images = new int[cellOf.length];
        for (int target = 0; target < map.sources.length; target++) {
            for (int value = 0; value < map.values[target].length; value++) {
                images[packing.firstInputs[map.sources[target]] + value] =
                        packing.firstInputs[target] + (map.values[target][value] & 0xFF);
            }
        }
        return images;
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
