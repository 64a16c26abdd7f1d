package org.unscramble.network.floats;

import static org.unscramble.network.cpu.Rows.ORIGIN;
import static org.unscramble.network.cpu.Rows.roundUp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Panels;
import org.unscramble.network.cpu.Products;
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

        /** For the outputs of so many examples. Its columns leave out the padding that the products can skip. */
        public Rows allocateRows(int count) {
            int used = outputs == 0 ? 0 : Math.min(outputs, roundUp(plain.outputs(), Products.FEWEST_COLUMNS));
            return Rows.allocate(count, outputs).columns(0, used);
        }

        public Panels weightsIn(float[] packed) {
            return new Panels(packed, weightsAt, inputs, panel);
        }

        /** The same row for every example. */
        public Rows biasesIn(float[] packed) {
            return new Rows(packed, biasesAt(), outputs, 0);
        }
    }

    public final Kernels kernels;
    public final Architecture architecture;

    public final PackedLayer first;

    /** The hidden layers after the first. */
    public final List<PackedLayer> dense;

    /** The units in a band of the first layer, whose weights and outputs stay in one core's cache. */
    public final int band;

    public final PackedLayer value;

    /** Dense like a hidden layer. It has no outputs if the network has no policy. */
    public final PackedLayer policy;

    /** The floats from {@link Rows#ORIGIN} on; a whole number of strips. */
    public final int length;

    public PackedLayout(Architecture architecture, Kernels ofProcessor) {
        this.kernels = ofProcessor.forFirstLayer(architecture.shape().first());
        this.architecture = architecture;

        List<PackedLayer> hidden = new ArrayList<>();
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
        this.first = hidden.get(0);
        this.dense = List.copyOf(hidden.subList(1, hidden.size()));
        this.band = Math.max(64, kernels.padding());
        this.value = new PackedLayer(architecture.valueLayer(), inputs, 1, 1, at);
        at += inputs + kernels.strip();
        List<Layer> heads = architecture.headLayers();
        int logits = roundUp(architecture.heads().moves(), kernels.padding());
        this.policy = new PackedLayer(
                heads.get(heads.size() - 1), inputs, logits, kernels.products().panel(), at);
        this.length = at + (inputs + 1) * logits - ORIGIN;
    }

    /** For the outputs of each dense layer. */
    public Rows[] allocateRows(int count) {
        return dense.stream().map(layer -> layer.allocateRows(count)).toArray(Rows[]::new);
    }

    public int bands() {
        return (first.outputs() + band - 1) / band;
    }

    /** Those that have panels, in their order: the hidden ones, and the policy's. */
    public List<PackedLayer> layers() {
        return Stream.of(List.of(first), dense, List.of(policy))
                .flatMap(List::stream)
                .toList();
    }

    /** For each parameter, its place in a packed array. */
    public int[] places() {
        int[] places = new int[architecture.parameterCount()];
        forEachRun((plainAt, packedAt, count) -> {
            for (int i = 0; i < count; i++) {
                places[plainAt + i] = packedAt + i;
            }
        });
        return places;
    }

    public float[] allocate() {
        return new float[ORIGIN + length];
    }

    public float[] pack(float[] plain) {
        return pack(plain, allocate());
    }

    public float[] pack(float[] plain, float[] packed) {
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
        List<PackedLayer> layers = new ArrayList<>(layers());
        layers.removeIf(layer -> layer.outputs() == 0);
        layers.add(value);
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
