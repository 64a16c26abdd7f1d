// The first of three kernels that list the indices of the flags that are set, in their order. It counts those of each group, whose
// items take 16 each.

// Those of this item, as bits.
int flagBits(int count, global const uchar16 *flags) {
    long left = count - 16L * ITEM;
    uchar own[16];
    vstore16(left > 0 ? flags[ITEM] : (uchar16)0, 0, own);
    int bits = 0;
    for (int i = 0; i < 16; i++) {
        bits |= i < left ? own[i] << i : 0;
    }
    return bits;
}

KERNEL count_flags(int count, global const uchar16 *flags, global int *counts) {
    local int scratch[GROUP];
    int all = scanGroup(popcount(flagBits(count, flags)), scratch).y;
    if (LOCAL == 0) {
        counts[BLOCK] = all;
    }
}
