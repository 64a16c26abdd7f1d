// out = start + factor · (the sum of the rows, each times its weight). A group takes 16 columns, and four items share each one.
KERNEL add_columns(int rows, int columns, MATRIX(terms), MATRIX(weights), float factor, MATRIX(start), MATRIX(out)) {
    local float parts[GROUP];
    int column = BLOCK * 16 + LOCAL % 16;
    float sum = 0;
    for (int row = LOCAL / 16; row < rows && column < columns; row += GROUP / 16) {
        sum = fma(AT(weights, 0, row), AT(terms, row, column), sum);
    }
    parts[LOCAL] = sum;
    barrier(CLK_LOCAL_MEM_FENCE);
    if (LOCAL < 16 && column < columns) {
        for (int other = LOCAL + 16; other < GROUP; other += 16) {
            sum += parts[other];
        }
        AT(out, 0, column) = AT(start, 0, column) + factor * sum;
    }
}
