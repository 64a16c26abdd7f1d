package org.unscramble.search.heuristics;

import java.util.SplittableRandom;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.network.Inference;

/** Fixed scrambles of every depth: some to set the ranges of an 8-bit network, and others to check it. */
final class Calibration {
    private static final int SAMPLES = 1024;
    private static final int CHECKS = 128;
    private static final int DEEPEST = 300;

    private Calibration() {}

    static int[] sampleFeatures(Features of) {
        Encoding encoding = of.encoding();
        byte[] states = states(of.puzzle(), SAMPLES, 1);
        int[] features = new int[SAMPLES * encoding.active()];
        for (int i = 0; i < SAMPLES; i++) {
            encoding.encode(states, i * of.puzzle().stateBytes(), features, i * encoding.active());
        }
        return features;
    }

    /** The root mean square difference of the estimates, in moves. */
    static double difference(Puzzle puzzle, CpuNetwork one, CpuNetwork other) {
        byte[] states = states(puzzle, CHECKS, 2);
        float[] ofOne = estimates(one, states);
        float[] ofOther = estimates(other, states);
        double squares = 0;
        for (int i = 0; i < CHECKS; i++) {
            squares += (ofOne[i] - ofOther[i]) * (ofOne[i] - ofOther[i]);
        }
        return Math.sqrt(squares / CHECKS);
    }

    private static float[] estimates(CpuNetwork network, byte[] states) {
        float[] estimates = new float[CHECKS];
        Inference evaluator = network.evaluator();
        network.heuristic(evaluator).estimate(states, 0, CHECKS, estimates);
        evaluator.release();
        return estimates;
    }

    private static byte[] states(Puzzle puzzle, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scrambler scrambler = puzzle.scrambler(false, random);
        byte[] states = new byte[count * puzzle.stateBytes()];
        for (int i = 0; i < count; i++) {
            byte[] state = i % 4 == 0
                    ? puzzle.randomState(random)
                    : scrambler.scramble((int) Math.pow(DEEPEST, random.nextDouble()));
            System.arraycopy(state, 0, states, i * state.length, state.length);
        }
        return states;
    }
}
