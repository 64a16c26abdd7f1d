package org.unscramble.network.floats;

import static org.unscramble.network.cpu.Rows.ORIGIN;

import java.util.Objects;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Processor;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/**
 * A dense network in fp32 whose first layer follows the inputs that change from one example to the next. That layer's weights
 * are rounded so that all its sums are exact, and so an output does not depend on the examples before it. Threads share it.
 */
public final class TrackedNetwork {
    /** The bits that a sum may take: a float has 24, and one is spared for the rounding itself. */
    private static final int EXACT_BITS = 23;

    /** With the rounded weights. */
    public final Network network;

    private final PackedLayout layout;
    private final float[] parameters;

    /** For inputs with {@code active} indices each. */
    public TrackedNetwork(Network network, int active) {
        this(network, active, Processor.KERNELS);
    }

    public TrackedNetwork(Network network, int active, Kernels kernels) {
        this.layout = new PackedLayout(network.architecture(), kernels);
        this.network = new Network(network.architecture(), withExactSums(network, active));
        this.parameters = layout.pack(this.network.parameters());
    }

    private static float[] withExactSums(Network network, int active) {
        Layer first = network.architecture().layers().get(0);
        float[] rounded = network.parameters().clone();
        float[] steps = new float[first.outputs()];
        for (int at = first.weightsAt(); at < first.biasesAt(); at += steps.length) {
            for (int unit = 0; unit < steps.length; unit++) {
                steps[unit] = Math.max(steps[unit], Math.abs(rounded[at + unit]));
            }
        }
        for (int unit = 0; unit < steps.length; unit++) {
            float bound = steps[unit] * (float) active + Math.abs(rounded[first.biasesAt() + unit]);
            steps[unit] = Math.max(Float.MIN_NORMAL, Math.scalb(1f, Math.getExponent(bound) + 1 - EXACT_BITS));
        }
        for (int at = first.weightsAt(); at < first.end(); at += steps.length) {
            for (int unit = 0; unit < steps.length; unit++) {
                rounded[at + unit] = (float) Math.rint(rounded[at + unit] / steps[unit]) * steps[unit];
            }
        }
        return rounded;
    }

    /** One thread's working memory. */
    public final class Evaluator {
        public static final int CHUNK = ForwardPass.CHUNK;

        private final ForwardPass forward = new ForwardPass(layout, parameters, 0, CHUNK);
        private final PackedLayer first = layout.first;
        private final float[] sums = new float[ORIGIN + first.outputs()];
        private int count;

        /** The first example's changes are from these active inputs. */
        public Evaluator(int[] inputs) {
            System.arraycopy(parameters, first.biasesAt(), sums, ORIGIN, first.outputs());
            for (int input : inputs) {
                for (int column = 0; column < first.outputs(); column += first.panel()) {
                    int rowAt = first.panelAt(Objects.checkIndex(input, first.inputs()), column);
                    layout.kernels.addScaled(1, parameters, rowAt, sums, ORIGIN + column, first.panel());
                }
            }
        }

        /** The floats that {@link #save} writes. */
        public int sumsLength() {
            return first.outputs();
        }

        /** Copies the last example's sums. */
        public void save(float[] saved, int at) {
            System.arraycopy(sums, ORIGIN, saved, at, first.outputs());
        }

        /** The next example's changes are from the one whose sums were saved there. */
        public void restore(float[] saved, int at) {
            System.arraycopy(saved, at, sums, ORIGIN, first.outputs());
        }

        /** Adds an example to the chunk, by pairs of an input that it gains over the last one and an input that it loses. */
        public void add(int[] changes, int length) {
            int row = Objects.checkIndex(count++, CHUNK);
            int column = 0;
            for (Rows band : forward.bands) {
                for (int within = 0; within < band.columns(); within += first.panel(), column += first.panel()) {
                    layout.kernels.changeRows(
                            parameters,
                            first.panelAt(0, column),
                            first.inputs(),
                            changes,
                            length,
                            sums,
                            ORIGIN + column,
                            band.values(),
                            band.at(row) + within);
                }
            }
        }

        /** As {@link Inference#evaluate}, for the examples that were added since the last call. */
        public void evaluate(float[] values, float[] logits, int at) {
            forward.finish(count, values, logits, at);
            count = 0;
        }
    }
}
