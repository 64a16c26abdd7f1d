package org.unscramble.jobs.train.engines;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deeplearning4j.nn.conf.ComputationGraphConfiguration.GraphBuilder;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.graph.ElementWiseVertex;
import org.deeplearning4j.nn.conf.layers.ActivationLayer;
import org.deeplearning4j.nn.conf.layers.BatchNormalization;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.nn.weights.WeightInit;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.dataset.api.MultiDataSet;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;
import org.unscramble.env.Encoding;
import org.unscramble.jobs.devices.Matrices;
import org.unscramble.network.Adam;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Architecture.Wiring;
import org.unscramble.network.Neighbourhood;
import org.unscramble.network.Network;
import org.unscramble.network.Targets;

/** Our network as a Deeplearning4j graph, and back. */
public final class Dl4jNetwork {
    private static final String NORM = ".norm";
    private static final double NORM_EPSILON = 1e-5;

    private final Architecture architecture;
    private final boolean batchNorm;
    private final ComputationGraph graph;

    /** Starts from these weights. Batch normalisation, if any, follows each hidden layer but one that joins all sites. */
    public Dl4jNetwork(Network network, boolean batchNorm) {
        this.architecture = network.architecture();
        this.batchNorm = batchNorm;
        this.graph = new ComputationGraph(describe().build());
        graph.init();
        for (Layer layer : architecture.layers()) {
            parameter(layer.name(), "W").assign(slice(network, layer.weightsAt(), layer.inputs(), layer.outputs()));
            parameter(layer.name(), "b").assign(slice(network, layer.biasesAt(), 1, layer.outputs()));
        }
    }

    /** Examples {@code first} to {@code first + count}, with their inputs written out in full.  */
    public static MultiDataSet dense(Encoding encoding, int[] features, Targets targets, int first, int count) {
        int moves = targets.policies().length / targets.values().length;
        INDArray values = labels(targets.values(), 1, targets.weights(), first, count);
        INDArray[] labels = moves == 0
                ? new INDArray[] {values}
                : new INDArray[] {values, labels(targets.policies(), moves, targets.weights(), first, count)};
        INDArray[] inputs = {Matrices.oneHot(features, encoding.active(), encoding.inputs(), first, count)};
        return new org.nd4j.linalg.dataset.MultiDataSet(inputs, labels);
    }

    public ComputationGraph graph() {
        return graph;
    }

    /** The network that computes what the graph does in inference. */
    public Network folded() {
        float[] parameters = new float[architecture.parameterCount()];
        for (Layer layer : architecture.layers()) {
            float[] weights = values(layer.name(), "W");
            System.arraycopy(weights, 0, parameters, layer.weightsAt(), weights.length);
            System.arraycopy(values(layer.name(), "b"), 0, parameters, layer.biasesAt(), layer.outputs());
            if (isNormalised(layer)) {
                foldNormalisation(layer, parameters);
            }
        }
        return new Network(architecture, parameters);
    }

    private void foldNormalisation(Layer layer, float[] parameters) {
        String norm = layer.name() + NORM;
        float[] gamma = values(norm, "gamma");
        float[] beta = values(norm, "beta");
        float[] mean = values(norm, "mean");
        float[] log10Deviation = values(norm, "log10stdev");
        float[] scale = new float[layer.outputs()];
        for (int unit = 0; unit < scale.length; unit++) {
            double variance = Math.pow(10, 2.0 * log10Deviation[unit]);
            scale[unit] = (float) (gamma[unit] / Math.sqrt(variance + NORM_EPSILON));
            int bias = layer.biasesAt() + unit;
            parameters[bias] = (parameters[bias] - mean[unit]) * scale[unit] + beta[unit];
        }
        for (int row = layer.weightsAt(); row < layer.biasesAt(); row += scale.length) {
            for (int unit = 0; unit < scale.length; unit++) {
                parameters[row + unit] *= scale[unit];
            }
        }
    }

