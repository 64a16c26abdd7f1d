// out = start + a · b, each sum in the order of its terms, as on the CPU. A group makes a tile of 32 by 32 from tiles in local
// memory, and an item 4 by 4 of it. `finish` says what `extra` is for: see Kernel.Finish.

// Neighbouring items read neighbouring floats, whichever way the matrix lies.
void loadTile(local float tile[TILE][TILE + 4], global const float *corner, int alongK, int across, int depth, int width) {
    for (int i = LOCAL; i < TILE * TILE; i += GROUP) {
        int k = alongK == 1 ? i % TILE : i / TILE;
        int other = alongK == 1 ? i / TILE : i % TILE;
        tile[k][other] = k < depth && other < width ? corner[k * alongK + other * across] : 0;
    }
}

KERNEL multiply(int rows, int columns, int depth, MATRIX(a), MATRIX(b), MATRIX(start), int finish, MATRIX(extra), MATRIX(out)) {
    local float ofA[TILE][TILE + 4];
    local float ofB[TILE][TILE + 4];
    int tilesAcross = (columns + TILE - 1) / TILE;
    int top = BLOCK / tilesAcross * TILE;
    int left = BLOCK % tilesAcross * TILE;
    int y = LOCAL / 8 * 4;
    int x = LOCAL % 8 * 4;
    float cells[16];
    for (int i = 0; i < 16; i++) {
        int row = top + y + i / 4;
        int column = left + x + i % 4;
        bool isInside = row < rows && column < columns;
        cells[i] = (isInside ? AT(start, row, column) : 0) + (isInside && finish == ADD_FIRST ? AT(extra, row, column) : 0);
    }
    float16 sums = vload16(0, cells);
    for (int first = 0; first < depth; first += TILE) {
        loadTile(ofA, &AT(a, top, first), aAcross, aDown, depth - first, rows - top);
        loadTile(ofB, &AT(b, first, left), bDown, bAcross, depth - first, columns - left);
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int k = 0; k < TILE; k++) {
            float4 down = vload4(0, &ofA[k][y]);
            float4 across = vload4(0, &ofB[k][x]);
            sums = fma((float16)(down.xxxx, down.yyyy, down.zzzz, down.wwww), (float16)(across, across, across, across), sums);
        }
        barrier(CLK_LOCAL_MEM_FENCE);
    }
    vstore16(sums, 0, cells);
    for (int i = 0; i < 16; i++) {
        int row = top + y + i / 4;
        int column = left + x + i % 4;
        if (row < rows && column < columns) {
            float sum = finish == ADD_LAST ? cells[i] + AT(extra, row, column) : cells[i];
            bool isCut = finish == MASK ? AT(extra, row, column) <= 0 : finish != PLAIN && sum < 0;
            AT(out, row, column) = isCut ? 0 : sum;
        }
    }
}
