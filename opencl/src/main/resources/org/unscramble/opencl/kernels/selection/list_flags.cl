// Writes the indices of each group's flags from the place that scan_counts found for it.
KERNEL list_flags(int count, global const uchar16 *flags, global const int *starts, global int *listed) {
    local int scratch[GROUP];
    int bits = flagBits(count, flags);
    int next = starts[BLOCK] + scanGroup(popcount(bits), scratch).x;
    for (int i = 0; bits >> i != 0; i++) {
        if (bits >> i & 1) {
            listed[next++] = 16 * ITEM + i;
        }
    }
}
