// For each family, counts the keys by their digit at `shift`, of those that start with the digits that are known. Without
// `hasFamilies`, all ranks are of family 0. A group takes a block of ranks. Most are of its first family, which it counts locally.
KERNEL count_digits(int count, global const float *ranks, int each, int hasFamilies, global const int4 *notes,
                    global const int *numbers, int indexBits, int shift, global const ulong *bounds, global const int *missing,
                    global int *counts) {
    local int ofFirst[DIGITS];
    if (!hasFamilies && missing[0] == 0) {
        return;
    }
    int from = BLOCK * RANK_BLOCK;
    int first = hasFamilies ? numbers[notes[from / each].y] : 0;
    for (int digit = LOCAL; digit < DIGITS; digit += GROUP) {
        ofFirst[digit] = 0;
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int index = from + LOCAL; index < min(count, from + RANK_BLOCK); index += GROUP) {
        int family = hasFamilies ? numbers[notes[index / each].y] : 0;
        if (family >= 0 && missing[family] > 0 && isOpen(ranks[index])) {
            ulong key = keyOf(ranks[index], index, indexBits);
            ulong digit = key < bounds[family] ? DIGITS : (key - bounds[family]) >> shift;
            if (digit < DIGITS && family == first) {
                atomic_inc(ofFirst + digit);
            } else if (digit < DIGITS) {
                atomic_inc(counts + (size_t)family * DIGITS + digit);
            }
        }
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int digit = LOCAL; digit < DIGITS; digit += GROUP) {
        if (ofFirst[digit] > 0) {
            atomic_add(counts + (size_t)first * DIGITS + digit, ofFirst[digit]);
        }
    }
}
