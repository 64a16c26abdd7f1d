// Finds each candidate's edge and hash, without making the child. It also links the candidates into lists, in any order, so that all
// that fall into one bucket of recent states are in one list. Where whole states are ranked, `listed` has the edges of flag_edges.
KERNEL hash_candidates(int count, MOVES, global const uchar *parents, global const int *taken, int from, int edgesPerRank, int isListed,
                       global const int *listed, int slots, int lists, global int *edges, global ulong *hashes, global int *heads,
                       global int *links) {
    if (ITEM >= count) {
        return;
    }
    int own = isListed ? listed[ITEM] : ITEM;
    int edge = taken[from + own / edgesPerRank] * edgesPerRank + own % edgesPerRank;
    ulong hash = stateHash(parents + (size_t)(edge / moves) * stateBytes, stateBytes, maps + edge % moves * stateBytes, values);
    edges[ITEM] = edge;
    hashes[ITEM] = hash;
    links[ITEM] = atomic_xchg(heads + (bucketOf(hash, slots) & (lists - 1)), ITEM);
}
