package org.unscramble.network;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/** Parameters and Adam's two moments, each laid out as {@link Architecture} says. */
public record TrainingState(float[] parameters, float[] mean, float[] variance) implements Serializable {
    public static TrainingState start(Network network) {
        int count = network.parameters().length;
        return new TrainingState(network.parameters().clone(), new float[count], new float[count]);
    }

    /** Of {@code share} times each, in the order given, so that the result repeats to the bit. */
    public static TrainingState sum(List<TrainingState> states, float share) {
        return new TrainingState(
                sum(states, TrainingState::parameters, share),
                sum(states, TrainingState::mean, share),
                sum(states, TrainingState::variance, share));
    }

    private static float[] sum(List<TrainingState> states, Function<TrainingState, float[]> part, float share) {
        float[] sum = new float[part.apply(states.get(0)).length];
        for (TrainingState state : states) {
            float[] term = part.apply(state);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += share * term[i];
            }
        }
        return sum;
    }
}
