package org.unscramble.search;

import org.jetbrains.annotations.ApiStatus;

/**
 * Where the states of a batch come from, and what a heuristic noted about their parents. Each state has
 * {@link Heuristic#noteLength()} floats of notes.
 *
 * @param parents empty if the states have none
 * @param edges for each state, its parent's index times {@code moves}, plus its move
 * @param notes where the heuristic writes those about the states themselves
 */
@ApiStatus.Internal
public record Lineage(byte[] parents, float[] parentNotes, int[] edges, int moves, float[] notes) {
    public static Lineage withoutParents(float[] notes) {
        return new Lineage(new byte[0], new float[0], new int[0], 1, notes);
    }
}
