package org.unscramble.learning.methods;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method;
import org.unscramble.learning.training.Walker;
import org.unscramble.network.Heads;
import org.unscramble.search.states.RedundantMoves;

/**
 * EfficientCube (Takano): every state of a scramble is an example, whose policy takes back the last move. No scramble has
 * a run of moves that a shorter one could replace. The value, which the paper lacks, learns the number of moves so far.
 * With {@code choices} above 1, which are ours too, the scrambles are {@link DeceptiveWalks}.
 */
record EfficientCube(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 1, otherwise = "1") int symmetricCopies,
        @Key(otherwise = "false") boolean commutingMoves,
        @Key(min = 1, max = 100, otherwise = "1") double choices)
        implements Method {
    /** Walks that lie side by side are much alike, so only some of their states become examples. */
    private static final double KEPT_SHARE = 0.5;

    private static final Map<PuzzleSpec, RedundantMoves> REDUNDANT = new ConcurrentHashMap<>();

    @Override
    public void check(Puzzle puzzle) {
        if (!(puzzle instanceof ReversiblePuzzle)) {
            throw new InvalidInputException("--method policy learns to take back moves, which " + puzzle.name()
                    + " does not always allow; use davi, adi or selfplay");
        }
    }

    @Override
    public long frozenEvaluations(Puzzle puzzle, long examples) {
        return choices == 1 ? 0 : (long) ((double) examples / KEPT_SHARE * (1 + choices) / 2 / symmetricCopies);
    }

    /** The last scramble is cut short, which must not favour the states near the goal much. */
    @Override
    public long fewestExamples() {
        return (choices == 1 ? 16L : 64L) * maxScramble * symmetricCopies;
    }

    @Override
    public Heads heads(Puzzle puzzle) {
        return new Heads(false, puzzle.moveCount());
    }

    /** Symmetric copies only spare a CPU some walks, so a device makes none. */
    @Override
    public Optional<ExampleBlock> examplesOnDevice(Task task) {
        return choices == 1 && task.frozen().source() instanceof Walker walker
                ? walker.examples(
                        new Walker.Walks(maxScramble, redundant(task.puzzle()), commutingMoves),
                        task.count(),
                        task.random())
                : Optional.empty();
    }

    private static RedundantMoves redundant(Puzzle puzzle) {
        return REDUNDANT.computeIfAbsent(
                PuzzleSpec.ofRules(puzzle),
                rules -> new RedundantMoves(puzzle, puzzle.randomState(new SplittableRandom(0)), true));
    }

    @Override
    public TaskResult examples(Task task) {
        ReversiblePuzzle puzzle = (ReversiblePuzzle) task.puzzle();
        ShuffledExamples examples = new ShuffledExamples(task, heads(puzzle), symmetricCopies, false);
        Walk.Steps steps = new Walk.Steps(puzzle, redundant(puzzle), commutingMoves, task.random());
        float[] policy = new float[puzzle.moveCount()];
        while (examples.statesMissing() > 0) {
            UnaryOperator<List<Walk>> longer = choices == 1
                    ? alone -> steps.after(alone.get(0)).stream().toList()
                    : new DeceptiveWalks(steps, task.frozen(), task.random().nextDouble(1, choices))::after;
            List<Walk> walks = List.of(steps.start());
            for (int depth = 1; depth <= maxScramble && !walks.isEmpty(); depth++) {
                walks = longer.apply(walks);
                for (Walk walk : walks) {
                    if (choices == 1 || task.random().nextDouble() < KEPT_SHARE) {
                        examples.add(walk.state(), 0, (float) depth, walk.policy(policy), 1);
                    }
                }
            }
        }
        return new TaskResult(examples.block());
    }
}
