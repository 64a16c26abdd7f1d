package org.unscramble.network;

import java.io.Serializable;
import java.util.List;

/** Parameters and Adam's two moments, each laid out as {@link Architecture} says. */
public record TrainingState(float[] parameters, float[] mean, float[] variance) implements Serializable {
    public static TrainingState start(Network network) {
        int count = network.parameters().length;
        return new TrainingState(network.parameters().clone(), new float[count], new float[count]);
    }

    /** Sums in the order given, so that the result repeats to the bit. */
    public static TrainingState average(List<TrainingState> states) {
        return new TrainingState(
                mean(states.stream().map(TrainingState::parameters).toList()),
                mean(states.stream().map(TrainingState::mean).toList()),
                mean(states.stream().map(TrainingState::variance).toList()));
    }

    private static float[] mean(List<float[]> terms) {
        float share = 1f / (float) terms.size();
        float[] mean = new float[terms.get(0).length];
        for (float[] term : terms) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += share * term[i];
            }
        }
        return mean;
    }
}
