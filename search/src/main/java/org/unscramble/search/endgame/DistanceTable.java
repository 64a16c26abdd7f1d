package org.unscramble.search.endgame;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A hash table of distances that keeps 24 bits of each state's hash and not the state, so a match is only likely. Slot
 * 0 holds the table's depth. Any other is 0, or a fingerprint and then a byte with the distance + 1.
 */
record DistanceTable(byte[] bytes) {
    static final int MAX_DEPTH = 250;
    static final int BYTES_PER_STATE = 2 * Integer.BYTES;
    static final int NO_SLOT = 0;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int DISTANCE_MASK = 0xFF;

    static DistanceTable empty(int states, int depth) {
        DistanceTable table = new DistanceTable(new byte[(states + 1) * BYTES_PER_STATE]);
        INTS.set(table.bytes, 0, depth);
        return table;
    }

    int depth() {
        return entry(0);
    }

    /** Among equal fingerprints, lookups find the one that was added first. */
    void add(long hash, int distance) {
        int slot = home(hash);
        while (entry(slot) != 0) {
            slot = after(slot);
        }
        INTS.set(bytes, slot * Integer.BYTES, ((int) hash & ~DISTANCE_MASK) | (distance + 1));
    }

    int firstMatch(long hash) {
        return matchFrom(home(hash), hash);
    }

    int nextMatch(int slot, long hash) {
        return matchFrom(after(slot), hash);
    }

    int distanceAt(int slot) {
        return (entry(slot) & DISTANCE_MASK) - 1;
    }

    private int matchFrom(int first, long hash) {
        for (int slot = first, entry; (entry = entry(slot)) != 0; slot = after(slot)) {
            if (((entry ^ (int) hash) & ~DISTANCE_MASK) == 0) {
                return slot;
            }
        }
        return NO_SLOT;
    }

    private int home(long hash) {
        return 1 + (int) (((hash >>> Integer.SIZE) * (slots() - 1)) >>> Integer.SIZE);
    }

    private int after(int slot) {
        return slot + 1 == slots() ? 1 : slot + 1;
    }

    private int slots() {
        return bytes.length / Integer.BYTES;
    }

    private int entry(int slot) {
        return (int) INTS.get(bytes, slot * Integer.BYTES);
    }
}
