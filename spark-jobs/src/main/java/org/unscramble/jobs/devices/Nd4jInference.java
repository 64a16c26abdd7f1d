package org.unscramble.jobs.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.ops.transforms.Transforms;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;

/** The network's forward pass in ND4J, on the device of the thread that made it. Threads on that device share it. */
final class Nd4jInference implements Inference {
    /** Large enough to keep a GPU busy, and small enough for the 48-puzzle's inputs written out in full. */
    private static final int CHUNK = 4096;

    private final Architecture architecture;
    private final List<Layer> layers;
    private final int active;
    private final List<INDArray> weights = new ArrayList<>();
    private final List<INDArray> biases = new ArrayList<>();

    Nd4jInference(Network network, int active) {
        this.architecture = network.architecture();
        this.layers = architecture.layers();
        this.active = active;
        for (Layer layer : layers) {
            weights.add(Matrices.of(
                    Arrays.copyOfRange(network.parameters(), layer.weightsAt(), layer.biasesAt()),
                    layer.inputs(),
                    layer.outputs()));
            biases.add(Matrices.of(
                    Arrays.copyOfRange(network.parameters(), layer.biasesAt(), layer.end()), 1, layer.outputs()));
        }
    }

    @Override
    public int chunk() {
        return CHUNK / architecture.sites();
    }

    @Override
    public void evaluate(int[] features, int count, float[] values, float[] logits, int at) {
        if (count == 0) {
            return;
        }
        // A layer's output is at its index + 1.
        List<INDArray> activations =
                new ArrayList<>(List.of(Matrices.oneHot(features, active, architecture.inputs(), 0, count)));
        try {
            for (int index = 0; index < layers.size(); index++) {
                Layer layer = layers.get(index);
                INDArray sum = wired(layer, activations.get(layer.source() + 1)).mmul(weights.get(index));
                activations.add(sum);
                sum.addiRowVector(biases.get(index));
                if (layer.closesBlock()) {
                    sum.addi(activations.get(index - 1));
                }
                if (!layer.isHead()) {
                    Transforms.relu(sum, false);
                } else if (layer.equals(architecture.valueLayer())) {
                    System.arraycopy(Matrices.floats(sum), 0, values, at, count);
                } else if (logits.length > 0) {
                    System.arraycopy(Matrices.floats(sum), 0, logits, at * layer.outputs(), count * layer.outputs());
                }
            }
        } finally {
            // The collector does not see memory off the heap.
            activations.stream().filter(INDArray::closeable).forEach(INDArray::close);
        }
    }

    private INDArray wired(Layer layer, INDArray source) {
        return switch (layer.wiring()) {
            case PLAIN -> source;
            case WINDOW ->
                WindowMatrices.gather(
                        source, layer.inputs() / architecture.requiredWindow().size(), architecture.requiredWindow());
            case ALL_SITES -> WindowMatrices.inRowsOf(layer.inputs(), source);
        };
    }
}
