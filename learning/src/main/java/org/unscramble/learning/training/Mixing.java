package org.unscramble.learning.training;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Scrambler;

/** Measures how soon random walks forget the goal, by the inputs that their states still share with it. */
public final class Mixing {
    private static final int SAMPLES = 500;

    /** In standard deviations of a random state's count: a walk whose mean is this near can hardly be told from one. */
    private static final double MIXED = 0.3;

    private Mixing() {}

    /** The least depth from {@code least} to {@code most} at which walks are mixed, or else {@code most}. */
    public static int depth(ReversiblePuzzle puzzle, Encoding encoding, int least, int most) {
        SplittableRandom random = new SplittableRandom(1);
        int[] ofGoal = new int[encoding.active()];
        encoding.encode(puzzle.goal(), 0, ofGoal, 0);
        double[] ofRandom = shared(() -> puzzle.randomState(random), encoding, ofGoal);
        double mean = DoubleStream.of(ofRandom).sum() / SAMPLES;
        double deviation = Math.sqrt(DoubleStream.of(ofRandom)
                        .map(count -> (count - mean) * (count - mean))
                        .sum()
                / SAMPLES);
        Scrambler scrambler = puzzle.scrambler(false, random);
        int depth = least;
        for (; depth < most; depth += 1 + depth / 20) {
            int moves = depth;
            if (DoubleStream.of(shared(() -> scrambler.scramble(moves), encoding, ofGoal))
                                    .sum()
                            / SAMPLES
                    <= mean + MIXED * deviation) {
                break;
            }
        }
        return Math.min(most, depth);
    }

    private static double[] shared(Supplier<byte[]> states, Encoding encoding, int[] ofGoal) {
        int[] inputs = new int[ofGoal.length];
        return Stream.generate(states)
                .limit(SAMPLES)
                .mapToDouble(state -> {
                    encoding.encode(state, 0, inputs, 0);
                    return (double) IntStream.range(0, inputs.length)
                            .filter(at -> inputs[at] == ofGoal[at])
                            .count();
                })
                .toArray();
    }
}
