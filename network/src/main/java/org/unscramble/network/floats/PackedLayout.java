package org.unscramble.network.floats;

import static org.unscramble.network.cpu.Rows.ORIGIN;
import static org.unscramble.network.cpu.Rows.roundUp;

import java.util.ArrayList;
import java.util.List;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Rows;

/**
 * The parameters as the kernels want them: each hidden layer padded with zeros to whole strips, and its weights cut
 * into panels of columns that lie one after another. Padding gets no gradient, so it stays zero in training.
 */
public final class PackedLayout {

    /** A layer's padded sizes and its place in a packed array. */
    public record PackedLayer(Layer plain, int inputs, int outputs, int panel, int weightsAt) {
        /** Where row {@code input} of the panel that starts at {@code column} is. */
        public int panelAt(int input, int column) {
            return weightsAt + column * inputs + input * panel;
        }

        public int biasesAt() {
            return weightsAt + inputs * outputs;
        }
    }

    public final Kernels kernels;
    public final Architecture architecture;

    /** The sparse first layer, then the dense ones. */
    public final List<PackedLayer> hidden = new ArrayList<>();

    public final PackedLayer value;

    /** Dense like a hidden layer. It has no outputs if the network has no policy. */
    public final PackedLayer policy;

    /** The floats from {@link Rows#ORIGIN} on; a whole number of strips. */
    public final int length;

    public PackedLayout(Architecture architecture, Kernels ofProcessor) {
        this.kernels = ofProcessor.forFirstLayer(architecture.shape().first());
        this.architecture = architecture;

        int at = ORIGIN;
        int inputs = architecture.inputs();
        for (Layer layer :
                architecture.layers().stream().filter(layer -> !layer.isHead()).toList()) {
            int outputs = roundUp(layer.outputs(), hidden.isEmpty() ? kernels.strip() : kernels.padding());
            int panel = hidden.isEmpty() ? kernels.strip() : kernels.products().panel();
            hidden.add(new PackedLayer(layer, inputs, outputs, panel, at));
            at += (inputs + 1) * outputs;
            inputs = roundUp(outputs, kernels.padding());
        }
        this.value = new PackedLayer(architecture.valueLayer(), inputs, 1, 1, at);
        at += inputs + kernels.strip();
        List<Layer> heads = architecture.headLayers();
        int logits = roundUp(architecture.heads().moves(), kernels.padding());
        this.policy = new PackedLayer(
                heads.get(heads.size() - 1), inputs, logits, kernels.products().panel(), at);
        this.length = at + (inputs + 1) * logits - ORIGIN;
    }

    /** For each hidden layer's outputs, as wide as the next layer reads them. */
    public Rows[] allocateRows(int count) {
        return hidden.stream()
                .map(layer -> Rows.allocate(count, roundUp(layer.outputs(), kernels.padding())))
                .toArray(Rows[]::new);
    }

    public float[] allocate() {
        return new float[ORIGIN + length];
    }

    public float[] pack(float[] plain) {
        float[] packed = allocate();
        forEachRun((plainAt, packedAt, count) -> System.arraycopy(plain, plainAt, packed, packedAt, count));
        return packed;
    }

    public float[] unpack(float[] packed) {
        float[] plain = new float[architecture.parameterCount()];
        forEachRun((plainAt, packedAt, count) -> System.arraycopy(packed, packedAt, plain, plainAt, count));
        return plain;
    }

    private interface RunCopier {
        void copy(int plainAt, int packedAt, int count);
    }

    /** Visits each run of parameters that is contiguous in both layouts. */
    private void forEachRun(RunCopier copier) {
        List<PackedLayer> layers = new ArrayList<>(hidden);
        layers.add(value);
        if (architecture.heads().hasPolicy()) {
            layers.add(policy);
        }
        for (PackedLayer layer : layers) {
            Layer plain = layer.plain();
            for (int column = 0; column < plain.outputs(); column += layer.panel()) {
                int count = Math.min(layer.panel(), plain.outputs() - column);
                for (int input = 0; input < plain.inputs(); input++) {
                    copier.copy(
                            plain.weightsAt() + input * plain.outputs() + column, layer.panelAt(input, column), count);
                }
            }
            copier.copy(plain.biasesAt(), layer.biasesAt(), plain.outputs());
        }
    }
}
