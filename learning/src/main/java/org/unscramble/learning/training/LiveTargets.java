package org.unscramble.learning.training;

import java.io.Serializable;

/** A loss that is no squared error, given as the targets whose squared error has the same gradient. Only the vector engine takes one. */
public interface LiveTargets extends Serializable {
    /**
     * For one batch, in moves.
     *
     * @param marks what the method stored as the batch's targets
     * @param values the learning network's own, before the step
     */
    float[] of(float[] marks, float[] values);
}
