package org.unscramble.network.training;

import org.unscramble.network.Loss;
import org.unscramble.network.TrainingState;

/** Minimises a dense network's mean loss with Adam, on a private copy of a training state. One thread at a time may call it. */
public interface Learner {
    Learner load(TrainingState state);

    /**
     * Fits the first {@code count} examples. It may return before the step is done, but the caller may then change the arrays.
     *
     * @param step how many steps the state has taken before this one
     */
    void fit(int[] features, Loss objective, int count, double learningRate, long step);

    /** Those of the first examples, with the weights as they are now. */
    float[] values(int[] features, int count);

    /** For each step since {@link #load}, the loss before it. */
    double[] losses();

    TrainingState state();
}
