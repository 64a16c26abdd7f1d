// FeatureTables.encode for states `first` and on, into rows `firstRow` and on. An item takes one feature of one state. A feature
// is its first input, the start of its entries, and the start and end of its digits. A digit is a byte and its base.
KERNEL encode(int count, int stateBytes, global const uchar *states, int first, int active, global const int4 *features,
              global const int2 *digits, global const ushort *entries, int firstRow, global int *inputs) {
    if (ITEM / active >= count) {
        return;
    }
    global const uchar *state = states + (size_t)(first + ITEM / active) * stateBytes;
    int4 feature = features[ITEM % active];
    int index = 0;
    for (int digit = feature.z; digit < feature.w; digit++) {
        index = index * digits[digit].y + state[digits[digit].x];
    }
    inputs[firstRow * active + ITEM] = feature.x + entries[feature.y + index];
}
