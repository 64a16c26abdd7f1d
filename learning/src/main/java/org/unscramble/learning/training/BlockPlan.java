package org.unscramble.learning.training;

import java.io.Serializable;
import org.unscramble.network.cpu.ThreadTeam;

/**
 * How a worker's examples of one round are cut into blocks, which threads and tasks make side by side. Each block has a
 * random stream of its own, and gives the same number of examples to every step.
 */
public record BlockPlan(int count, int batch, int steps) implements Serializable {
    private static final int MOST = 128;

    /** A method may pair its examples. */
    private static final int PAIR = 2;

    /** The number depends on the recipe alone. It is a power of two, which most numbers of cores divide. */
    public static BlockPlan of(Round round, Method method, int targetTasks) {
        long worthwhile = Math.max(2, Math.min(MOST, round.examplesPerWorker() / method.fewestExamples()));
        int wanted = Math.max(targetTasks, (int) Long.highestOneBit(worthwhile));
        return new BlockPlan(
                Math.max(1, Math.min(wanted, round.batchPerWorker() / PAIR)), round.batchPerWorker(), round.steps());
    }

    public int examplesOf(int block) {
        return steps * (ThreadTeam.cut(batch, PAIR, block + 1, count) - ThreadTeam.cut(batch, PAIR, block, count));
    }
}
