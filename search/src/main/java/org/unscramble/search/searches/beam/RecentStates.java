package org.unscramble.search.searches.beam;

/** Remembers states by a 64-bit hash. Once it has its full size, a new state may push out an old one. */
final class RecentStates {
    static final int FEWEST_SLOTS = 1 << 6;
    private static final int WAYS = 4;

    private long[] slots = new long[FEWEST_SLOTS];

    int length() {
        return slots.length;
    }

    void growTo(int length) {
        if (length > slots.length) {
            long[] old = slots;
            slots = new long[length];
            for (long hash : old) {
                if (hash != 0) {
                    put(hash);
                }
            }
        }
    }

    /** Whether the state is new. */
    boolean add(long hash) {

        // 0 is an empty slot, and also the hash of a board without lights.
        return put(hash | 1);
    }

    /** Each bucket lies in one cache line, with its newest state first. */
    private boolean put(long hash) {
        int bucket = (int) (hash >>> Integer.SIZE) & (slots.length - WAYS);
        long first = slots[bucket];
        long second = slots[bucket + 1];
        long third = slots[bucket + 2];
        if (first == hash || second == hash || third == hash || slots[bucket + 3] == hash) {
            return false;
        }
        slots[bucket + 3] = third;
        slots[bucket + 2] = second;
        slots[bucket + 1] = first;
        slots[bucket] = hash;
        return true;
    }
}
