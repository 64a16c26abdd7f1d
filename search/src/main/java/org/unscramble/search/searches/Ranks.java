package org.unscramble.search.searches;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Candidates by index, from which the least are taken in linear time and in the order of their indices. */
final class Ranks {
    private static final int ABSENT = Integer.MAX_VALUE;
    private static final int COARSE_BITS = 11;

    /** The bits of floats that are not negative, which sort as the floats do. */
    private final int[] keys;

    private int left;
    private int least = ABSENT;
    private int greatest;

    Ranks(int candidates) {
        this.keys = new int[candidates];
        Arrays.fill(keys, ABSENT);
    }

    void add(int index, float rank) {
        int key = Float.floatToRawIntBits(rank > 0 ? rank : 0);
        keys[index] = key;
        least = Math.min(least, key);
        greatest = Math.max(greatest, key);
        left++;
    }

    boolean isEmpty() {
        return left == 0;
    }

    /** A candidate keeps its rank after it has been taken. */
    float rank(int index) {
        return Float.intBitsToFloat(keys[index] & Integer.MAX_VALUE);
    }

    /** Of equal ranks, those with lower indices go first. */
    int[] takeLeast(int count) {
        int[] taken = new int[Math.min(count, left)];
        if (taken.length == 0) {
            return taken;
        }
        Threshold threshold = threshold(taken.length);
        for (int index = 0, size = 0, ties = threshold.ties(); size < taken.length; index++) {
            int key = keys[index];
            // A key that was taken has its sign set, and so is the greatest without one.
            if (Integer.compareUnsigned(key, threshold.key()) < 0 || (key == threshold.key() && ties-- > 0)) {
                keys[index] |= Integer.MIN_VALUE;
                taken[size++] = index;
            }
        }
        left -= taken.length;
        return taken;
    }

    /** The greatest key that is taken, and how many candidates with that key are. */
    private record Threshold(int key, int ties) {}

    /** A histogram finds the stretch of keys that holds it, and only that stretch is sorted. */
    private Threshold threshold(int count) {
        int shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(greatest - least) - COARSE_BITS);
        int[] histogram = new int[1 << COARSE_BITS];
        for (int key : keys) {
            if (Integer.compareUnsigned(key, greatest) <= 0) {
                histogram[(key - least) >>> shift]++;
            }
        }
        int stretch = 0;
        int missing = count;
        while (histogram[stretch] < missing) {
            missing -= histogram[stretch++];
        }
        IntArrayList within = new IntArrayList(histogram[stretch]);
        for (int key : keys) {
            if ((key - least) >>> shift == stretch && Integer.compareUnsigned(key, greatest) <= 0) {
                within.add(key);
            }
        }
        IntArrays.unstableSort(within.elements(), 0, within.size());
        int key = within.getInt(missing - 1);
        return new Threshold(key, missing - within.indexOf(key));
    }
}
