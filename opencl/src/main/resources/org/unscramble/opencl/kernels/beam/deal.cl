// Gives an infinite estimate to the states that Share.holds denies.
KERNEL deal(int count, int stateBytes, global const uchar *states, int index, int shares, global float *estimates) {
    if (ITEM < count && (stateHash(states + (size_t)ITEM * stateBytes, stateBytes, 0, 0) >> 16) % shares != index) {
        estimates[ITEM] = INFINITY;
    }
}
