package org.unscramble.learning.methods;

import static org.unscramble.env.Rules.NO_MOVE;

import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Heads;
import org.unscramble.search.RedundantMoves;

/**
 * EfficientCube (Takano): every state of a scramble is an example, whose policy takes back the last move. No scramble has
 * a run of moves that a shorter one could replace. The value, which the paper lacks, learns the number of moves so far.
 */
record EfficientCube(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 1, otherwise = "1") int symmetricCopies,
        @Key(otherwise = "false") boolean commutingMoves)
        implements Method {

    /** After so many misses for each move, a scramble is in a dead end. */
    private static final int PATIENCE = 64;

    private static final Map<PuzzleSpec, RedundantMoves> REDUNDANT = new ConcurrentHashMap<>();

    @Override
    public void check(Puzzle puzzle) {
        if (!(puzzle instanceof ReversiblePuzzle)) {
            throw new InvalidInputException("--method policy learns to take back moves, which " + puzzle.name()
                    + " does not always allow; use davi, adi or selfplay");
        }
    }

    @Override
    public Heads heads(Puzzle puzzle) {
        return new Heads(false, puzzle.moveCount());
    }

    @Override
    public TaskResult examples(Task task) {
        ReversiblePuzzle puzzle = (ReversiblePuzzle) task.puzzle();
        RedundantMoves redundant = REDUNDANT.computeIfAbsent(
                PuzzleSpec.ofRules(puzzle),
                rules -> new RedundantMoves(puzzle, puzzle.randomState(new SplittableRandom(0)), true));
        ShuffledExamples examples = new ShuffledExamples(task, heads(puzzle), symmetricCopies, false);
        float[] policy = new float[puzzle.moveCount()];
        while (examples.statesMissing() > 0) {
            BitSet takeBacks = new BitSet();
            byte[] state = puzzle.goal();
            byte[] next = new byte[state.length];
            int beforeLast = NO_MOVE;
            int last = NO_MOVE;
            for (int depth = 1, misses = 0;
                    depth <= maxScramble() && misses < PATIENCE * puzzle.moveCount();
                    misses++) {
                int move = task.random().nextInt(puzzle.moveCount());
                if (!takeBacks.get(move)
                        && !redundant.isWasteful(redundant.run(beforeLast, last), move)
                        && puzzle.apply(state, 0, move, next, 0)) {
                    System.arraycopy(next, 0, state, 0, state.length);
                    if (commutingMoves) {
                        redundant.keepCommutingWith(move, takeBacks);
                    } else {
                        takeBacks.clear();
                    }
                    takeBacks.set(puzzle.inverse(move));
                    examples.add(state, 0, (float) depth++, evenly(takeBacks, policy), 1);
                    beforeLast = last;
                    last = move;
                    misses = 0;
                }
            }
        }
        return new TaskResult(examples.block());
    }

    private static float[] evenly(BitSet moves, float[] policy) {
        float share = 1f / (float) moves.cardinality();
        for (int move = 0; move < policy.length; move++) {
            policy[move] = moves.get(move) ? share : 0;
        }
        return policy;
    }
}
