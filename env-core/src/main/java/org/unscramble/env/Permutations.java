package org.unscramble.env;

import java.util.random.RandomGenerator;

/** Permutations of 0 to n - 1, on which the solvability of cubes and tiles turns. */
public final class Permutations {
    private Permutations() {}

    public static int[] random(int size, RandomGenerator random) {
        int[] permutation = new int[size];
        for (int i = 0; i < size; i++) {
            int j = random.nextInt(i + 1);
            permutation[i] = permutation[j];
            permutation[j] = i;
        }
        return permutation;
    }

    public static boolean isOdd(int[] permutation) {
        boolean odd = false;
        for (int i = 0; i < permutation.length; i++) {
            for (int j = 0; j < i; j++) {
                odd ^= permutation[j] > permutation[i];
            }
        }
        return odd;
    }
}
