package org.unscramble.search.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Stores each distinct state once, and numbers them from 0 in the order in which they were first seen. */
public final class StateTable {
    /** The most states: the hash table, at most three quarters full, must fit one array. */
    public static final int CAPACITY = 3 << 28;

    /** The hash table is at least three eighths full. */
    public static final int MAX_INDEX_BYTES_PER_STATE = 11;

    private static final int[] NO_SLOTS = {};

    /** States live in pages, so that growing never copies them. */
    private static final int PAGE_BITS = 10;

    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private final int stateBytes;
    private final List<byte[]> pages = new ArrayList<>();

    /** Open addressing. A slot is 0, or a state's id + 1, with some of its hash in the bits that no id reaches. */
    private int[] slots = new int[32];

    private int size;

    public StateTable(int stateBytes) {
        this.stateBytes = stateBytes;
    }

    public int size() {
        return size;
    }

    /** The state's id, which for a new state is the former {@link #size()}. */
    public int intern(byte[] states, int at) {
        long hash = StateHash.of(states, at, stateBytes);
        int mask = slots.length - 1;
        int slot = slotOf(states, at, hash);
        if (slots[slot] != 0) {
            return (slots[slot] & mask) - 1;
        }
        int id = size++;
        if (id >>> PAGE_BITS == pages.size()) {
            pages.add(new byte[stateBytes << PAGE_BITS]);
        }
        System.arraycopy(states, at, page(id), offset(id), stateBytes);
        slots[slot] = ((int) hash & ~mask) | (id + 1);
        if (isCrowded(size, slots.length)) {
            grow();
        }
        return id;
    }

    /** The state's id, or -1. */
    public int find(byte[] states, int at) {
        return (slots[slotOf(states, at, StateHash.of(states, at, stateBytes))] & (slots.length - 1)) - 1;
    }

    /** The one that holds the state, or else the empty one where it belongs. */
    private int slotOf(byte[] states, int at, long hash) {
        int mask = slots.length - 1;
        int slot = (int) (hash >>> Integer.SIZE) & mask;
        for (int entry; (entry = slots[slot]) != 0; slot = (slot + 1) & mask) {
            int id = (entry & mask) - 1;
            if (((entry ^ (int) hash) & ~mask) == 0
                    && Arrays.equals(page(id), offset(id), offset(id) + stateBytes, states, at, at + stateBytes)) {
                break;
            }
        }
        return slot;
    }

    /** The array that holds a state, at {@link #offset}. */
    public byte[] page(int id) {
        return pages.get(id >>> PAGE_BITS);
    }

    public int offset(int id) {
        return (id & PAGE_MASK) * stateBytes;
    }

    /** Forgets every state and keeps the memory. */
    public void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }

    /** The most memory in use on the way to holding {@code states} states. */
    public long peakBytes(long states) {
        long length = slots.length;
        while (isCrowded(states, length)) {
            length *= 2;
        }
        return states * stateBytes + length * Integer.BYTES;
    }

    private static boolean isCrowded(long states, long slots) {
        return 4 * states > 3 * slots;
    }

    /** From the states themselves, so that the old slots and the new never take memory together. */
    private void grow() {
        int mask = 2 * slots.length - 1;
        slots = NO_SLOTS;
        slots = new int[mask + 1];
        for (int id = 0; id < size; id++) {
            long hash = StateHash.of(page(id), offset(id), stateBytes);
            int slot = (int) (hash >>> Integer.SIZE) & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = ((int) hash & ~mask) | (id + 1);
        }
    }
}
