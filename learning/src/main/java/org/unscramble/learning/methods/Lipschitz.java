package org.unscramble.learning.methods;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Loss;
import org.unscramble.network.Targets;

/**
 * The distance is the greatest function that is 0 at the goal and that no move changes by more than 1. So this lifts the
 * values of scrambled states, holds the goal's down, and penalises steeper moves. Nothing has to spread from the goal, so
 * it soon has a rough estimate of every state, from which value iteration can go on.
 *
 * @param lift the force on each state, where a move that is steeper than 1 pulls back by its excess
 */
record Lipschitz(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 1e-6, max = 1, otherwise = "0.003") double lift)
        implements Method {
    private static final byte GOAL = -1;
    private static final byte STATE = 0;

    /** The role of the state that came before the one in the row above. */
    private static final byte PREDECESSOR = 1;

    private static final int PAIRS_FOR_EACH_GOAL = 32;

    /** Samples of a walk lie up to this share of its length apart, since a far state changes more slowly. */
    private static final int STRIDE_DIVISOR = 16;

    /** The forces cancel out, so a weak spring is enough to hold the goal's value at 0. */
    private static final float SPRING = 0.01f;

    /** After drawing the move back so often, a walk is in a dead end. */
    private static final int PATIENCE = 64;

    @Override
    public void check(Puzzle puzzle) {
        if (!(puzzle instanceof ReversiblePuzzle)) {
            throw new InvalidInputException("--method lipschitz needs moves that can be undone, which " + puzzle.name()
                    + " does not have; use davi");
        }
    }

    @Override
    public Optional<BatchLoss> loss() {
        return Optional.of(this::forces);
    }

    /** Some dozens of walks. */
    @Override
    public long fewestExamples() {
        return 4096;
    }

    @Override
    public TaskResult examples(Task task) {
        ReversiblePuzzle puzzle = (ReversiblePuzzle) task.puzzle();
        Encoding encoding = task.encoding();
        int[] features = new int[task.count() * encoding.active()];
        byte[] roles = new byte[task.count()];
        Walk walk = new Walk(puzzle, task.random());
        byte[] goal = puzzle.goal();
        for (int pair : Permutations.random((task.count() + 1) / 2, task.random())) {
            boolean ofGoal = task.random().nextInt(PAIRS_FOR_EACH_GOAL) == 0;
            walk.stride();
            for (int row = 2 * pair; row < Math.min(2 * pair + 2, roles.length); row++) {
                roles[row] = ofGoal ? GOAL : row % 2 == 0 ? STATE : PREDECESSOR;
                encoding.encode(
                        ofGoal ? goal : row % 2 == 0 ? walk.state : walk.before, 0, features, row * encoding.active());
            }
        }
        return new TaskResult(new ExampleBlock(features, Targets.ofValues(new float[0]), roles));
    }

    /** Each value's error is the opposite of the force on it: the lift, the pull of a steep move, or the goal's anchor. */
    private Loss forces(ExampleBlock block, float[] values, float scale) {
        float[] moves = new float[values.length];
        IntStream.range(0, moves.length).forEach(row -> moves[row] = values[row] * scale);
        float[] pulled = moves.clone();
        long goals = IntStream.range(0, moves.length)
                .filter(row -> block.roles()[row] == GOAL)
                .count();
        // Without a goal to hold against it, the lift would raise all values alike.
        float force = goals == 0 ? 0 : (float) lift;
        int pairs = 0;
        for (int row = 0; row < moves.length; row++) {

            if (row > 0 && block.roles()[row] == PREDECESSOR) {
                float slope = moves[row - 1] - moves[row];
                float excess = Math.signum(slope) * Math.max(0, Math.abs(slope) - 1);
                pulled[row - 1] += force - excess;
                pulled[row] += excess;
                pairs++;
            }
        }
        for (int row = 0; row < moves.length; row++) {
            if (block.roles()[row] == GOAL) {
                pulled[row] -= (force * (float) pairs + SPRING * moves[row]) / (float) goals;
            }
        }
        return (example, value) -> value - pulled[example] / scale;
    }

    /** Scrambles, one after another, most of them short. */
    private final class Walk {
        private final ReversiblePuzzle puzzle;
        private final RandomGenerator random;
        private byte[] state;
        private byte[] before;
        private int lastMove;
        private int made;
        private int length;

        Walk(ReversiblePuzzle puzzle, RandomGenerator random) {
            this.puzzle = puzzle;
            this.random = random;
            this.state = puzzle.goal();
            this.before = puzzle.goal();
        }

        void stride() {
            if (made >= length) {
                state = puzzle.goal();
                lastMove = Rules.NO_MOVE;
                made = 0;
                length = 1 + (int) (maxScramble * StrictMath.pow(random.nextDouble(), 2));
            }
            for (int steps = random.nextInt(1, 2 + made / STRIDE_DIVISOR); steps > 0; steps--) {
                step();
            }
        }

        private void step() {
            int back = lastMove == Rules.NO_MOVE ? Rules.NO_MOVE : puzzle.inverse(lastMove);
            int move;
            int tries = 0;
            do {
                move = random.nextInt(puzzle.moveCount());
            } while ((move == back && tries++ < PATIENCE) || !puzzle.apply(state, 0, move, before, 0));
            byte[] next = before;
            before = state;
            state = next;
            lastMove = move;
            made++;
        }
    }
}
