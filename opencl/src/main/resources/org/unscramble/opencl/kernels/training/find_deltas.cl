// For each example, its loss, and the mean loss's gradient with respect to the heads, as Deltas finds them. `targets` has the
// values, then the weights, then the policies. The loss goes into the column after the heads.
KERNEL find_deltas(int examples, int moves, int isDiscounted, MATRIX(heads), global const float *targets, MATRIX(deltas)) {
    if (ITEM >= examples) {
        return;
    }
    float share = 1.0f / examples;
    float value = isDiscounted ? 1 / (1 + exp(-AT(heads, ITEM, 0))) : AT(heads, ITEM, 0);
    float error = value - targets[ITEM];
    float weight = targets[examples + ITEM];
    float loss = error * error;
    AT(deltas, ITEM, 0) = 2 * share * error * weight * (isDiscounted ? value * (1 - value) : 1);
    float largest = -INFINITY;
    for (int move = 0; move < moves; move++) {
        largest = fmax(largest, AT(heads, ITEM, 1 + move));
    }
    float sum = 0;
    for (int move = 0; move < moves; move++) {
        sum += exp(fmax(-25.0f, AT(heads, ITEM, 1 + move) - largest));
    }
    for (int move = 0; move < moves; move++) {
        float below = AT(heads, ITEM, 1 + move) - largest;
        float target = targets[2 * examples + ITEM * moves + move];
        loss += target * (log(sum) - below);
        AT(deltas, ITEM, 1 + move) = share * weight * (exp(fmax(-25.0f, below)) / sum - target);
    }
    AT(deltas, ITEM, 1 + moves) = share * weight * loss;
}
