package org.unscramble.learning.methods;

import org.unscramble.env.parameters.Key;
import org.unscramble.learning.lookahead.Backup;
import org.unscramble.learning.training.Method;
import org.unscramble.search.Heuristic;

/** An ablation of DeepCubeA: targets from a breadth-first search of depth 2. */
record DepthTwo(
        @Key(min = 1, max = Sampling.LONGEST) int maxScramble,
        @Key(min = 1) int symmetricCopies) implements Method {

    @Override
    public TaskResult examples(Task task) {
        Heuristic oneStep = new Backup(task.puzzle(), task.frozen(), (float) maxScramble());
        return new TaskResult(new Sampling(maxScramble, symmetricCopies)
                .imitate(task, new Backup(task.puzzle(), oneStep, (float) maxScramble())));
    }
}
