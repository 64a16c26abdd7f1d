package org.unscramble.env;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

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

    @ApiStatus.Internal
    public static int[] identity(int size) {
        int[] identity = new int[size];
        Arrays.setAll(identity, index -> index);
        return identity;
    }

    /** Where {@code first} and then {@code second} take each number. */
    @ApiStatus.Internal
    public static int[] compose(int[] first, int[] second) {
        int[] both = new int[first.length];
        for (int i = 0; i < both.length; i++) {
            both[i] = second[first[i]];
        }
        return both;
    }

    @ApiStatus.Internal
    public static int[] invert(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    @ApiStatus.Internal
    public static boolean isPermutation(int[] images) {
        return IntStream.of(images)
                        .filter(image -> image >= 0 && image < images.length)
                        .distinct()
                        .count()
                == images.length;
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
