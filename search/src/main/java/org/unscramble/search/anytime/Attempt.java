package org.unscramble.search.anytime;

/**
 * What one pass tries to shorten, and from which end.
 *
 * @param scale its size, as a multiple of the largest so far
 */
record Attempt(Part part, boolean isBackward, int scale) {
    static final Attempt WHOLE = new Attempt(Part.WHOLE, false, 1);
    static final Attempt WHOLE_DOUBLED = new Attempt(Part.WHOLE, false, 2);
    static final Attempt HEAD = new Attempt(Part.HEAD, false, 1);
    static final Attempt TAIL = new Attempt(Part.TAIL, false, 1);

    /** Its multiples spread the cuts evenly along a solution. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    enum Part {
        WHOLE,
        /** From the start to a state of the known solution. */
        HEAD,
        /** From a state of the known solution to the goal. */
        TAIL
    }

    Attempt backward() {
        return new Attempt(part, true, scale);
    }

    /** The moves that the attempt with this number leaves alone. A head or a tail is at least a third of the solution. */
    int fixedMoves(int[] best, int number) {
        return part == Part.WHOLE ? 0 : (int) (best.length * (number * GOLDEN_RATIO % 1) * 2 / 3);
    }
}