    private GraphBuilder describe() {
        GraphBuilder builder = new NeuralNetConfiguration.Builder()
                .dataType(DataType.FLOAT)
                .weightInit(WeightInit.ZERO)
                .activation(Activation.IDENTITY)
                .updater(new org.nd4j.linalg.learning.config.Adam(
                        1e-3, Adam.MEAN_DECAY, Adam.VARIANCE_DECAY, Adam.EPSILON))
                .graphBuilder()
                .addInputs("input");
        List<String> outputs = new ArrayList<>();
        for (Layer layer : architecture.layers()) {
            String input = layer.source() == Architecture.INPUT ? "input" : outputs.get(layer.source());
            if (layer.isHead()) {
                builder.addLayer(layer.name(), head(layer), input);
                outputs.add(layer.name());
            } else {
                outputs.add(
                        addHidden(builder, layer, input, layer.closesBlock() ? outputs.get(outputs.size() - 2) : ""));
            }
        }
        return builder.setOutputs(
                architecture.headLayers().stream().map(Layer::name).toArray(String[]::new));
    }

    private OutputLayer head(Layer layer) {
        boolean value = layer.equals(architecture.valueLayer());
        Activation ofValue = architecture.heads().discounted() ? Activation.SIGMOID : Activation.IDENTITY;
        return new OutputLayer.Builder(
                        new WeightedLoss((value ? LossFunction.MSE : LossFunction.MCXENT).getILossFunction()))
                .nIn(layer.inputs())
                .nOut(layer.outputs())
                .activation(value ? ofValue : Activation.SOFTMAX)
                .build();
    }

    private boolean isNormalised(Layer layer) {
        return batchNorm && !layer.isHead() && layer.wiring() != Wiring.ALL_SITES;
    }

    private @Nullable SiteWiring wiring(Layer layer) {
        if (layer.wiring() == Wiring.PLAIN) {
            return null;
        }
        Neighbourhood window = architecture.requiredWindow();
        boolean convolves = layer.wiring() == Wiring.WINDOW;
        return new SiteWiring(
                convolves,
                layer.inputs() / (convolves ? window.size() : window.sites()),
                window.size(),
                window.neighbours());
    }

    /** Returns the name of the layer's last vertex. */
    private String addHidden(GraphBuilder builder, Layer layer, String input, String blockInput) {
        String last = layer.name();
        // A lone ReLU goes inside the dense layer, which spares DL4J a copy.
        boolean plain = !isNormalised(layer) && !layer.closesBlock();
        Activation activation = plain ? Activation.RELU : Activation.IDENTITY;
        builder.addLayer(
                last,
                new DenseLayer.Builder()
                        .nIn(layer.inputs())
                        .nOut(layer.outputs())
                        .activation(activation)
                        .build(),
                wiring(layer),
                input);
        if (plain) {
            return last;
        }
        if (isNormalised(layer)) {
            BatchNormalization norm = new BatchNormalization.Builder()
                    .nIn(layer.outputs())
                    .nOut(layer.outputs())
                    .eps(NORM_EPSILON)
                    .build();
            builder.addLayer(layer.name() + NORM, norm, last);
            last = layer.name() + NORM;
        }
        if (layer.closesBlock()) {
            builder.addVertex(layer.name() + ".sum", new ElementWiseVertex(ElementWiseVertex.Op.Add), last, blockInput);
            last = layer.name() + ".sum";
        }
        builder.addLayer(layer.name() + ".relu", new ActivationLayer(Activation.RELU), last);
        return layer.name() + ".relu";
    }

    private INDArray parameter(String layer, String name) {
        return graph.getLayer(layer).getParam(name);
    }

    private float[] values(String layer, String name) {
        return Matrices.floats(parameter(layer, name));
    }

    /** As {@link WeightedLoss} takes them. */
    private static INDArray labels(float[] targets, int columns, float[] weights, int first, int count) {
        FloatBuffer labels = FloatBuffer.allocate(count * (columns + 1));
        for (int row = first; row < first + count; row++) {
            labels.put(targets, row * columns, columns).put(weights[row]);
        }
        return Matrices.of(labels.array(), count, columns + 1);
    }

    private static INDArray slice(Network network, int at, int rows, int columns) {
        return Matrices.of(Arrays.copyOfRange(network.parameters(), at, at + rows * columns), rows, columns);
    }
}
