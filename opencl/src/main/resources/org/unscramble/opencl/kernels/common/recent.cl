// The tables of RecentStates, one after another. A bucket has four hashes, the newest first.

size_t bucketOf(ulong hash, int slots) {
    return ((hash >> 1) & (PARTITIONS - 1)) * (slots / 4) + ((hash >> 34) & (slots / 4 - 1));
}

// Whether the hash is new. Only one item of a launch may use any one bucket.
bool remember(ulong hash, global ulong4 *recent, int slots) {
    global ulong4 *bucket = recent + bucketOf(hash, slots);
    ulong4 known = *bucket;
    if (any(known == (hash | 1))) {
        return false;
    }
    *bucket = (ulong4)(hash | 1, known.xyz);
    return true;
}
