package org.unscramble.network.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.network.Heads;
import org.unscramble.network.Loss;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Panels;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.floats.ForwardPass;
import org.unscramble.network.floats.PackedLayout;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/**
 * For each example of a wave: its loss, and the loss's gradient with respect to each layer's outputs before the ReLU.
 * Threads may work on different rows at once.
 */
final class Deltas {
    /** Keeps a hopeless move's gradient above the subnormal floats, on which some processors are very slow. */
    private static final float LEAST_LOG_PROBABILITY = -25;

    final double[] losses = new double[Wave.MOST];
    final float[] ofValue = new float[Wave.MOST];
    final Rows ofPolicy;
    final Rows[] ofDense;

    private final PackedLayout layout;
    private final Kernels kernels;
    private final Heads heads;
    private final float[] parameters;
    private final ForwardPass forward;
    private final Rows zeros;

    /** The weights after the first layer, transposed and packed, each layer at its place in the parameters. */
    private final float[] transposed;

    Deltas(PackedLayout layout, float[] parameters, ForwardPass forward) {
        this.layout = layout;
        this.kernels = layout.kernels;
        this.heads = layout.architecture.heads();
        this.parameters = parameters;
        this.forward = forward;
        this.ofPolicy = layout.policy.allocateRows(Wave.MOST);
        this.ofDense = layout.allocateRows(Wave.MOST);
        this.transposed = layout.allocate();
        int widest = Math.max(layout.band, layout.dense.get(0).outputs());
        this.zeros = new Rows(new float[widest], 0, widest, 0);
    }

    /** What must be done whenever the weights have changed. */
    ThreadTeam.Job transposition() {
        List<Runnable> panels = new ArrayList<>();
        for (PackedLayer layer : layout.layers().stream().skip(1).toList()) {
            IntStream.range(0, layer.inputs() / layer.panel())
                    .forEach(panel -> panels.add(() -> transpose(layer, panel * layer.panel())));
        }
        return ThreadTeam.Job.of(panels.size(), panel -> panels.get(panel).run());
    }

    /** All but the first layer's, for so many rows whose forward pass gave these values. */
    void find(Wave wave, Loss objective, float[] values, int row, int count) {
        Rows last = ofDense[ofDense.length - 1].from(row);
        Arrays.fill(last.values(), last.origin(), last.at(count), 0);
        for (int i = 0; i < count; i++) {
            valueLoss(wave, objective, values[row + i], row + i);
            kernels.addScaled(
                    ofValue[row + i], parameters, layout.value.weightsAt(), last.values(), last.at(i), last.columns());
        }
        if (heads.hasPolicy()) {
            forward.policy(row, count);
            for (int i = 0; i < count; i++) {
                policyLoss(wave, objective, row + i);
            }
            kernels.products().multiply(ofPolicy.from(row), count, transposed(layout.policy), last, last);
        }
        for (int index = ofDense.length - 1; index >= 0; index--) {
            PackedLayer layer = layout.dense.get(index);
            Rows delta = ofDense[index].from(row);
            throughRelu(delta, forward.activations[index].from(row), count);
            if (index > 0) {
                Rows skip = layer.plain().opensBlock() ? ofDense[index + 1].from(row) : zeros;
                kernels.products().multiply(delta, count, transposed(layer), skip, ofDense[index - 1].from(row));
            }
        }
    }

    /** Then one band of the first layer's, into rows as wide as a band. */
    void findBand(int band, int firstRow, int count, Rows out) {
        PackedLayer second = layout.dense.get(0);
        Panels weights = transposed(second).from(0, band * layout.band);
        Rows padded = out.columns(0, Math.min(layout.band, second.inputs() - band * layout.band));
        for (int row = firstRow; row < firstRow + count; row += ForwardPass.CHUNK) {
            int rows = Math.min(ForwardPass.CHUNK, firstRow + count - row);
            kernels.products().multiply(ofDense[0].from(row), rows, weights, zeros, padded.from(row));
            throughRelu(padded.from(row), forward.bands[band].from(row), rows);
        }
    }

    private void throughRelu(Rows delta, Rows outputs, int count) {
        kernels.maskInactive(delta.values(), delta.origin(), outputs.values(), outputs.origin(), delta.length(count));
    }

    private void valueLoss(Wave wave, Loss objective, float output, int row) {
        float value = heads.discounted() ? Heads.sigmoid(output) : output;
        float error = objective.error(wave.first() + row, value);
        float weight = objective.weight(wave.first() + row);
        losses[row] = (double) weight * error * error;
        ofValue[row] = 2 * wave.share() * error * weight * (heads.discounted() ? value * (1 - value) : 1);
    }

    private void policyLoss(Wave wave, Loss objective, int row) {
        int moves = heads.moves();
        int example = wave.first() + row;
        float[] logits = forward.logits.values();
        float[] delta = ofPolicy.values();
        int at = ofPolicy.at(row);
        float largest = Float.NEGATIVE_INFINITY;
        for (int i = at; i < at + moves; i++) {
            largest = logits[i] > largest ? logits[i] : largest;
        }
        float sum = 0;
        for (int i = at; i < at + moves; i++) {
            float below = logits[i] - largest;
            delta[i] = (float) Math.exp(below < LEAST_LOG_PROBABILITY ? LEAST_LOG_PROBABILITY : below);
            sum += delta[i];
        }
        float shift = largest + (float) Math.log(sum);
        float weight = objective.weight(example);
        double entropy = 0;
        for (int move = 0; move < moves; move++) {
            float target = objective.probability(example * moves + move);
            entropy += target * (shift - logits[at + move]);
            delta[at + move] = wave.share() * weight * (delta[at + move] / sum - target);
        }
        losses[row] += weight * entropy;
    }

    private Panels transposed(PackedLayer layer) {
        return new Panels(transposed, layer.weightsAt(), layer.outputs(), layer.panel());
    }

    /** Square by square, so that both sides stay in the cache. */
    private void transpose(PackedLayer layer, int unit) {
        int panel = layer.panel();
        for (int column = 0; column < layer.outputs(); column += panel) {
            int from = layer.panelAt(unit, column);
            int to = transposed(layer).at(column, unit);
            for (int i = 0; i < panel; i++) {
                for (int j = 0; j < panel; j++) {
                    transposed[to + i * panel + j] = parameters[from + j * panel + i];
                }
            }
        }
    }
}
