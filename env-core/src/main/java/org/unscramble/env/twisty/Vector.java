package org.unscramble.env.twisty;

/** x points right, y up and z to the front. */
public record Vector(double x, double y, double z) {
    static final Vector ZERO = new Vector(0, 0, 0);

    private static final double NEAR = 1e-3;

    Vector plus(double times, Vector other) {
        return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    Vector times(double factor) {
        return ZERO.plus(factor, this);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** To the nearest whole numbers. */
    Vector rounded() {
        return new Vector(Math.rint(x), Math.rint(y), Math.rint(z));
    }

    /** But for errors of rounding. */
    boolean isAt(Vector other) {
        return Math.abs(x - other.x) < NEAR && Math.abs(y - other.y) < NEAR && Math.abs(z - other.z) < NEAR;
    }

    Vector unit() {
        return times(1 / Math.sqrt(dot(this)));
    }

    /** Clockwise, as seen from where the axis points. The axis has length 1. */
    Vector turned(Vector axis, double angle) {
        return times(Math.cos(angle)).plus(Math.sin(angle), cross(axis)).plus(dot(axis) * (1 - Math.cos(angle)), axis);
    }
}
