package org.unscramble.learning.methods;

import org.unscramble.env.Puzzle;
import org.unscramble.env.parameters.Key;
import org.unscramble.learning.lookahead.Backup;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Heads;

/**
 * DeepCube's autodidactic iteration (McAleer and others, 2019). The value's target comes from a state's best child, the
 * policy's is the move to it, and a state that was scrambled D times has the weight 1/D. With the paper's rewards, 1 at
 * the goal and -1 elsewhere, a value is 2 less the cost-to-go, so the network learns that cost.
 */
record Adi(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 1) int symmetricCopies) implements Method {

    @Override
    public Heads heads(Puzzle puzzle) {
        return new Heads(false, puzzle.moveCount());
    }

    @Override
    public TaskResult examples(Task task) {
        Sampling sampling = new Sampling(maxScramble, symmetricCopies);
        ShuffledExamples examples = sampling.examples(task, heads(task.puzzle()));
        Backup backup = new Backup(task.puzzle(), task.frozen(), (float) maxScramble());
        float[] costToGo = new float[Sampling.AT_ONCE];
        sampling.scramble(task, examples, (some, count) -> {
            backup.estimate(some.states(), 0, count, costToGo);
            for (int i = 0; i < count; i++) {
                int at = i * task.puzzle().stateBytes();
                examples.add(some.states(), at, costToGo[i], backup.bestMove(i), 1f / (float) some.depths()[i]);
            }
        });
        return new TaskResult(examples.block());
    }
}
