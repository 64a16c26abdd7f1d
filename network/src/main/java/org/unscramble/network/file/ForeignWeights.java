package org.unscramble.network.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;

/** A dense network that was trained elsewhere, in a safetensors file with the names of {@link NetworkTensors}. */
public final class ForeignWeights {
    private final Map<String, Tensor> tensors;

    /** As PyTorch stores its linear layers: [outputs, inputs]. */
    private final boolean isTransposed;

    private ForeignWeights(Map<String, Tensor> tensors) throws BadFileException {
        this.tensors = tensors;
        List<Integer> value = tensor("value.weight").shape();
        this.isTransposed = value.size() == 2 && value.get(0) == 1 && value.get(1) > 1;
    }

    /** Its tensors give its shape. It has so many inputs, and a policy, if any, for so many moves. */
    public static Network read(InputStream in, int inputs, int moves) throws IOException {
        ForeignWeights weights = new ForeignWeights(new TensorFile.Format("file of weights", 1).readForeign(in));
        try {
            return weights.network(weights.architecture(inputs, moves));
        } catch (IllegalArgumentException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    private Architecture architecture(int inputs, int moves) throws BadFileException {
        int blocks = 0;
        while (tensors.containsKey("block" + blocks + ".a.weight")) {
            blocks++;
        }
        return new Architecture(
                inputs,
                new Shape(unitsOf("first"), unitsOf("stem"), blocks),
                tensors.containsKey("policy.weight") ? new Heads(false, moves) : Heads.COST_ALONE,
                null);
    }

    private int unitsOf(String layer) throws BadFileException {
        return tensor(layer + ".bias").shape().stream().findFirst().orElse(0);
    }

    private Network network(Architecture architecture) throws BadFileException {
        float[] parameters = new float[architecture.parameterCount()];
        Set<String> unused = new TreeSet<>(tensors.keySet());
        for (NetworkTensors.Part part : NetworkTensors.parts(architecture)) {
            int rows = part.shape().get(0);
            int columns = (part.end() - part.at()) / rows;
            boolean turns = isTransposed && part.shape().size() == 2;
            float[] values = valuesOf(part.name(), turns ? List.of(columns, rows) : part.shape());
            for (int at = 0; at < values.length; at++) {
                parameters[part.at() + at] = values[turns ? at % columns * rows + at / columns : at];
            }
            unused.remove(part.name());
        }
        if (!unused.isEmpty()) {
            throw refusal("no layer of a " + architecture + " network takes the tensor "
                    + unused.iterator().next());
        }
        return new Network(architecture, parameters);
    }

    private float[] valuesOf(String name, List<Integer> shape) throws BadFileException {
        Tensor tensor = tensor(name);
        float[] values = tensor.floats();
        if (!tensor.type().equals(Tensor.FLOATS) || !tensor.shape().equals(shape)) {
            throw refusal(name + " is " + tensor.type() + " of shape " + tensor.shape()
                    + ", and should be F32 of shape " + shape);
        }
        if (values.length != shape.stream().reduce(1, Math::multiplyExact)) {
            throw BadFileException.corrupt(name + " has " + values.length + " values, which do not fill its shape");
        }
        if (!IntStream.range(0, values.length).allMatch(at -> Float.isFinite(values[at]))) {
            throw refusal(name + " has values that are not finite");
        }
        return values;
    }

    private Tensor tensor(String name) throws BadFileException {
        return Optional.ofNullable(tensors.get(name)).orElseThrow(() -> refusal("it lacks the tensor " + name));
    }

    private static BadFileException refusal(String cause) {
        return new BadFileException(BadFileException.Kind.FOREIGN, "cannot be imported: " + cause);
    }
}
