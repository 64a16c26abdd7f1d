package org.unscramble.network.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Network;

/** A network as named tensors: LAYER.weight of shape [inputs, outputs], and LAYER.bias. */
public final class NetworkTensors {
    record Part(String name, List<Integer> shape, int at, int end) {}

    private NetworkTensors() {}

    public static Map<String, Tensor> of(Network network) {
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (Part part : parts(network.architecture())) {
            tensors.put(part.name(), Tensor.of(network.parameters(), part.at(), part.shape()));
        }
        return tensors;
    }

    public static Network read(TensorFile file, Architecture architecture) throws BadFileException {
        float[] parameters = new float[architecture.parameterCount()];
        TensorFile plain = TiedRows.unpacked(file);
        for (Part part : parts(architecture)) {
            Tensor tensor = plain.tensor(part.name());
            float[] values = tensor.floats();
            if (!tensor.type().equals(Tensor.FLOATS)
                    || !tensor.shape().equals(part.shape())
                    || values.length != part.end() - part.at()) {
                throw BadFileException.corrupt(part.name() + " should be F32 of shape " + part.shape());
            }
            System.arraycopy(values, 0, parameters, part.at(), values.length);
        }
        Network network = new Network(architecture, parameters);
        if (!network.isFinite()) {
            throw BadFileException.corrupt("some of its weights are not finite");
        }
        return network;
    }

    static List<Part> parts(Architecture architecture) {
        return architecture.layers().stream()
                .flatMap(layer -> parts(layer).stream())
                .toList();
    }

    private static List<Part> parts(Layer layer) {
        return List.of(
                new Part(
                        layer.name() + ".weight",
                        List.of(layer.inputs(), layer.outputs()),
                        layer.weightsAt(),
                        layer.biasesAt()),
                new Part(layer.name() + ".bias", List.of(layer.outputs()), layer.biasesAt(), layer.end()));
    }
}
