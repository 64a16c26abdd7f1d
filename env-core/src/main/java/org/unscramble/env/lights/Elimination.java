package org.unscramble.env.lights;

import java.util.ArrayList;
import java.util.List;
import org.unscramble.env.LevelPuzzle.LowerBound;

/** The exact distance, by Gaussian elimination over GF(2). Sets of lights and of presses are the bits of a long. */
final class Elimination implements LowerBound {
    private final int side;

    /** By light: a change whose lowest light it is, or 0, and the presses that make it. */
    private final long[] pivotLights = new long[Long.SIZE];

    private final long[] pivotPresses = new long[Long.SIZE];

    /** Every set of presses that changes nothing. */
    private final List<Long> quiet = new ArrayList<>(List.of(0L));

    Elimination(LightsOut puzzle) {
        this.side = puzzle.stateBytes();
        byte[] lit = new byte[side];
        for (int move = 0; move < puzzle.moveCount(); move++) {
            puzzle.apply(puzzle.goal(), 0, move, lit, 0);
            addEquation(bits(lit, 0), 1L << move);
        }
    }

    @Override
    public float of(byte[] states, int at) {
        long presses = 0;
        for (long lights = bits(states, at); lights != 0; ) {
            int lowest = Long.numberOfTrailingZeros(lights);
            if (pivotLights[lowest] == 0) {
                return Float.POSITIVE_INFINITY;
            }
            lights ^= pivotLights[lowest];
            presses ^= pivotPresses[lowest];
        }
        int fewest = Long.SIZE;
        for (long pattern : quiet) {
            fewest = Math.min(fewest, Long.bitCount(presses ^ pattern));
        }
        return (float) fewest;
    }

    private void addEquation(long lights, long presses) {
        if (lights == 0) {
            quiet.addAll(quiet.stream().map(pattern -> pattern ^ presses).toList());
            return;
        }
        int lowest = Long.numberOfTrailingZeros(lights);
        if (pivotLights[lowest] == 0) {
            pivotLights[lowest] = lights;
            pivotPresses[lowest] = presses;
        } else {
            addEquation(lights ^ pivotLights[lowest], presses ^ pivotPresses[lowest]);
        }
    }

    private long bits(byte[] states, int at) {
        long bits = 0;
        for (int row = 0; row < side; row++) {
            bits |= (long) states[at + row] << (row * side);
        }
        return bits;
    }
}
