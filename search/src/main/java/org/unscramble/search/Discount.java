package org.unscramble.search;

import org.jetbrains.annotations.ApiStatus;

/** puzzle_cube's measure of a state: a reward of 1 at the goal, times γ for each move before it. */
@ApiStatus.Internal
public final class Discount {
    public static final float GAMMA = 0.95f;

    private static final double LOG_GAMMA = Math.log(GAMMA);

    private Discount() {}

    public static float reward(float costToGo) {
        return (float) Math.exp(LOG_GAMMA * costToGo);
    }

    /** Finite even for a reward of 0, since a learned one proves no dead end. */
    public static float costToGo(float reward) {
        return (float) (Math.log(Math.max(reward, Float.MIN_NORMAL)) / LOG_GAMMA);
    }
}
