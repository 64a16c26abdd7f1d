// The second layer of PlainIntegers, in the tiles of `multiply`. Each lane's sum wraps at 16 bits, as it does on the CPU. The
// trunk may be wider than the layer's columns, and is 0 there.
KERNEL second_integers(int states, int units, int lane, int columns, int width, global const ushort *outputs,
                       global const short *weights, global const short *laneStarts, global const float *steps,
                       global const float *biases, MATRIX(trunk)) {
    local uint ofStates[TILE][TILE + 4];
    local uint ofColumns[TILE][TILE + 4];
    int tilesAcross = (width + TILE - 1) / TILE;
    int top = BLOCK / tilesAcross * TILE;
    int left = BLOCK % tilesAcross * TILE;
    int y = LOCAL / 8 * 4;
    int x = LOCAL % 8 * 4;
    int16 totals = 0;
    uint16 sums = 0;
    for (int first = 0; first < units; first += TILE) {
        for (int i = LOCAL; i < TILE * TILE; i += GROUP) {
            int high = i / TILE;
            int low = i % TILE;
            ofStates[low][high] = top + high < states ? outputs[(top + high) * units + first + low] : 0;
            ofColumns[high][low] = left + low < columns ? weights[(first + high) * columns + left + low] : 0;
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int k = 0; k < TILE; k++) {
            uint4 down = vload4(0, &ofStates[k][y]);
            uint4 across = vload4(0, &ofColumns[k][x]);
            sums += (uint16)(down.xxxx, down.yyyy, down.zzzz, down.wwww) * (uint16)(across, across, across, across);
        }
        if ((first + TILE) % lane == 0 && left + x < columns) {
            uint4 start = as_uint4(convert_int4(vload4(0, laneStarts + first / lane * columns + left + x)));
            totals += as_int16((sums + (uint16)(start, start, start, start)) << 16) >> 16;
            sums = 0;
        }
        barrier(CLK_LOCAL_MEM_FENCE);
    }
    int cells[16];
    vstore16(totals, 0, cells);
    for (int i = 0; i < 16; i++) {
        int state = top + y + i / 4;
        int column = left + x + i % 4;
        if (state < states && column < width) {
            float sum = column < columns ? fma(steps[column], (float)cells[i], biases[column]) : 0;
            AT(trunk, state, column) = sum < 0 ? 0 : sum;
        }
    }
}
