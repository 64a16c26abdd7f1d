package org.unscramble.search.heuristics;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.PackedNetwork;
import org.unscramble.network.onnx.EightBitNetwork;
import org.unscramble.search.Heuristic;

/** A dense network in 8 bits, with its ranges taken from fixed scrambles of every depth. */
public final class EightBit {
    private static final int SAMPLES = 1024;
    private static final int CHECKS = 128;
    private static final int DEEPEST = 300;

    private final Puzzle puzzle;
    private final Encoding encoding;
    private final Network network;
    private final EightBitNetwork quantised;

    public EightBit(Puzzle puzzle, Encoding encoding, Network network) {
        this.puzzle = puzzle;
        this.encoding = encoding;
        this.network = network;
        byte[] states = samples(SAMPLES, 1);
        int[] features = new int[SAMPLES * encoding.active()];
        for (int i = 0; i < SAMPLES; i++) {
            encoding.encode(states, i * puzzle.stateBytes(), features, i * encoding.active());
        }
        this.quantised = new EightBitNetwork(network, features, encoding.active());
    }

    public Inference evaluator() {
        return quantised.evaluator();
    }

    public Supplier<Heuristic> heuristics() {
        return () -> heuristic(evaluator());
    }

    /** The root mean square difference from the fp32 estimates, in moves, on other states than those of the ranges. */
    public double error() {
        byte[] states = samples(CHECKS, 2);
        float[] exact = new float[CHECKS];
        float[] rounded = new float[CHECKS];
        heuristic(new PackedNetwork(network).evaluator(encoding.active())).estimate(states, 0, CHECKS, exact);
        Inference evaluator = evaluator();
        heuristic(evaluator).estimate(states, 0, CHECKS, rounded);
        evaluator.release();
        double squares = 0;
        for (int i = 0; i < CHECKS; i++) {
            squares += (exact[i] - rounded[i]) * (exact[i] - rounded[i]);
        }
        return Math.sqrt(squares / CHECKS);
    }

    private Heuristic heuristic(Inference evaluator) {
        return new LearnedHeuristic(puzzle, encoding, network.architecture().heads(), evaluator);
    }

    private byte[] samples(int count, long seed) {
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
