package org.unscramble.search.searches.beam;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unscramble.search.Workers;

/**
 * The ranks of some candidates, from which the least are taken in linear time. Threads work on slices of the candidates.
 * A rank is never negative, and an infinite one is never taken.
 */
final class Ranks {
    static final int SLICE = 1 << 13;
    private static final int COARSE_BITS = 10;
    private static final int ABSENT = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    /** Compared by their bits, which sort as they do. One that has been taken has its sign set. */
    private final float[] ranks;

    private final int size;
    private final int slices;
    private final Workers workers;
    private final int least;
    private final int shift;

    /** For each slice, how many of its candidates are left in each stretch of ranks. */
    private final int[][] histograms;

    Ranks(float[] ranks, int size, Workers workers) {
        this.ranks = ranks;
        this.size = size;
        this.slices = (size + SLICE - 1) / SLICE;
        this.workers = workers;
        int[] lows = new int[slices];
        int[] highs = new int[slices];
        workers.forEach(slices, slice -> {
            int low = ABSENT;
            int high = 0;
            for (int index = slice * SLICE; index < end(slice); index++) {
                low = Math.min(low, key(index));
                // The mask is 0 for an absent candidate.
                high = Math.max(high, key(index) & ((key(index) - ABSENT) >> 31));
            }
            lows[slice] = low;
            highs[slice] = high;
        });
        this.least = IntStream.of(lows).min().orElse(0);
        int span = Math.max(0, IntStream.of(highs).max().orElse(0) - least);
        this.shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(span) - COARSE_BITS);
        this.histograms = new int[slices][(span >>> shift) + 2];
        workers.forEach(slices, slice -> {
            int[] histogram = histograms[slice];
            for (int index = slice * SLICE; index < end(slice); index++) {
                histogram[key(index) == ABSENT ? histogram.length - 1 : stretch(key(index))]++;
            }
            histogram[histogram.length - 1] = 0;
        });
    }

    boolean isEmpty() {
        return Stream.of(histograms).flatMapToInt(IntStream::of).allMatch(count -> count == 0);
    }

    /** A candidate keeps its rank after it has been taken. */
    float rank(int index) {
        return Math.abs(ranks[index]);
    }

    /** In the order of their indices. Of equal ranks, those with lower indices are taken first. */
    int[] takeLeast(int count) {
        // The histograms find the stretch that holds the greatest rank to take, and only that stretch is sorted.
        int[] counts = new int[slices + 1];
        int last = 0;
        int missing = count;
        for (int inLast; slices > 0 && last < histograms[0].length - 2 && (inLast = countIn(last)) < missing; last++) {
            for (int slice = 0; slice < slices; slice++) {
                counts[slice + 1] += histograms[slice][last];
                histograms[slice][last] = 0;
            }
            missing -= inLast;
        }
        long[] within = sorted(last);
        int wanted = Math.min(missing, within.length);
        for (int i = 0; i < wanted; i++) {
            counts[(int) within[i] / SLICE + 1]++;
            histograms[(int) within[i] / SLICE][last]--;
        }
        Arrays.parallelPrefix(counts, Integer::sum);
        long greatest = wanted > 0 ? within[wanted - 1] : ((long) ABSENT << Integer.SIZE) - 1;
        int[] taken = new int[counts[slices]];
        workers.forEach(slices, slice -> {
            for (int index = slice * SLICE, next = counts[slice]; next < counts[slice + 1]; index++) {
                // Without a branch, since it cannot be predicted. A rank with its sign set counts as the greatest.
                taken[next] = index;
                next += (int) (~(greatest - withIndex(index)) >>> 63) & ~(key(index) >>> 31);
            }
            for (int next = counts[slice]; next < counts[slice + 1]; next++) {
                ranks[taken[next]] = -ranks[taken[next]];
            }
        });
        return taken;
    }

    private int countIn(int stretch) {
        int count = 0;
        for (int[] histogram : histograms) {
            count += histogram[stretch];
        }
        return count;
    }

    /** The candidates that are left in one stretch, each as its rank and then its index. */
    private long[] sorted(int stretch) {
        long[][] found = new long[slices][];
        workers.forEach(slices, slice -> {
            found[slice] = new long[histograms[slice][stretch]];
            for (int index = slice * SLICE, next = 0; next < found[slice].length; index++) {
                if (stretch(key(index)) == stretch && key(index) >= 0 && key(index) != ABSENT) {
                    found[slice][next++] = withIndex(index);
                }
            }
        });
        return Stream.of(found).flatMapToLong(LongStream::of).sorted().toArray();
    }

    private int key(int index) {
        return Float.floatToRawIntBits(ranks[index]);
    }

    private long withIndex(int index) {
        return (long) key(index) << Integer.SIZE | index;
    }

    private int stretch(int key) {
        return (key - least) >>> shift;
    }

    private int end(int slice) {
        return Math.min(size, (slice + 1) * SLICE);
    }
}
