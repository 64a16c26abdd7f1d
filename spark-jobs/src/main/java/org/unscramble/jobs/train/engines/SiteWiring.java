package org.unscramble.jobs.train.engines;

import org.deeplearning4j.nn.api.MaskState;
import org.deeplearning4j.nn.conf.InputPreProcessor;
import org.deeplearning4j.nn.conf.inputs.InputType;
import org.deeplearning4j.nn.workspace.ArrayType;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.shade.jackson.annotation.JsonCreator;
import org.nd4j.shade.jackson.annotation.JsonProperty;
import org.unscramble.jobs.devices.WindowMatrices;
import org.unscramble.network.Neighbourhood;

/**
 * Goes before a dense layer whose source has a row for each site. It makes the layer a masked convolution, or else joins
 * each example's rows. DL4J stores it as JSON, hence the plain fields.
 */
public final class SiteWiring implements InputPreProcessor {
    @JsonProperty
    private final boolean convolves;

    @JsonProperty
    private final int channels;

    @JsonProperty
    private final int windowSize;

    @JsonProperty
    private final int[] neighbours;

    @JsonCreator
    SiteWiring(
            @JsonProperty("convolves") boolean convolves,
            @JsonProperty("channels") int channels,
            @JsonProperty("windowSize") int windowSize,
            @JsonProperty("neighbours") int[] neighbours) {
        this.convolves = convolves;
        this.channels = channels;
        this.windowSize = windowSize;
        this.neighbours = neighbours;
    }

    @Override
    public INDArray preProcess(INDArray input, int batch, LayerWorkspaceMgr workspaces) {
        return workspaces.dup(
                ArrayType.ACTIVATIONS,
                convolves
                        ? WindowMatrices.gather(input, channels, window())
                        : WindowMatrices.inRowsOf(columns(), input),
                'c');
    }

    @Override
    public INDArray backprop(INDArray gradient, int batch, LayerWorkspaceMgr workspaces) {
        return workspaces.dup(
                ArrayType.ACTIVATION_GRAD,
                convolves
                        ? WindowMatrices.scatter(gradient, channels, window())
                        : WindowMatrices.inRowsOf(channels, gradient),
                'c');
    }

    @Override
    public InputType getOutputType(InputType input) {
        return InputType.feedForward(columns());
    }

    @Override
    public Pair<INDArray, MaskState> feedForwardMaskArray(INDArray mask, MaskState state, int batch) {
        return new Pair<>(mask, state);
    }

    @Override
    public InputPreProcessor clone() {
        return new SiteWiring(convolves, channels, windowSize, neighbours);
    }

    private Neighbourhood window() {
        return new Neighbourhood(windowSize, neighbours);
    }

    private int columns() {
        return channels * (convolves ? windowSize : window().sites());
    }
}
