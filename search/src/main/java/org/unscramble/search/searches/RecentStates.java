package org.unscramble.search.searches;

/** Remembers states by a 64-bit hash. Once it has its full size, a new state may push out an old one. */
final class RecentStates {
    private static final int WAYS = 4;

    private long[] slots = new long[1 << 6];
    private long added;

    /** The length that the table will have once it has room for so many more states, if it may grow to {@code most}. */
    long lengthFor(long more, long most) {
        long length = slots.length;
        while (length < most && 2 * (added + more) > length) {
            length *= 2;
        }
        return length;
    }

    int length() {
        return slots.length;
    }

    void growTo(int length) {
        if (length > slots.length) {
            long[] old = slots;
            slots = new long[length];
            for (long hash : old) {
                put(hash);
            }
        }
    }

    /** Whether the state is new. */
    boolean add(long hash) {
        added++;
        // 0 is an empty slot, and also the hash of a board without lights.
        return put(hash | 1);
    }

    /** Each bucket lies in one cache line, with its newest state first. */
    private boolean put(long hash) {
        int bucket = (int) (hash >>> Integer.SIZE) & (slots.length - WAYS);
        for (int slot = bucket; slot < bucket + WAYS; slot++) {
            if (slots[slot] == hash) {
                return false;
            }
        }
        for (int slot = bucket + WAYS - 1; slot > bucket; slot--) {
            slots[slot] = slots[slot - 1];
        }
        slots[bucket] = hash;
        return true;
    }
}
