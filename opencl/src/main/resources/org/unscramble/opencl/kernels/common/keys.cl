// A selection orders ranks by their bits and then by their indices, which together are a key. It finds the greatest key that is
// kept one digit at a time, from the highest. Each family has its own: `bounds` holds the digits that are known, and `missing`
// how many keys are still wanted from those that start with them. Once that is 0, the bound is the greatest key itself.

// An infinite rank is of no use, and a negative one has been taken.
bool isOpen(float rank) {
    return as_uint(rank) < as_uint(INFINITY);
}

ulong keyOf(float rank, int index, int indexBits) {
    return (ulong)as_uint(rank) << indexBits | index;
}
