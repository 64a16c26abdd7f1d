package org.unscramble.learning.methods;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.training.Method;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.ExactDistances;

/** An ablation of DeepCubeA, which does not learn from the rules alone: it imitates the exact distances. */
record Oracle(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 1) int symmetricCopies) implements Method {

    private static final int MAX_STATES = 4_000_000;
    private static final Map<PuzzleSpec, Heuristic> BUILT = new ConcurrentHashMap<>();

    @Override
    public void check(Puzzle puzzle) {
        distances(puzzle);
    }

    @Override
    public TaskResult examples(Task task) {
        return new TaskResult(new Sampling(maxScramble, symmetricCopies).imitate(task, distances(task.puzzle())));
    }

    private static Heuristic distances(Puzzle puzzle) {
        String refusal = String.format(
                Locale.ROOT,
                "--method oracle needs a puzzle with one goal and at most %,d states, such as cube2 or puzzle8",
                MAX_STATES);
        if (!(puzzle instanceof ReversiblePuzzle reversible)) {
            throw new InvalidInputException(refusal);
        }
        return BUILT.computeIfAbsent(
                PuzzleSpec.ofRules(puzzle),
                rules -> ExactDistances.of(reversible, MAX_STATES)
                        .orElseThrow(() -> new InvalidInputException(refusal)));
    }
}
