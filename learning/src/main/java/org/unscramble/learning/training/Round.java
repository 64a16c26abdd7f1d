package org.unscramble.learning.training;

import java.io.Serializable;

/** The work between two averagings: each worker takes {@code steps} steps, the first of which is {@code firstStep}. */
public record Round(int workers, int batchPerWorker, long firstStep, int steps, double learningRate)
        implements Serializable {
    public int examplesPerWorker() {
        return steps * batchPerWorker;
    }

    public long examples() {
        return (long) workers * examplesPerWorker();
    }
}
