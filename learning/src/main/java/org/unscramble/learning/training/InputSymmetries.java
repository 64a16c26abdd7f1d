package org.unscramble.learning.training;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.env.Symmetries;
import org.unscramble.network.Ties;

/**
 * Finds what each symmetry of a puzzle does to a network's inputs and to the moves. An input's image is the one that is
 * active in the images of just those sample states in which the input itself is.
 */
final class InputSymmetries {
    /** So many samples for each value that an input's place can have make it all but certain that each is seen. */
    private static final int SAMPLES_PER_VALUE = 100;

    /** The longest scramble of the samples near the goal. */
    private static final int NEAR = 24;

    private final Puzzle puzzle;
    private final Encoding encoding;
    private final Symmetries symmetries;
    private final List<byte[]> samples;

    private InputSymmetries(Puzzle puzzle, Encoding encoding, Symmetries symmetries) {
        this.puzzle = puzzle;
        this.encoding = encoding;
        this.symmetries = symmetries;
        SplittableRandom random = new SplittableRandom(1);
        long each = (long) SAMPLES_PER_VALUE * (1 + encoding.inputs() / encoding.active());
        Scrambler scrambler = puzzle.scrambler(false, random);
        // Some inputs, such as a line that is whole, are all but never active far from the goal.
        this.samples = Stream.concat(
                        Stream.generate(() -> puzzle.randomState(random)).limit(each),
                        Stream.generate(() -> scrambler.scramble(random.nextInt(NEAR)))
                                .limit(2 * each))
                .toList();
    }

    /**
     * Those that only permute the inputs, unless they are fewer than half. One that exchanges the inner layers of the 4×4×4,
     * for example, does not keep which pieces touch.
     */
    static Optional<List<Ties.Symmetry>> of(Puzzle puzzle, Encoding encoding) {
        return puzzle.symmetries().flatMap(symmetries -> new InputSymmetries(puzzle, encoding, symmetries).all());
    }

    private Optional<List<Ties.Symmetry>> all() {
        long[] plain = signatures(0);
        List<Ties.Symmetry> all = new ArrayList<>();
        for (int symmetry = 0; symmetry < symmetries.count(); symmetry++) {
            long[] ofImages = signatures(symmetry);
            Map<Long, Integer> inputOf = new HashMap<>();
            IntStream.range(0, plain.length).forEach(input -> inputOf.put(ofImages[input], input));
            int[] inputs = IntStream.range(0, plain.length)
                    .map(input -> plain[input] == 0 ? input : inputOf.getOrDefault(plain[input], -1))
                    .toArray();
            int[] moves = moves(symmetry);
            if (Permutations.isPermutation(inputs) && Permutations.isPermutation(moves)) {
                all.add(new Ties.Symmetry(inputs, moves));
            }
        }
        return 2 * all.size() >= symmetries.count() && isAGroup(all) ? Optional.of(all) : Optional.empty();
    }

    private static boolean isAGroup(List<Ties.Symmetry> all) {
        Set<IntBuffer> known =
                all.stream().map(symmetry -> IntBuffer.wrap(symmetry.inputs())).collect(Collectors.toSet());
        return all.stream()
                .allMatch(one -> all.stream()
                        .allMatch(other ->
                                known.contains(IntBuffer.wrap(Permutations.compose(one.inputs(), other.inputs())))));
    }

    /** For each input, a hash of the samples in whose images it is active. It is 0 if it is so in none, or in all. */
    private long[] signatures(int symmetry) {
        long[] signatures = new long[encoding.inputs()];
        int[] features = new int[encoding.active()];
        SplittableRandom random = new SplittableRandom(2);
        long ofAll = 0;
        for (byte[] sample : samples) {
            encoding.encode(image(sample, symmetry), 0, features, 0);
            long ofSample = random.nextLong();
            ofAll += ofSample;
            for (int feature : features) {
                signatures[feature] += ofSample;
            }
        }
        long constant = ofAll;
        return LongStream.of(signatures)
                .map(signature -> signature == constant ? 0 : signature)
                .toArray();
    }

    private int[] moves(int symmetry) {
        return IntStream.range(0, puzzle.moveCount())
                .map(move -> samples.stream()
                        .flatMap(sample -> puzzle.after(sample, move).stream()
                                .map(child -> moveBetween(image(sample, symmetry), image(child, symmetry))))
                        .findFirst()
                        .orElse(move))
                .toArray();
    }

    private int moveBetween(byte[] state, byte[] child) {
        return IntStream.range(0, puzzle.moveCount())
                .filter(move -> puzzle.after(state, move)
                        .filter(after -> Arrays.equals(after, child))
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    private byte[] image(byte[] state, int symmetry) {
        byte[] image = new byte[state.length];
        symmetries.apply(state, 0, symmetry, image, 0);
        return image;
    }
}
