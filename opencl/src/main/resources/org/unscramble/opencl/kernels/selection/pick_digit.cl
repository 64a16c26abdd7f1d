// From those counts, finds each family's next digit, and clears them. A group takes a family, and an item a stretch of digits.
// It sets the status `hasMore` if some family has more keys than are wanted.
KERNEL pick_digit(int shift, global int *counts, global ulong *bounds, global int *missing, int hasMore, global int *status) {
    local int scratch[GROUP];
    int wanted = missing[BLOCK];
    int first = LOCAL * (DIGITS / GROUP);
    global int *own = counts + (size_t)BLOCK * DIGITS + first;
    int sum = 0;
    for (int i = 0; i < DIGITS / GROUP && wanted > 0; i++) {
        sum += own[i];
    }
    int2 before = scanGroup(sum, scratch);
    if (wanted > 0 && before.y <= wanted && LOCAL == 0) {
        bounds[BLOCK] = ULONG_MAX;
        missing[BLOCK] = 0;
    }
    for (int i = 0, left = wanted - before.x; i < DIGITS / GROUP && before.y > wanted; i++) {
        if (left > 0 && left <= own[i]) {
            // If the whole digit is wanted, the later ones do not matter.
            bool isWhole = left == own[i];
            bounds[BLOCK] += ((ulong)(first + i + isWhole) << shift) - isWhole;
            missing[BLOCK] = isWhole ? 0 : left;
            atomic_or(status + hasMore, 1);
        }
        left -= own[i];
        own[i] = 0;
    }
}
