package org.unscramble.network;

/** What a step of training minimises: for each example, its weight times a loss of the value and the policy's cross-entropy. */
public interface Loss {
    /** Half the slope of the example's loss at this value. For a squared error, that is the value less its target. */
    float error(int example, float value);

    default float weight(int example) {
        return 1;
    }

    /** The policy's target for one move, at {@code example * moves + move}. */
    default float probability(int index) {
        return 0;
    }
}
