// RecentStates.growTo. An item takes an old bucket, whose hashes go to new buckets that get no others.
KERNEL grow_recent(int buckets, global const ulong *old, int slots, global ulong4 *recent) {
    for (int way = 0; way < 4 && ITEM < buckets; way++) {
        ulong hash = old[4 * (size_t)ITEM + way];
        if (hash != 0) {
            remember(hash, recent, slots);
        }
    }
}
