// Flags the ranks up to the bound, and marks them as taken by their sign.
KERNEL flag_least(int count, int indexBits, global const ulong *bounds, global float *ranks, global uchar *flags) {
    if (ITEM < count) {
        bool isTaken = isOpen(ranks[ITEM]) && keyOf(ranks[ITEM], ITEM, indexBits) <= bounds[0];
        flags[ITEM] = isTaken;
        if (isTaken) {
            ranks[ITEM] = as_float(as_int(ranks[ITEM]) | INT_MIN);
        }
    }
}
