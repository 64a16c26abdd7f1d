package org.unscramble.network.floats;

import static org.unscramble.network.cpu.Rows.ORIGIN;

import java.util.Objects;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/** Takes a chunk of examples through all layers, and keeps the activations for the backward pass. */
public final class ForwardPass {
    /** The most examples at once: few enough that their activations stay in the cache. */
    public static final int CHUNK = 128;

    /** About what a core's own cache holds. */
    private static final int CACHED_FLOATS = 1 << 17;

    private static final int FLOATS_IN_CACHE_LINE = 16;

    /** The output of each hidden layer. */
    public final Rows[] activations;

    private final PackedLayout layout;
    private final Kernels kernels;
    private final float[] parameters;
    private final int active;
    private final float[] scratch;
    private final Rows paddedLogits;

    /** Without the zeros after a narrow first layer, if the next has one panel, whose weights then lie in the same places. */
    private final Rows firstOutputs;

    public ForwardPass(PackedLayout layout, float[] parameters, int active) {
        this.layout = layout;
        this.kernels = layout.kernels;
        this.parameters = parameters;
        this.active = active;
        this.scratch = new float[kernels.strip()];
        this.paddedLogits = Rows.allocate(CHUNK, layout.policy.outputs());
        this.activations = layout.allocateRows(CHUNK);
        PackedLayer second = layout.hidden.get(1);
        this.firstOutputs = second.outputs() == second.panel()
                ? new Rows(activations[0].values(), layout.hidden.get(0).outputs(), activations[0].stride())
                : activations[0];
    }

    /** Reads examples {@code first} to {@code first + count}, and writes their values from {@code outAt} on. */
    public void run(int[] features, int first, int count, float[] out, int outAt) {
        sparseLayer(features, first, count, activations[0]);
        runLaterLayers(count, out, outAt);
    }

    /** As {@link #run}, for examples whose first layer is already computed. */
    void runLaterLayers(int count, float[] out, int outAt) {
        for (int index = 1; index < activations.length; index++) {
            PackedLayer layer = layout.hidden.get(index);
            Rows output = activations[index];
            denseLayer(layer, index == 1 ? firstOutputs : activations[index - 1], count, output);
            if (layer.plain().closesBlock()) {
                kernels.addAndRelu(output.values(), activations[index - 2].values(), ORIGIN, output.length(count));
            } else {
                kernels.relu(output.values(), ORIGIN, output.length(count));
            }
        }
        Rows last = activations[activations.length - 1];
        for (int row = 0; row < count; row++) {
            out[outAt + row] = parameters[layout.value.biasesAt()]
                    + kernels.dot(
                            last.values(), last.at(row), parameters, layout.value.weightsAt(), last.columns(), scratch);
        }
    }

    /** Writes the logits of the examples that were last run, as those of examples {@code at} and on. */
    public void policy(int count, float[] logits, int at) {
        PackedLayer layer = layout.policy;
        denseLayer(layer, activations[activations.length - 1], count, paddedLogits);
        int moves = layout.architecture.heads().moves();
        for (int row = 0; row < count; row++) {
            System.arraycopy(paddedLogits.values(), paddedLogits.at(row), logits, (at + row) * moves, moves);
        }
    }

    /**
     * Reads a panel of the first layer in order, if so many examples will use most of it. The processor streams it into
     * its cache far sooner than it would fetch the rows one by one, as the examples name them.
     */
    public void preload(float[] table, int tableAt, int examples) {
        PackedLayer layer = layout.hidden.get(0);
        if (layout.length < CACHED_FLOATS || examples * active < layer.inputs()) {
            return;
        }
        int bits = 0;
        for (int at = tableAt; at < tableAt + layer.inputs() * layer.panel(); at += FLOATS_IN_CACHE_LINE) {
            bits |= Float.floatToRawIntBits(table[at]);
        }
        // Stored, or the JIT would drop the loop.
        scratch[0] = Float.intBitsToFloat(bits);
    }

    private void denseLayer(PackedLayer layer, Rows input, int count, Rows output) {
        kernels.products()
                .multiply(input, count, parameters, layer.weightsAt(), parameters, layer.biasesAt(), 0, output);
    }

    private void sparseLayer(int[] features, int first, int count, Rows output) {
        PackedLayer layer = layout.hidden.get(0);
        // The kernels do not check bounds, and these are the only indices that come from outside.
        for (int i = first * active; i < (first + count) * active; i++) {
            Objects.checkIndex(features[i], layer.inputs());
        }
        for (int column = 0; column < layer.outputs(); column += layer.panel()) {
            int tableAt = layer.panelAt(0, column);
            int biasAt = layer.biasesAt() + column;
            preload(parameters, tableAt, count);
            for (int row = 0; row < count; row++) {
                kernels.sumRows(
                        parameters,
                        tableAt,
                        biasAt,
                        features,
                        (first + row) * active,
                        active,
                        output.values(),
                        output.at(row) + column);
            }
        }
    }
}
