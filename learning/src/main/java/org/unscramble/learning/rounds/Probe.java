package org.unscramble.learning.rounds;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.Scrambler;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.lookahead.Backup;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;

/** Watches learning on a fixed set of scrambles at several depths, as the paper's Figure 3 does. */
public record Probe(int maxScramble, int states, long seed) implements Serializable {
    public record Reading(int depth, double greedySolved, double meanCostToGo) implements Serializable {}

    /** Closer together near the goal, where the solve rate falls. */
    public List<Integer> depths() {
        return DoubleStream.of(0.04, 0.1, 0.2, 0.3, 0.4, 0.6, 1)
                .mapToObj(share -> Math.max(1, (int) Math.round(share * maxScramble)))
                .distinct()
                .toList();
    }

    /** A state counts as solved if always taking the likeliest move, or without a policy the best child, takes no more moves than its scramble did. */
    public Reading read(Puzzle puzzle, Heuristic heuristic, int depth) {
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
        float[] costToGo = new float[count];
        byte[] child = new byte[size];
        IntUnaryOperator bestMove;
        Optional<Policy> policy = heuristic.policy();
        if (policy.isPresent()) {
            float[] logProbabilities = new float[count * puzzle.moveCount()];
            policy.get().predict(current, 0, count, costToGo, logProbabilities);
            bestMove = state -> IntStream.range(0, puzzle.moveCount())
                    .filter(move -> puzzle.apply(current, state * size, move, child, 0))
                    .boxed()
                    .max(Comparator.comparingDouble(move -> logProbabilities[state * puzzle.moveCount() + move]))
                    .orElse(Rules.NO_MOVE);
        } else {
            Backup backup = new Backup(puzzle, heuristic, 0);
            backup.estimate(current, 0, count, costToGo);
            bestMove = backup::bestMove;
        }
        for (int i = 0; i < count; i++) {
            int move = bestMove.applyAsInt(i);
            if (move != Rules.NO_MOVE && puzzle.apply(current, i * size, move, child, 0)) {
                System.arraycopy(child, 0, current, i * size, size);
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
