// A sparse product: row r of `out` is its row of `start`, plus the rows of `table` that r lists, in their order. The lists are
// `each` long, or lie between `ends` where that is 0. Forwards, r is an example and lists its inputs. Backwards, r is an input and
// lists the examples that have it. An item takes 8 columns, so neighbours read one stretch of a row.
KERNEL sum_rows(int rows, int columns, MATRIX(table), global const int *lists, int each, global const int *ends,
                MATRIX(start), float least, MATRIX(out)) {
    int parts = (columns + 7) / 8;
    int row = ITEM / parts;
    int column = ITEM % parts * 8;
    if (row >= rows) {
        return;
    }
    // Buffers are padded, so the last item of a row may read beyond its end.
    float8 sum = vload8(0, &AT(start, row, column));
    for (int at = each ? row * each : ends[row], end = each ? at + each : ends[row + 1]; at < end; at++) {
        sum += vload8(0, &AT(table, lists[at], column));
    }
    sum = select(sum, (float8)least, sum < least);
    if (column + 8 <= columns) {
        vstore8(sum, 0, &AT(out, row, column));
        return;
    }
    float last[8];
    vstore8(sum, 0, last);
    for (int i = 0; column + i < columns; i++) {
        AT(out, row, column + i) = last[i];
    }
}
