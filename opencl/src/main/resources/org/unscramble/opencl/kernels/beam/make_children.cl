// Makes the `listed` candidates the children from `first` on. An item takes one byte, so the writes are side by side. That of byte 0
// also writes the edge and the notes. In a depth that `namesFamilies`, the coming families take over, and each child founds a new one.
KERNEL make_children(int count, MOVES, global const uchar *parents, global const int4 *parentNotes, global const float *ranks,
                     int hasEdgeRanks, global const int *candidateEdges, global const int *listed, int first, int namesFamilies,
                     global uchar *children, global int *edges, global int4 *notes) {
    size_t index = get_global_id(0) / stateBytes;
    int at = get_global_id(0) % stateBytes;
    if (index >= count) {
        return;
    }
    int edge = candidateEdges[listed[index]];
    int child = first + index;
    int2 map = maps[edge % moves * stateBytes + at];
    children[(size_t)child * stateBytes + at] = movedByte(parents + (size_t)(edge / moves) * stateBytes, map, values);
    if (at == 0) {
        int4 inherited = parentNotes[edge / moves];
        edges[child] = edge;
        notes[child] = (int4)(runAfter(inherited.x, edge % moves, moves), namesFamilies ? (int2)(inherited.z, child) : inherited.yz,
                              hasEdgeRanks ? as_int(fabs(ranks[edge])) : 0);
    }
}
