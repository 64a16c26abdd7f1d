package org.unscramble.jobs.train;

import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.search.Heuristic;

/** Watches learning on a fixed set of scrambles at several depths, as the paper's Figure 3 does. */
record Probe(int maxScramble, int states, long seed) implements Serializable {
    record Reading(int depth, double greedySolved, double meanCostToGo) implements Serializable {}

    /** Closer together near the goal, where the solve rate falls. */
    List<Integer> depths() {
        return DoubleStream.of(0.04, 0.1, 0.2, 0.3, 0.4, 0.6, 1)
                .mapToObj(share -> Math.max(1, (int) Math.round(share * maxScramble)))
                .distinct()
                .toList();
    }

    /** A state counts as solved if always moving to the best child takes no more moves than its scramble did. */
    Reading read(Puzzle puzzle, Heuristic heuristic, int depth) {
        Scrambler scrambler = puzzle.scrambler(false, RandomStreams.PROBE.at(seed, 0, depth));
        byte[] current = new byte[states * puzzle.stateBytes()];
        for (int i = 0; i < states; i++) {
            System.arraycopy(scrambler.scramble(depth), 0, current, i * puzzle.stateBytes(), puzzle.stateBytes());
        }
        float[] costToGo = new float[states];
        heuristic.estimate(current, 0, states, costToGo);
        double total = 0;
        for (float estimate : costToGo) {
            total += estimate;
        }
        int unsolved = dropSolved(puzzle, current, states);
        for (int move = 0; move < depth && unsolved > 0; move++) {
            stepGreedily(puzzle, heuristic, current, unsolved);
            unsolved = dropSolved(puzzle, current, unsolved);
        }
        return new Reading(depth, (double) (states - unsolved) / states, total / states);
    }

    private static void stepGreedily(Puzzle puzzle, Heuristic heuristic, byte[] current, int count) {
        int size = puzzle.stateBytes();
        byte[] children = new byte[count * puzzle.moveCount() * size];
        int[] firstChild = new int[count + 1];
        int made = 0;
        for (int i = 0; i < count; i++) {
            for (int move = 0; move < puzzle.moveCount(); move++) {
                made += puzzle.apply(current, i * size, move, children, made * size) ? 1 : 0;
            }
            firstChild[i + 1] = made;
        }
        float[] costToGo = new float[made];
        heuristic.estimate(children, 0, made, costToGo);
        for (int i = 0; i < count; i++) {
            int best = firstChild[i];
            for (int child = best + 1; child < firstChild[i + 1]; child++) {
                best = costToGo[child] < costToGo[best] ? child : best;
            }
            if (best < firstChild[i + 1]) {
                System.arraycopy(children, best * size, current, i * size, size);
            }
        }
    }

    /** Moves the unsolved states to the front, and returns their number. */
    private static int dropSolved(Puzzle puzzle, byte[] current, int count) {
        int size = puzzle.stateBytes();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (!puzzle.isGoal(current, i * size)) {
                System.arraycopy(current, i * size, current, kept++ * size, size);
            }
        }
        return kept;
    }
}
