// Makes the ranks beyond their family's bound infinite.
KERNEL cut_families(int count, int each, global const int4 *notes, global const int *numbers, int indexBits,
                    global const ulong *bounds, global float *ranks) {
    int family = ITEM < count ? numbers[notes[ITEM / each].y] : -1;
    if (family >= 0 && keyOf(ranks[ITEM], ITEM, indexBits) > bounds[family]) {
        ranks[ITEM] = INFINITY;
    }
}
