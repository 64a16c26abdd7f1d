package org.unscramble.jobs.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.ops.transforms.Transforms;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;

/** The network's forward pass in ND4J, on the device of the thread that made it. Threads on that device share it. */
final class Nd4jInference implements Inference {
    /** Large enough to keep a GPU busy, and small enough for the 48-puzzle's inputs written out in full. */
    private static final int CHUNK = 4096;

    private final List<Layer> layers;
    private final int active;
    private final List<INDArray> weights = new ArrayList<>();
    private final List<INDArray> biases = new ArrayList<>();

    Nd4jInference(Network network, int active) {
        this.layers = network.architecture().layers();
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
        return CHUNK;
    }

    @Override
    public void evaluate(int[] features, int count, float[] out, int outAt) {
        List<INDArray> activations = new ArrayList<>(
                List.of(Matrices.oneHot(features, active, layers.get(0).inputs(), 0, count)));
        try {
            for (int index = 0; index < layers.size(); index++) {
                INDArray sum = activations.get(index).mmul(weights.get(index));
                activations.add(sum);
                sum.addiRowVector(biases.get(index));
                if (layers.get(index).closesBlock()) {
                    sum.addi(activations.get(index - 1));
                }
                if (index < layers.size() - 1) {
                    Transforms.relu(sum, false);
                }
            }
            System.arraycopy(Matrices.floats(activations.get(layers.size())), 0, out, outAt, count);
        } finally {
            // The collector does not see memory off the heap.
            activations.stream().filter(INDArray::closeable).forEach(INDArray::close);
        }
    }
}
