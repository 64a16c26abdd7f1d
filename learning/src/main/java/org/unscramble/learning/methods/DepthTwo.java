package org.unscramble.learning.methods;

import org.unscramble.learning.config.Settings;
import org.unscramble.learning.training.Backup;
import org.unscramble.search.Heuristic;

/** An ablation of DeepCubeA: targets from a breadth-first search of depth 2. */
record DepthTwo(Sampling sampling) implements SampledMethod {
    static final String NAME = "depth2";

    static DepthTwo from(Settings settings) {
        return new DepthTwo(Sampling.from(settings, NAME));
    }

    @Override
    public TaskResult examples(Task task) {
        Heuristic oneStep = new Backup(task.puzzle(), task.frozen(), (float) maxScramble());
        return new TaskResult(sampling.imitate(task, new Backup(task.puzzle(), oneStep, (float) maxScramble())));
    }
}
