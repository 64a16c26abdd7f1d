// The first layer of PlainIntegers. An item takes 16 units of one state, which is one wide load for each active input.
KERNEL first_integers(int states, int sixteens, int active, global const int *rowsOfStates, global const uchar16 *rows,
                      global const ushort16 *starts, global const ushort16 *factors, int factorBits, global ushort16 *outputs) {
    int state = ITEM / sixteens;
    int part = ITEM % sixteens;
    if (state >= states) {
        return;
    }
    ushort16 sums = starts[part];
    for (int at = state * active; at < (state + 1) * active; at++) {
        sums += convert_ushort16(rows[rowsOfStates[at] * sixteens + part]);
    }
    outputs[ITEM] = as_ushort16(max(as_short16(sums), (short16)0)) * factors[part] >> (ushort)factorBits;
}
