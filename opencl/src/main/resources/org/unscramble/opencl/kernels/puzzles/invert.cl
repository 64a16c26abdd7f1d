// FoundSymmetries.invert for states `first` and on. An item takes one byte, which decides one byte of the inverse.
KERNEL invert(int count, int stateBytes, global const uchar *states, int first, int each, global const int *table,
              global uchar *inverses) {
    int at = ITEM % stateBytes;
    if (ITEM / stateBytes < count) {
        int entry = table[at * each + states[(size_t)first * stateBytes + ITEM]];
        inverses[ITEM - at + (entry >> 8)] = (uchar)entry;
    }
}
