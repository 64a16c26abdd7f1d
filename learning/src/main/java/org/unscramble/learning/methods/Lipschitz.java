package org.unscramble.learning.methods;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Rules;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.LiveTargets;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Targets;

/**
 * The distance is the greatest function that is 0 at the goal and that no move changes by more than 1. So this lifts the
 * values of scrambled states, holds the goal's down, and penalises steeper moves. Nothing has to spread from the goal, so
 * it soon has a rough estimate of every state, from which value iteration can go on.
 *
 * @param lift the force on each state, where a move that is steeper than 1 pulls back by its excess
 */
record Lipschitz(int maxScramble, float lift) implements Method, LiveTargets {
    static final String NAME = "lipschitz";

    private static final float GOAL = -1;
    private static final float STATE = 0;

    /** Marks the state that came before the one in the row above. */
    private static final float PREDECESSOR = 1;

    private static final int PAIRS_FOR_EACH_GOAL = 32;

    /** Samples of a walk lie up to this share of its length apart, since a far state changes more slowly. */
    private static final int STRIDE_DIVISOR = 16;

    /** The forces cancel out, so a weak spring is enough to hold the goal's value at 0. */
    private static final float SPRING = 0.01f;

    /** After drawing the move back so often, a walk is in a dead end. */
    private static final int PATIENCE = 64;

    static Lipschitz from(Settings settings) {
        Puzzle puzzle = settings.rules().puzzle();
        if (!(puzzle instanceof ReversiblePuzzle)) {
            throw new InvalidInputException("--method lipschitz needs moves that can be undone, which " + puzzle.name()
                    + " does not have; use davi");
        }
        return new Lipschitz(Sampling.maxScramble(settings, NAME), (float) settings.number(NAME + ".lift", 1e-6, 1));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Settings recorded(Settings settings) {
        return settings.with(NAME + ".max-scramble", maxScramble);
    }

    @Override
    public Optional<LiveTargets> liveTargets() {
        return Optional.of(this);
    }

    @Override
    public TaskResult examples(Task task) {
        ReversiblePuzzle puzzle = (ReversiblePuzzle) task.puzzle();
        Encoding encoding = task.encoding();
        int[] features = new int[task.count() * encoding.active()];
        float[] marks = new float[task.count()];
        Walk walk = new Walk(puzzle, task.random());
        byte[] goal = puzzle.goal();
        for (int pair : Permutations.random((task.count() + 1) / 2, task.random())) {
            boolean ofGoal = pair % PAIRS_FOR_EACH_GOAL == 0;
            walk.stride();
            for (int row = 2 * pair; row < Math.min(2 * pair + 2, marks.length); row++) {
                marks[row] = ofGoal ? GOAL : row % 2 == 0 ? STATE : PREDECESSOR;
                encoding.encode(
                        ofGoal ? goal : row % 2 == 0 ? walk.state : walk.before, 0, features, row * encoding.active());
            }
        }
        return new TaskResult(new ExampleBlock(features, Targets.ofValues(marks)));
    }

    @Override
    public float[] of(float[] marks, float[] values) {
        float[] targets = values.clone();
        int goals = 0;
        int pairs = 0;
        for (int row = 0; row < marks.length; row++) {
            goals += marks[row] == GOAL ? 1 : 0;
            if (row > 0 && marks[row] == PREDECESSOR) {
                float slope = values[row - 1] - values[row];
                float excess = Math.signum(slope) * Math.max(0, Math.abs(slope) - 1);
                targets[row - 1] += lift - excess;
                targets[row] += excess;
                pairs++;
            }
        }
        for (int row = 0; row < marks.length; row++) {
            if (marks[row] == GOAL) {
                targets[row] -= (lift * (float) pairs + SPRING * values[row]) / (float) goals;
            }
        }
        return targets;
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
