// Turns the heads of states `first` and on into estimates and log-probabilities, as LearnedHeuristic and Heads.roughLogSoftmax
// do. With two sides, row `states + i` is the inverse of row i: the estimates and policies are TwoSidedHeuristic's.
// An estimate is at least `least`, and is then shortened by `tableDepth`.

float roughLog(float value) {
    int bits = as_int(value);
    float x = as_float((bits & 0x7FFFFF) | 0x3F800000) - 1;
    return (float)((bits >> 23) - 127) * 0.6931472f
        + x * (0.99949557f + x * (-0.49190897f + x * (0.2894748f + x * (-0.13606276f + x * 0.03215845f))));
}

void roughLogSoftmax(global const float *logits, int moves, global float *out) {
    float largest = logits[0];
    for (int move = 1; move < moves; move++) {
        largest = fmax(largest, logits[move]);
    }
    float sum = 0;
    for (int move = 0; move < moves; move++) {
        float small = fmax(-1.0f, (logits[move] - largest) * (1.0f / 32));
        float power = 1 + small * (1 + small * (0.5f + small * (1.0f / 6)));
        for (int i = 0; i < 5; i++) {
            power *= power;
        }
        sum += power;
    }
    float shift = largest + roughLog(sum);
    for (int move = 0; move < moves; move++) {
        out[move] = logits[move] - shift;
    }
}

KERNEL read_heads(int states, int sides, int moves, MATRIX(heads), float least, float tableDepth, int first,
                  global float *estimates, global float *logProbabilities) {
    if (ITEM >= states) {
        return;
    }
    float sum = 0;
    for (int side = 0; side < sides; side++) {
        sum += fmax(least, AT(heads, side * states + ITEM, 0));
        if (moves > 0) {
            roughLogSoftmax(&AT(heads, side * states + ITEM, 1), moves, logProbabilities + ((first + ITEM) * sides + side) * moves);
        }
    }
    float estimate = sides == 2 ? sum * 0.5f : sum;
    for (int move = 0; move < moves && sides == 2 && estimate < NEAR_TABLE_DEPTHS * tableDepth; move++) {
        logProbabilities[((first + ITEM) * sides + 1) * moves + move] = RULED_OUT;
    }
    estimates[first + ITEM] = estimate - tableDepth;
}
