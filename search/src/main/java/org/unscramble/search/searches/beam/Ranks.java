package org.unscramble.search.searches.beam;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unscramble.network.cpu.ThreadTeam;

/**
 * The ranks of some candidates, from which the least are taken in linear time. A sample tells which are worth a closer
 * look, so most are read only once. Threads work on slices of the candidates. A rank is never negative, and an infinite
 * one is never taken.
 */
final class Ranks {
    static final int SLICE = 1 << 13;

    private static final int COARSE_BITS = 8;
    private static final int SAMPLES = 128;
    private static final int GREATEST = Float.floatToRawIntBits(Float.MAX_VALUE);

    /** Fresh memory would miss the cache. */
    private static final ThreadLocal<long[]> SCRATCH = ThreadLocal.withInitial(() -> new long[SLICE]);

    /** Compared by their bits, which sort as they do. One that has been taken has its sign set. */
    private final float[] ranks;

    private final int size;
    private final int slices;
    private final ThreadTeam team;

    /** For each slice, the candidates up to the bound that are left, each as its rank and then its index. */
    private final long[][] listed;

    private final int[] lengths;
    private int bound = -1;

    Ranks(float[] ranks, int size, ThreadTeam team) {
        this.ranks = ranks;
        this.size = size;
        this.slices = (size + SLICE - 1) / SLICE;
        this.team = team;
        this.listed = new long[slices][];
        this.lengths = new int[slices];
    }

    boolean isEmpty() {
        return listAtLeast(1) == 0;
    }

    /** A candidate keeps its rank after it has been taken. */
    float rank(int index) {
        return Math.abs(ranks[index]);
    }

    /** In the order of their indices. Of equal ranks, those with lower indices are taken first. */
    int[] takeLeast(int count) {
        int wanted = Math.min(count, listAtLeast(count));
        int[] taken = new int[Math.max(0, wanted)];
        if (wanted > 0) {
            int[] starts = new int[slices + 1];
            long greatest = findGreatest(wanted, starts);
            team.forEach(slices, slice -> take(slice, greatest, taken, starts[slice], starts[slice + 1]));
        }
        return taken;
    }

    /** Or all that are left. Returns how many are listed. */
    private int listAtLeast(int count) {
        int total = IntStream.of(lengths).sum();
        for (long aim = 2L * count; total < count && bound < GREATEST; aim *= 4) {
            bound = Math.max(bound + 1, boundOf(aim));
            team.forEach(slices, slice -> {
                long[] scratch = SCRATCH.get();
                lengths[slice] = list(slice, scratch);
                listed[slice] = Arrays.copyOf(scratch, lengths[slice]);
            });
            total = IntStream.of(lengths).sum();
        }
        return total;
    }

    /** A rank up to which about so many are left. */
    private int boundOf(long count) {
        long place = count * SAMPLES / Math.max(1, size) + 2;
        if (size < 8 * SAMPLES || place >= SAMPLES) {
            return GREATEST;
        }
        SplittableRandom random = new SplittableRandom(count);
        int[] sample = new int[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            int key = Float.floatToRawIntBits(ranks[random.nextInt(size)]);
            sample[i] = key < 0 ? GREATEST : Math.min(GREATEST, key);
        }
        Arrays.sort(sample);
        return sample[(int) place];
    }

    /** Without a branch, since it cannot be predicted. */
    private int list(int slice, long[] out) {
        int most = bound;
        int length = 0;
        for (int index = slice * SLICE, end = Math.min(size, index + SLICE); index < end; index++) {
            int key = Float.floatToRawIntBits(ranks[index]);
            out[length] = (long) key << Integer.SIZE | index;
            length += ~(key | (most - key)) >>> 31;
        }
        return length;
    }

    /**
     * The last of so many, and where each slice's part of them starts. Histograms find the stretch of ranks that holds it,
     * and only that stretch is sorted.
     */
    private long findGreatest(int wanted, int[] starts) {
        long[][] ends = new long[slices][];
        team.forEach(slices, slice -> ends[slice] = leastAndGreatest(slice));
        long least = Stream.of(ends).mapToLong(end -> end[0]).min().orElseThrow();
        long span = Stream.of(ends).mapToLong(end -> end[1]).max().orElseThrow() - least;
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - COARSE_BITS);
        int[][] histograms = new int[slices][];
        team.forEach(slices, slice -> histograms[slice] = runningCounts(slice, least, shift));
        // The first stretch up to whose end there are enough.
        int low = 0;
        for (int step = 1 << (COARSE_BITS - 1); step > 0; step /= 2) {
            low += countBefore(histograms, low + step) < wanted ? step : 0;
        }
        int stretch = low;
        long[][] found = new long[slices][];
        team.forEach(slices, slice -> {
            starts[slice + 1] = histograms[slice][stretch];
            found[slice] = new long[histograms[slice][stretch + 1] - histograms[slice][stretch]];
            for (int i = 0, next = 0; next < found[slice].length; i++) {
                if ((listed[slice][i] - least) >>> shift == stretch) {
                    found[slice][next++] = listed[slice][i];
                }
            }
        });
        long[] within = Stream.of(found).flatMapToLong(LongStream::of).sorted().toArray();
        int missing = wanted - countBefore(histograms, stretch);
        for (int i = 0; i < missing; i++) {
            starts[(int) within[i] / SLICE + 1]++;
        }
        for (int slice = 0; slice < slices; slice++) {
            starts[slice + 1] += starts[slice];
        }
        return within[missing - 1];
    }

    private long[] leastAndGreatest(int slice) {
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (int i = 0; i < lengths[slice]; i++) {
            least = Math.min(least, listed[slice][i]);
            greatest = Math.max(greatest, listed[slice][i]);
        }
        return new long[] {least, greatest};
    }

    /** For each stretch, how many of a slice come before it. */
    private int[] runningCounts(int slice, long least, int shift) {
        int[] counts = new int[(1 << COARSE_BITS) + 1];
        long[] own = listed[slice];
        for (int i = 0, end = lengths[slice]; i < end; i++) {
            counts[(int) ((own[i] - least) >>> shift) + 1]++;
        }
        for (int stretch = 1, sum = 0; stretch < counts.length; stretch++) {
            sum += counts[stretch];
            counts[stretch] = sum;
        }
        return counts;
    }

    private static int countBefore(int[][] histograms, int stretch) {
        int count = 0;
        for (int[] histogram : histograms) {
            count += histogram[stretch];
        }
        return count;
    }

    /** Moves a slice's candidates up to the greatest from its list to their places. */
    private void take(int slice, long greatest, int[] taken, int from, int to) {
        long[] own = listed[slice];
        int kept = 0;
        int i = 0;
        for (int next = from; next < to; i++) {
            long candidate = own[i];
            int stays = (int) ((greatest - candidate) >>> 63);
            taken[next] = (int) candidate;
            own[kept] = candidate;
            next += 1 - stays;
            kept += stays;
        }
        System.arraycopy(own, i, own, kept, lengths[slice] - i);
        lengths[slice] -= to - from;
        for (int next = from; next < to; next++) {
            ranks[taken[next]] = -ranks[taken[next]];
        }
    }
}
