package org.unscramble.network.training;

/** Adam's two moments, with which it turns a gradient into a change. */
abstract sealed class Moments permits OwnMoments, TiedMoments {
    /** A dead unit's moments decay towards subnormal floats, on which some processors are very slow. */
    private static final float NEGLIGIBLE = 1e-25f;

    final float[] mean;
    final float[] variance;

    Moments(int length) {
        this.mean = new float[length];
        this.variance = new float[length];
    }

    /** Copies one moment from the order of the parameters. */
    abstract void pack(float[] plain, float[] moment);

    abstract float[] unpack(float[] moment);

    /** Before each round. */
    static void flush(float[] moment) {
        for (int i = 0; i < moment.length; i++) {
            if (Math.abs(moment[i]) < NEGLIGIBLE) {
                moment[i] = 0;
            }
        }
    }
}
