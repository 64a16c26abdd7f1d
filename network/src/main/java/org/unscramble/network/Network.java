package org.unscramble.network;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.unscramble.network.Architecture.Layer;

/** Weights in the one form that engines exchange and files store: no padding and no batch normalisation. */
public record Network(Architecture architecture, float[] parameters) implements Serializable {
    /** Blocks start close to the identity and the output close to 0, which trains well without normalisation. */
    private static final double QUIET_GAIN = 0.1;

    public Network {
        if (parameters.length != architecture.parameterCount()) {
            throw new IllegalArgumentException(parameters.length + " parameters do not fit " + architecture);
        }
    }

    /** He's initialisation. */
    public static Network random(Architecture architecture, long seed) {
        // Random, because its Gaussians are specified and so are the same on every JDK.
        Random random = new Random(seed);
        float[] parameters = new float[architecture.parameterCount()];
        for (Layer layer : architecture.layers()) {
            double gain = layer.closesBlock() || layer.isHead() ? QUIET_GAIN : 1;
            double deviation = gain * Math.sqrt(2.0 / layer.inputs());
            for (int i = layer.weightsAt(); i < layer.biasesAt(); i++) {
                parameters[i] = (float) (deviation * random.nextGaussian());
            }
        }
        return new Network(architecture, parameters);
    }

    /** A copy whose value is {@code factor} times this one's. */
    public Network scaled(float factor) {
        float[] scaled = parameters.clone();
        Layer value = architecture.valueLayer();
        for (int i = value.weightsAt(); i < value.end(); i++) {
            scaled[i] *= factor;
        }
        return new Network(architecture, scaled);
    }

    /** A layer's weights with a row for each input, and then its biases. */
    public float[][] rowsOf(Layer layer) {
        return IntStream.rangeClosed(0, layer.inputs())
                .map(row -> layer.weightsAt() + row * layer.outputs())
                .mapToObj(at -> Arrays.copyOfRange(parameters, at, at + layer.outputs()))
                .toArray(float[][]::new);
    }

    public boolean isFinite() {
        for (float parameter : parameters) {
            if (!Float.isFinite(parameter)) {
                return false;
            }
        }
        return true;
    }
}
