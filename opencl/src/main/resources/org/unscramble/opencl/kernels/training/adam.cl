// A step of Adam for each group of parameters, whose members add up their gradients and all take the same change. A parameter that
// is not tied is a group of its own, and one that does not learn is in none.

typedef struct {
    int weightsAt, biasesAt, outputs;
    // Where the sums of its inputs and of its deltas are. The first is -1 if the layer is not centred.
    int inputSumsAt, deltaSumsAt;
} Layer;

// A bias's gradient is the sum of its deltas. Centring takes off a weight's what the mean input accounts for.
float gradientOf(int parameter, global const Layer *layer, global const float *gradient, global const float *sums, float share) {
    while (parameter >= layer->biasesAt + layer->outputs) {
        layer++;
    }
    int within = parameter - layer->weightsAt;
    float ofBias = sums[layer->deltaSumsAt + within % layer->outputs];
    if (parameter >= layer->biasesAt) {
        return ofBias;
    }
    float meanInput = layer->inputSumsAt < 0 ? 0 : share * sums[layer->inputSumsAt + within / layer->outputs];
    return gradient[parameter] - meanInput * ofBias;
}

KERNEL adam(int groups, global const int *starts, global const int *members, global const Layer *layers,
            global const float *gradient, global const float *sums, float share, float rate, global float *means,
            global float *variances, global float *changes, global float *parameters) {
    if (ITEM >= groups) {
        return;
    }
    float sum = 0;
    for (int at = starts[ITEM]; at < starts[ITEM + 1]; at++) {
        sum += gradientOf(members[at], layers, gradient, sums, share);
    }
    float mean = means[ITEM] * MEAN_DECAY + sum * (1 - MEAN_DECAY);
    float variance = variances[ITEM] * VARIANCE_DECAY + sum * sum * (1 - VARIANCE_DECAY);
    float change = mean * -rate / (sqrt(variance) + EPSILON);
    // A dead unit's moments would decay to subnormal floats, on which some devices are very slow.
    means[ITEM] = fabs(mean) < 1e-25f ? 0 : mean;
    variances[ITEM] = variance < 1e-25f ? 0 : variance;
    for (int at = starts[ITEM]; at < starts[ITEM + 1]; at++) {
        changes[members[at]] = change;
        parameters[members[at]] += change;
    }
}
