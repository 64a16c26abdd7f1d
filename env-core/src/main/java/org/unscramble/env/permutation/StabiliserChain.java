package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.unscramble.env.Permutations;

/**
 * The group that some motions generate, by the random Schreier-Sims method. Each of its elements is in just one way a
 * product of one entry of each link. The seed is fixed, and the chance of a chain that is too small is about 2^-64.
 */
final class StabiliserChain {
    private static final int SIFTS_IN_A_ROW = 64;
    private static final int SPARE_PRODUCTS = 10;
    private static final int MIXING = 30;

    /** Its generators leave the bases of all earlier links in place. */
    private static final class Link {
        final int base;
        final List<int[]> generators = new ArrayList<>();

        /** For each position that the base can reach, a motion that takes it back. */
        final Map<Integer, int[]> toBase = new HashMap<>();

        final List<Integer> reached = new ArrayList<>();

        Link(int base, int size) {
            this.base = base;
            toBase.put(base, Permutations.identity(size));
            reached.add(base);
        }

        void add(int[] generator) {
            generators.add(generator);
            for (int index = 0, old = reached.size(); index < reached.size(); index++) {
                int position = reached.get(index);
                for (int[] step : index < old ? List.of(generator) : generators) {
                    if (!toBase.containsKey(step[position])) {
                        toBase.put(
                                step[position],
                                Permutations.compose(
                                        Permutations.invert(step), Objects.requireNonNull(toBase.get(position))));
                        reached.add(step[position]);
                    }
                }
            }
        }
    }

    private final int size;
    private final List<Link> links = new ArrayList<>();

    StabiliserChain(List<int[]> motions) {
        this.size = motions.get(0).length;
        motions.forEach(motion -> sift(motion, true));
        // Product replacement: multiplying a few elements into each other soon makes them random.
        SplittableRandom random = new SplittableRandom(1);
        int[][] pool = new int[motions.size() + SPARE_PRODUCTS][];
        Arrays.setAll(pool, index -> motions.get(index % motions.size()));
        int[] product = Permutations.identity(size);
        for (int inARow = -MIXING * pool.length; inARow < SIFTS_IN_A_ROW; inARow++) {
            int one = random.nextInt(pool.length);
            pool[one] = Permutations.compose(pool[one], pool[(one + random.nextInt(1, pool.length)) % pool.length]);
            product = Permutations.compose(product, pool[one]);
            if (inARow >= 0 && !sift(product, true)) {
                inARow = -1;
            }
        }
    }

    boolean contains(int[] motion) {
        return sift(motion, false);
    }

    /** Drawn uniformly. */
    int[] random(RandomGenerator random) {
        int[] motion = Permutations.identity(size);
        for (Link link : links) {
            motion = Permutations.compose(
                    motion,
                    Objects.requireNonNull(link.toBase.get(link.reached.get(random.nextInt(link.reached.size())))));
        }
        return motion;
    }

    double logOfOrder() {
        return links.stream().mapToDouble(link -> Math.log(link.reached.size())).sum();
    }

    /** Whether the chain holds the motion. If not, and if it {@code grows}, it does afterwards. */
    private boolean sift(int[] motion, boolean grows) {
        int[] rest = motion;
        int depth = 0;
        for (int[] back;
                depth < links.size() && (back = links.get(depth).toBase.get(rest[links.get(depth).base])) != null;
                depth++) {
            rest = Permutations.compose(rest, back);
        }
        int moved = Arrays.mismatch(rest, Permutations.identity(size));
        if (moved >= 0 && grows) {
            if (depth == links.size()) {
                links.add(new Link(moved, size));
            }
            for (Link link : links.subList(0, depth + 1)) {
                link.add(rest);
            }
        }
        return moved < 0;
    }
}
