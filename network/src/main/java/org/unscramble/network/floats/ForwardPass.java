package org.unscramble.network.floats;

import java.util.Objects;
import java.util.stream.IntStream;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Panels;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/**
 * Takes examples through all layers, and keeps the activations for the backward pass. Threads may work on different
 * rows, or different bands, at once. A range of rows starts at a multiple of {@link #TILE}.
 */
public final class ForwardPass {
    /** So many examples' activations stay in the cache. */
    public static final int CHUNK = 128;

    public static final int TILE = 4;

    /** About what a core's own cache holds. */
    private static final int CACHED_FLOATS = 1 << 17;

    /** The first layer's outputs, band by band. */
    public final Rows[] bands;

    /** The outputs of each dense layer. */
    public final Rows[] activations;

    /** Padded. */
    public final Rows logits;

    private final PackedLayout layout;
    private final Kernels kernels;
    private final float[] parameters;
    private final int active;
    private final int[] preloaded = new int[1];

    /** With room for so many rows. */
    public ForwardPass(PackedLayout layout, float[] parameters, int active, int rows) {
        this.layout = layout;
        this.kernels = layout.kernels;
        this.parameters = parameters;
        this.active = active;
        this.logits = layout.policy.allocateRows(rows);
        this.activations = layout.allocateRows(rows);
        // The products read whole masks of columns, so a short band has zeros after it.
        this.bands = IntStream.range(0, layout.bands())
                .mapToObj(band -> Rows.allocate(rows, layout.band)
                        .columns(0, Math.min(layout.band, layout.first.outputs() - band * layout.band)))
                .toArray(Rows[]::new);
    }

    /** The kernels do not check bounds, and these are the only indices that come from outside. */
    public void check(int[] features, int firstExample, int count) {
        for (int i = firstExample * active; i < (firstExample + count) * active; i++) {
            Objects.checkIndex(features[i], layout.first.inputs());
        }
    }

    /** One band for so many examples, which have been checked, from this row on. */
    public void firstLayer(int band, int[] features, int firstExample, int row, int count) {
        PackedLayer layer = layout.first;
        Rows output = bands[band];
        for (int within = 0; within < output.columns(); within += layer.panel()) {
            int column = band * layout.band + within;
            int tableAt = layer.panelAt(0, column);
            preload(tableAt, count);
            for (int i = 0; i < count; i++) {
                kernels.sumRows(
                        parameters,
                        layer.biasesAt() + column,
                        parameters,
                        tableAt,
                        layer.panel(),
                        features,
                        (firstExample + i) * active,
                        active,
                        0,
                        output.values(),
                        output.at(row + i) + within);
            }
        }
    }

    /** For so many rows whose first layer is complete. Writes their values from {@code outAt} on. */
    public void laterLayers(int row, int count, float[] out, int outAt) {
        for (int index = 0; index < activations.length; index++) {
            PackedLayer layer = layout.dense.get(index);
            Rows output = activations[index].from(row);
            Panels weights = layer.weightsIn(parameters);
            Rows start = layer.biasesIn(parameters);
            if (index == 0) {
                for (int band = 0; band < bands.length; band++) {
                    kernels.products()
                            .multiply(
                                    bands[band].from(row),
                                    count,
                                    weights.from(band * layout.band, 0),
                                    band == 0 ? start : output,
                                    output);
                }
            } else {
                kernels.products().multiply(activations[index - 1].from(row), count, weights, start, output);
            }
            if (layer.plain().closesBlock()) {
                kernels.addAndRelu(
                        output.values(), activations[index - 2].values(), output.origin(), output.length(count));
            } else {
                kernels.relu(output.values(), output.origin(), output.length(count));
            }
        }
        Rows last = trunk();
        float[] scratch = new float[kernels.strip()];
        for (int i = 0; i < count; i++) {
            out[outAt + i] = parameters[layout.value.biasesAt()]
                    + kernels.dot(
                            last.values(),
                            last.at(row + i),
                            parameters,
                            layout.value.weightsAt(),
                            last.columns(),
                            scratch);
        }
    }

    /** Fills the logits of those rows. */
    public void policy(int row, int count) {
        PackedLayer layer = layout.policy;
        kernels.products()
                .multiply(
                        trunk().from(row),
                        count,
                        layer.weightsIn(parameters),
                        layer.biasesIn(parameters),
                        logits.from(row));
    }

    /** What the heads read. */
    public Rows trunk() {
        return activations[activations.length - 1];
    }

    /** As {@link Inference#evaluate}, for the first rows, whose first layer is complete. */
    void finish(int count, float[] values, float[] out, int at) {
        laterLayers(0, count, values, at);
        if (out.length > 0) {
            policy(0, count);
            int moves = layout.architecture.heads().moves();
            for (int row = 0; row < count; row++) {
                System.arraycopy(logits.values(), logits.at(row), out, (at + row) * moves, moves);
            }
        }
    }

    /**
     * Reads a panel of the first layer in order, if so many examples will use most of it. The processor streams it into
     * its cache far sooner than it would fetch the rows one by one, as the examples name them.
     */
    private void preload(int tableAt, int examples) {
        PackedLayer layer = layout.first;
        if (layout.length < CACHED_FLOATS || examples * active < layer.inputs()) {
            return;
        }
        int bits = 0;
        for (int at = tableAt; at < tableAt + layer.inputs() * layer.panel(); at += Rows.CACHE_LINE) {
            bits |= Float.floatToRawIntBits(parameters[at]);
        }
        // Stored, or the JIT would drop the loop.
        preloaded[0] = bits;
    }
}
