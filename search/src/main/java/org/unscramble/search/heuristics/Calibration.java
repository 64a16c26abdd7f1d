package org.unscramble.search.heuristics;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.integers.SampledNetwork;

/** Fixed scrambles of every depth. One set of them gives an integer network its ranges, and another judges it. */
final class Calibration {
    private static final int PAIRS = 256;
    private static final int DEEPEST = 300;
    private static final int WANDERING = 50;

    /** In moves, for each choice between two siblings. */
    private static final double MOST_REGRET = 0.02;

    /** In nats: the mean Kullback-Leibler divergence of a policy from the one in fp32. */
    private static final double MOST_DIVERGENCE = 0.01;

    private Calibration() {}

    static SampledNetwork sampled(Features features, Network network) {
        byte[] states = siblings(features.puzzle(), 1);
        List<int[]> inputs = new ArrayList<>();
        for (int state = 0; state < 2 * PAIRS; state++) {
            inputs.add(new int[features.encoding().active()]);
            features.encoding().encode(states, state * features.puzzle().stateBytes(), inputs.get(state), 0);
        }
        return new SampledNetwork(network, inputs);
    }

    /** Whether {@code rounded} ranks states and moves nearly as {@code exact} does, on states that set none of its ranges. */
    static boolean agree(Puzzle puzzle, Heads heads, Supplier<Outputs> exact, Supplier<Outputs> rounded) {
        byte[] states = siblings(puzzle, 2);
        Computed ofExact = Computed.by(exact, heads, states);
        Computed ofRounded = Computed.by(rounded, heads, states);
        double regret = 0;
        for (int one = 0; one < 2 * PAIRS; one += 2) {
            float gap = ofExact.values[one] - ofExact.values[one + 1];
            regret += (ofRounded.values[one] - ofRounded.values[one + 1]) * gap > 0 ? 0 : Math.abs(gap);
        }
        double divergence = IntStream.range(0, ofExact.logPolicy.length)
                .mapToDouble(at -> Math.exp(ofExact.logPolicy[at]) * (ofExact.logPolicy[at] - ofRounded.logPolicy[at]))
                .sum();
        return regret / PAIRS <= MOST_REGRET && divergence / (2 * PAIRS) <= MOST_DIVERGENCE;
    }

    private record Computed(float[] values, float[] logPolicy) {
        /** On all cores, since a worker's threads wait for this in every round. */
        static Computed by(Supplier<Outputs> outputs, Heads heads, byte[] states) {
            float[] values = new float[2 * PAIRS];
            float[] logits = heads.hasPolicy() ? new float[values.length * heads.moves()] : Inference.NO_POLICY;
            Outputs ofFirst = outputs.get();
            int chunk = ofFirst.chunk();
            IntStream.range(0, (values.length + chunk - 1) / chunk)
                    .parallel()
                    .forEach(part -> (part == 0 ? ofFirst : outputs.get())
                            .compute(
                                    states,
                                    part * chunk,
                                    Math.min(chunk, values.length - part * chunk),
                                    values,
                                    logits));
            for (int at = 0; at < logits.length; at += heads.moves()) {
                heads.logSoftmax(logits, at);
            }
            return new Computed(values, logits);
        }
    }

    /** Each two are two moves apart, as siblings in a search are. */
    private static byte[] siblings(Puzzle puzzle, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scrambler scrambler = puzzle.scrambler(false, random);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int pair = 0; pair < PAIRS; pair++) {
            byte[] parent = pair % 16 == 1
                    ? puzzle.randomState(random)
                    : scrambler.scramble((int) Math.pow(DEEPEST, random.nextDouble()) - 1);
            // Moves that cannot be undone lead to states that no scramble gives.
            for (int step = pair % 4 == 3 ? WANDERING : 0; step > 0; step--) {
                parent =
                        puzzle.after(parent, random.nextInt(puzzle.moveCount())).orElse(parent);
            }
            for (int sibling = 0; sibling < 2; sibling++) {
                all.writeBytes(
                        puzzle.after(parent, random.nextInt(puzzle.moveCount())).orElse(parent));
            }
        }
        return all.toByteArray();
    }
}
