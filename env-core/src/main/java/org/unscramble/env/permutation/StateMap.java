package org.unscramble.env.permutation;

import java.io.ByteArrayOutputStream;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.stream.IntStream;

/** Makes each byte of a new state from one byte of the old one, as a move or a symmetry does. */
public final class StateMap {
    final int[] sources;

    /** For each byte of the new state, its value for each value of its source. */
    final byte[][] values;

    /** The bytes that it changes, each with its source and the start of its row in {@link #table}. */
    private final int[] changes;

    private final byte[] table;

    StateMap(int[] sources, byte[][] values) {
        this.sources = sources;
        this.values = values;
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        IdentityHashMap<byte[], Integer> starts = new IdentityHashMap<>();
        IntStream.Builder changed = IntStream.builder();
        for (int target = 0; target < sources.length; target++) {
            byte[] row = values[target];
            if (changes(target)) {
                if (starts.putIfAbsent(row, rows.size()) == null) {
                    rows.writeBytes(row);
                }
                changed.add(target).add(sources[target]).add(Objects.requireNonNull(starts.get(row)));
            }
        }
        this.changes = changed.build().toArray();
        this.table = rows.toByteArray();
    }

    /** The byte of the old state from which it makes this one. */
    public int sourceOf(int at) {
        return sources[at];
    }

    /** For each value of that byte, this one's. The caller must not change them. */
    public byte[] valuesOf(int at) {
        return values[at];
    }

    boolean changes(int at) {
        boolean changes = sources[at] != at;
        for (int value = 0; value < values[at].length && !changes; value++) {
            changes = values[at][value] != (byte) value;
        }
        return changes;
    }

    void apply(byte[] from, int fromAt, byte[] to, int toAt) {
        System.arraycopy(from, fromAt, to, toAt, sources.length);
        for (int at = 0; at < changes.length; at += 3) {
            to[toAt + changes[at]] = table[changes[at + 2] + (from[fromAt + changes[at + 1]] & 0xFF)];
        }
    }

    public byte[] of(byte[] state) {
        byte[] image = new byte[state.length];
        apply(state, 0, image, 0);
        return image;
    }
}
