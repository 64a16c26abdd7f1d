// The value of each row, summed as Kernels.dot does with so many lanes. The bias follows the weights.
KERNEL value_head(int rows, int inputs, int lanes, MATRIX(trunk), MATRIX(weights), MATRIX(out)) {
    if (ITEM >= rows) {
        return;
    }
    float total = 0;
    for (int lane = 0; lane < lanes; lane++) {
        float sum = 0;
        for (int input = lane; input < inputs; input += lanes) {
            sum = fma(AT(trunk, ITEM, input), AT(weights, input, 0), sum);
        }
        total += sum;
    }
    AT(out, ITEM, 0) = AT(weights, inputs, 0) + total;
}
