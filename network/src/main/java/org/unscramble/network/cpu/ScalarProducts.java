package org.unscramble.network.cpu;

/** Products in plain Java, in square tiles. */
final class ScalarProducts implements Products {
    private static final int SIDE = 2;

    @Override
    public int panel() {
        return SIDE;
    }

    @Override
    public void multiply(Rows input, int count, Panels weights, Rows start, Rows output) {
        for (int row = 0; row < Rows.roundUp(count, SIDE); row++) {
            System.arraycopy(start.values(), start.at(row), output.values(), output.at(row), output.columns());
        }
        for (int column = 0; column < output.columns(); column += SIDE) {
            for (int row = 0; row < count; row += SIDE) {
                addTile(
                        input.values(),
                        input.at(row),
                        input.stride(),
                        1,
                        weights.values(),
                        weights.at(0, column),
                        SIDE,
                        input.columns(),
                        output.values(),
                        output.at(row) + column,
                        output.stride());
            }
        }
    }

    @Override
    public void addTransposedProduct(Rows input, Rows delta, int count, Panels gradient) {
        for (int column = 0; column < delta.columns(); column += SIDE) {
            for (int unit = 0; unit < input.columns(); unit += SIDE) {
                addTile(
                        input.values(),
                        input.origin() + unit,
                        1,
                        input.stride(),
                        delta.values(),
                        delta.origin() + column,
                        delta.stride(),
                        count,
                        gradient.values(),
                        gradient.at(unit, column),
                        SIDE);
            }
        }
    }

    /** Four independent sums at a time keep the processor's pipeline busy. */
    private static void addTile(
            float[] a,
            int aAt,
            int aRowStep,
            int aStep,
            float[] b,
            int bAt,
            int bStep,
            int depth,
            float[] c,
            int cAt,
            int cStride) {
        float upperLeft = 0;
        float upperRight = 0;
        float lowerLeft = 0;
        float lowerRight = 0;
        for (int k = 0; k < depth; k++) {
            float upper = a[aAt + k * aStep];
            float lower = a[aAt + aRowStep + k * aStep];
            float left = b[bAt + k * bStep];
            float right = b[bAt + k * bStep + 1];
            upperLeft += upper * left;
            upperRight += upper * right;
            lowerLeft += lower * left;
            lowerRight += lower * right;
        }
        c[cAt] += upperLeft;
        c[cAt + 1] += upperRight;
        c[cAt + cStride] += lowerLeft;
        c[cAt + cStride + 1] += lowerRight;
    }
}
