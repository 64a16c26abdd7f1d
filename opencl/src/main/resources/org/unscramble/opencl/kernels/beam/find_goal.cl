// Notes the least estimate, and the first state from `from` on that may be a goal: the goal itself, or one whose fingerprint is in
// the DistanceTable. A fingerprint may be another state's, so the host has the last word.

bool seemsInTable(ulong hash, global const uint *table, int slots) {
    for (int slot = 1 + (int)(((hash >> 32) * (slots - 1)) >> 32); table[slot] != 0; slot = slot + 1 == slots ? 1 : slot + 1) {
        if (((table[slot] ^ (uint)hash) >> 8) == 0) {
            return true;
        }
    }
    return false;
}

KERNEL find_goal(int from, int count, int stateBytes, global const uchar *states, global const float *estimates,
                 global const uchar *goal, global const uint *table, int slots, global int *status) {
    local int least;
    if (LOCAL == 0) {
        least = INT_MAX;
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    if (ITEM >= from && ITEM < count) {
        global const uchar *state = states + (size_t)ITEM * stateBytes;
        int same = 0;
        while (same < stateBytes && state[same] == goal[same]) {
            same++;
        }
        bool isNear = slots > 0 && estimates[ITEM] < MOST_OVERESTIMATE;
        if (same == stateBytes || (isNear && seemsInTable(stateHash(state, stateBytes, 0, 0), table, slots))) {
            atomic_min(status + SUSPECT, ITEM);
        }
        // With these bits flipped, floats of either sign are in the order of ints.
        int bits = as_int(estimates[ITEM]);
        atomic_min(&least, bits < 0 ? bits ^ INT_MAX : bits);
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    if (LOCAL == 0) {
        atomic_min(status + LEAST, least);
    }
}
