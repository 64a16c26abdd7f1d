package org.unscramble.search.searches.beam;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The children of one slice of a beam's parents, known only by their edges and their hashes. That is all that the
 * partitions need to find the repeated ones. An edge is a parent's index times the number of moves, plus a move.
 */
final class Candidates {
    private static final int PARTITIONS = Beam.PARTITIONS;

    /** Stands in place of the edge of a child that has been seen before. */
    static final int REPEATED = -1;

    final int[] edges;
    int size;

    private final long[] hashes;

    /** The children's indices, partition by partition, and where each partition's start. */
    private final int[] order;

    private final int[] starts = new int[PARTITIONS + 1];

    /** By partition, since each counts on a thread of its own. */
    private final int[] repeats = new int[PARTITIONS];

    Candidates(int capacity) {
        this.edges = new int[capacity];
        this.hashes = new long[capacity];
        this.order = new int[capacity];
    }

    static int partitionOf(long hash) {
        return (int) hash >>> 1 & (PARTITIONS - 1);
    }

    void add(int edge, long hash) {
        edges[size] = edge;
        hashes[size++] = hash;
    }

    /** Follows the last {@link #add}. */
    void sortIntoPartitions() {
        Arrays.fill(starts, 0);
        for (int child = 0; child < size; child++) {
            starts[partitionOf(hashes[child])]++;
        }
        for (int partition = 1; partition <= PARTITIONS; partition++) {
            starts[partition] += starts[partition - 1];
        }
        for (int child = size - 1; child >= 0; child--) {
            order[--starts[partitionOf(hashes[child])]] = child;
        }
    }

    /** Marks the children of one partition that {@code seen} holds already, and adds the others to it. */
    void markRepeats(int partition, RecentStates seen) {
        int count = 0;
        for (int at = starts[partition]; at < starts[partition + 1]; at++) {
            if (!seen.add(hashes[order[at]])) {
                edges[order[at]] = REPEATED;
                count++;
            }
        }
        repeats[partition] = count;
    }

    /** Once every partition has marked its repeats. */
    int newStates() {
        return size - IntStream.of(repeats).sum();
    }
}
