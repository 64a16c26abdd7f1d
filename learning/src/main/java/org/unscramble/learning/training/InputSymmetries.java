package org.unscramble.learning.training;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
            // Of inputs that are always active together, the second goes to the second of the images, and so on.
            Map<Long, Deque<Integer>> inputsOf = IntStream.range(0, plain.length)
                    .boxed()
                    .collect(Collectors.groupingBy(input -> ofImages[input], Collectors.toCollection(ArrayDeque::new)));
            int[] inputs = new int[plain.length];
            Arrays.setAll(
                    inputs,
                    input -> plain[input] == 0
                            ? input
                            : Objects.requireNonNullElse(
                                    inputsOf.getOrDefault(plain[input], new ArrayDeque<>())
                                            .poll(),
                                    -1));
            int[] moves = moves(symmetry);
            if (Permutations.isPermutation(inputs) && Permutations.isPermutation(moves)) {
                all.add(new Ties.Symmetry(inputs, moves));
            }
        }
        return 2 * all.size() >= symmetries.count() ? Optional.of(groupWithin(all)) : Optional.empty();
    }

    /** The search for symmetries may have stopped before it had all. This takes each in turn that keeps their group within their number. */
    private static List<Ties.Symmetry> groupWithin(List<Ties.Symmetry> all) {
        List<Ties.Symmetry> generators = new ArrayList<>();
        List<Ties.Symmetry> group = all.subList(0, 1);
        for (Ties.Symmetry next : all) {
            if (group.stream().noneMatch(known -> Arrays.equals(known.inputs(), next.inputs()))) {
                generators.add(next);
                List<Ties.Symmetry> larger = generated(all.get(0), generators, all.size());
                if (larger.size() <= all.size()) {
                    group = larger;
                } else {
                    generators.remove(generators.size() - 1);
                }
            }
        }
        // The order of a whole group decides which units are tied, also in stored models.
        Set<IntBuffer> members =
                group.stream().map(member -> IntBuffer.wrap(member.inputs())).collect(Collectors.toSet());
        return members.equals(all.stream()
                        .map(member -> IntBuffer.wrap(member.inputs()))
                        .collect(Collectors.toSet()))
                ? all
                : group;
    }

    /** It stops once it has more than {@code most}. */
    private static List<Ties.Symmetry> generated(Ties.Symmetry identity, List<Ties.Symmetry> generators, int most) {
        List<Ties.Symmetry> group = new ArrayList<>(List.of(identity));
        Set<IntBuffer> known = new HashSet<>(Set.of(IntBuffer.wrap(identity.inputs())));
        for (int next = 0; next < group.size() && group.size() <= most; next++) {
            for (Ties.Symmetry generator : generators) {
                int[] inputs = Permutations.compose(group.get(next).inputs(), generator.inputs());
                if (known.add(IntBuffer.wrap(inputs))) {
                    group.add(new Ties.Symmetry(
                            inputs, Permutations.compose(group.get(next).moves(), generator.moves())));
                }
            }
        }
        return group;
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
                                .map(child -> imageOf(move, sample, child, symmetry)))
                        .findFirst()
                        .orElse(move))
                .toArray();
    }

    /** Of moves that are equal, the second goes to the second of the images, and so on. */
    private int imageOf(int move, byte[] state, byte[] child, int symmetry) {
        long earlier = puzzle.repeatsAMove(move)
                ? movesBetween(state, child).filter(other -> other < move).count()
                : 0;
        return movesBetween(image(state, symmetry), image(child, symmetry))
                .skip(earlier)
                .findFirst()
                .orElse(-1);
    }

    private IntStream movesBetween(byte[] state, byte[] child) {
        return IntStream.range(0, puzzle.moveCount())
                .filter(move -> puzzle.after(state, move)
                        .filter(after -> Arrays.equals(after, child))
                        .isPresent());
    }

    private byte[] image(byte[] state, int symmetry) {
        byte[] image = new byte[state.length];
        symmetries.apply(state, 0, symmetry, image, 0);
        return image;
    }
}
