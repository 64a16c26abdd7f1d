package org.unscramble.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Stores each distinct state once, and numbers them from 0 in the order in which they were first seen. */
public final class StateTable {
    /** The most states: the hash table, at most three quarters full, must fit one array. */
    public static final int CAPACITY = 3 << 28;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** States live in pages, so that growing never copies them. */
    private static final int PAGE_BITS = 10;

    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private final int stateBytes;
    private final List<byte[]> pages = new ArrayList<>();

    /** Open addressing. A slot is 0, or a state's hash in the high half and its id + 1 in the low half. */
    private long[] slots = new long[32];

    private int size;

    public StateTable(int stateBytes) {
        this.stateBytes = stateBytes;
    }

    public int size() {
        return size;
    }

    /** The state's id, which for a new state is the former {@link #size()}. */
    public int intern(byte[] states, int at) {
        int hash = hash(states, at);
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (long entry; (entry = slots[slot]) != 0; slot = (slot + 1) & mask) {
            int id = (int) entry - 1;
            if ((int) (entry >>> Integer.SIZE) == hash
                    && Arrays.equals(page(id), offset(id), offset(id) + stateBytes, states, at, at + stateBytes)) {
                return id;
            }
        }
        int id = size++;
        if (id >>> PAGE_BITS == pages.size()) {
            pages.add(new byte[stateBytes << PAGE_BITS]);
        }
        System.arraycopy(states, at, page(id), offset(id), stateBytes);
        slots[slot] = (long) hash << Integer.SIZE | (id + 1);
        if (isCrowded(size, slots.length)) {
            grow();
        }
        return id;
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
        long whileCopying = length > slots.length ? length / 2 : 0;
        return states * stateBytes + (length + whileCopying) * Long.BYTES;
    }

    private static boolean isCrowded(long states, long slots) {
        return 4 * states > 3 * slots;
    }

    private void grow() {
        long[] grown = new long[2 * slots.length];
        int mask = grown.length - 1;
        for (long entry : slots) {
            if (entry != 0) {
                int slot = (int) (entry >>> Integer.SIZE) & mask;
                while (grown[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                grown[slot] = entry;
            }
        }
        slots = grown;
    }

    private int hash(byte[] states, int at) {
        long hash = 0;
        int i = 0;
        for (; i + Integer.BYTES <= stateBytes; i += Integer.BYTES) {
            hash = mix(hash + (int) INTS.get(states, at + i));
        }
        for (; i < stateBytes; i++) {
            hash = mix(hash + states[at + i]);
        }
        return (int) mix(hash);
    }

    private static long mix(long value) {
        long product = value * GOLDEN_RATIO;
        return product ^ (product >>> Integer.SIZE);
    }
}
