package org.unscramble.network;

/** The optimiser's constants (Kingma and Ba, 2015), the same in both engines. */
public final class Adam {
    public static final float MEAN_DECAY = 0.9f;
    public static final float VARIANCE_DECAY = 0.999f;
    public static final float EPSILON = 1e-8f;

    private Adam() {}

    /** What the learning rate is multiplied by at a step, counted from 0, because the moments start at zero. */
    public static double biasCorrection(long step) {
        double steps = (double) (step + 1);
        return Math.sqrt(1 - StrictMath.pow(VARIANCE_DECAY, steps)) / (1 - StrictMath.pow(MEAN_DECAY, steps));
    }
}
