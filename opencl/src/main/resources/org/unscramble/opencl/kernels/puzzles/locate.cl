// Whereabouts.behind for states `first` and on. An item copies one byte of one state, and writes where its piece is.
KERNEL locate(int count, int stateBytes, global const uchar *states, int first, global const int *table, global uchar *both) {
    if (ITEM / stateBytes >= count) {
        return;
    }
    global const uchar *state = states + (size_t)(first + ITEM / stateBytes) * stateBytes;
    global uchar *own = both + (size_t)(ITEM / stateBytes) * 2 * stateBytes;
    int cell = ITEM % stateBytes;
    int entry = table[cell << 8 | state[cell]];
    int piece = entry >> 8;
    for (int earlier = 0; earlier < cell; earlier++) {
        piece += table[earlier << 8 | state[earlier]] >> 8 == entry >> 8;
    }
    own[cell] = state[cell];
    own[stateBytes + piece] = (uchar)entry;
}
