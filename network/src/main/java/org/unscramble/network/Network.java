package org.unscramble.network;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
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

    /**
     * This dense network with the values of a smaller one, whose weights it takes over. Its further units and blocks keep
     * their own weights, but nothing that the smaller one has listens to them until they are trained.
     */
    public Network grownFrom(Network smaller) {
        float[] grown = parameters.clone();
        for (Layer layer : architecture.layers()) {
            Optional<Layer> known = smaller.architecture.layers().stream()
                    .filter(other -> other.name().equals(layer.name()))
                    .findFirst();
            if (known.isEmpty()) {
                if (layer.closesBlock()) {
                    Arrays.fill(grown, layer.weightsAt(), layer.end(), 0);
                }
                continue;
            }
            float[][] rows = smaller.rowsOf(known.get());
            float[] zeros = new float[known.get().outputs()];
            for (int input = 0; input < layer.inputs(); input++) {
                float[] row = input < known.get().inputs() ? rows[input] : zeros;
                System.arraycopy(row, 0, grown, layer.weightsAt() + input * layer.outputs(), row.length);
            }
            System.arraycopy(rows[rows.length - 1], 0, grown, layer.biasesAt(), zeros.length);
        }
        return new Network(architecture, grown);
    }

    /** A copy whose policy, if it has one, gives move m the logit that this one's gives {@code moves[m]}. */
    public Network withMovesInOrder(int[] moves) {
        float[] reordered = parameters.clone();
        for (Layer policy : architecture.headLayers().stream().skip(1).toList()) {
            for (int at = 0; policy.weightsAt() + at < policy.end(); at++) {
                reordered[policy.weightsAt() + at] =
                        parameters[policy.weightsAt() + at - at % moves.length + moves[at % moves.length]];
            }
        }
        return new Network(architecture, reordered);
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
