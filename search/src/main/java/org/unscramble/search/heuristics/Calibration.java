package org.unscramble.search.heuristics;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.SampledNetwork;

/** Fixed scrambles of every depth, which set the ranges of an integer network and then judge it. */
final class Calibration {
    private static final int PAIRS = 256;
    private static final int DEEPEST = 300;
    private static final int WANDERING = 50;

    final SampledNetwork sampled;

    /** Each two are two moves apart, as siblings in a search are. */
    private final byte[] states;

    Calibration(Features features, Network network) {
        Puzzle puzzle = features.puzzle();
        SplittableRandom random = new SplittableRandom(1);
        Scrambler scrambler = puzzle.scrambler(false, random);
        ByteBuffer all = ByteBuffer.allocate(2 * PAIRS * puzzle.stateBytes());
        List<int[]> inputs = new ArrayList<>();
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
                byte[] state =
                        puzzle.after(parent, random.nextInt(puzzle.moveCount())).orElse(parent);
                all.put(state);
                inputs.add(new int[features.encoding().active()]);
                features.encoding().encode(state, 0, inputs.get(inputs.size() - 1), 0);
            }
        }
        this.states = new byte[all.capacity()];
        all.get(0, states);
        this.sampled = new SampledNetwork(network, inputs);
    }

    /** What is lost on average by taking the sibling that these values prefer, measured by the values in fp32. */
    double regret(Outputs outputs) {
        float[] values = new float[2 * PAIRS];
        outputs.compute(states, 0, values.length, values, Inference.NO_POLICY);
        double total = 0;
        for (int one = 0; one < values.length; one += 2) {
            float gap = sampled.value(one) - sampled.value(one + 1);
            total += (values[one] - values[one + 1]) * gap > 0 ? 0 : Math.abs(gap);
        }
        return total / PAIRS;
    }
}
