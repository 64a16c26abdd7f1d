package org.unscramble.network.integers;

import static org.unscramble.network.cpu.Rows.ORIGIN;
import static org.unscramble.network.cpu.VectorIntegerKernels.GROUP;
import static org.unscramble.network.cpu.VectorIntegerKernels.PAIRS;
import static org.unscramble.network.cpu.VectorIntegerKernels.RUN;
import static org.unscramble.network.cpu.VectorIntegerKernels.SHORT_ORIGIN;
import static org.unscramble.network.cpu.VectorIntegerKernels.STRIP;
import static org.unscramble.network.cpu.VectorIntegerKernels.WIDE_PANEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.network.cpu.Processor;
import org.unscramble.network.cpu.VectorIntegerKernels;

/**
 * A dense network made fast for searches: without its dead units, and with its first two layers in {@link IntegerLayers}.
 * The later layers are narrow, and take a group of states side by side in fp32. Threads share it.
 */
public final class IntegerNetwork {
    /** The most states at once. Each strip of the first layer is read into the cache once for all of them. */
    public static final int CHUNK = 1024;

    /**
     * A state has one row of the first layer in each of its slots.
     *
     * @param rows the inputs that each row stands for
     * @param values the rows that one slot can have. If that is all of them, the slots share them.
     */
    public record Slots(int count, int[][] rows, int values) {}

    /** For each two outputs, their biases and then a pair of weights for each input. */
    private record Dense(float[] weights, int inputs, int outputs) {
        /** Row 0 has the biases. */
        int at(int row, int output) {
            return output / 2 * 2 * (inputs + 1) + 2 * row + output % 2;
        }

        PlainIntegers.Layer unpacked() {
            float[] plain = new float[(inputs + 1) * outputs];
            for (int index = 0; index < plain.length; index++) {
                plain[index] = weights[at((index / outputs + 1) % (inputs + 1), index % outputs)];
            }
            return new PlainIntegers.Layer(plain, inputs, outputs);
        }
    }

    private final IntegerLayers first;
    private final Slots slots;
    private final int moves;

    /** Two for each block, and then both heads as one. */
    private final List<Dense> later = new ArrayList<>();

    public IntegerNetwork(SampledNetwork sampled, Slots slots) {
        int hidden = sampled.hiddenLayers();
        int[] stem = sampled.living(1);
        // A unit that is dead in the second layer may come to life in a block. Those that live from the start go first.
        int[] trunk = IntStream.iterate(1, layer -> layer < hidden, layer -> layer + 2)
                .flatMap(layer -> IntStream.of(sampled.living(layer)))
                .distinct()
                .toArray();
        this.first = new IntegerLayers(sampled, stem, slots);
        this.slots = slots;
        for (int inner = 2; inner < hidden; inner += 2) {
            int[] living = sampled.living(inner);
            later.add(dense(sampled.rows[inner], trunk, living));
            later.add(dense(sampled.rows[inner + 1], living, trunk));
        }
        float[][] value = sampled.rows[hidden];
        float[][] policy = sampled.rows[sampled.rows.length - 1];
        this.moves = sampled.rows.length > hidden + 1 ? policy[0].length : 0;
        float[][] heads = new float[value.length][1 + moves];
        for (int row = 0; row < heads.length; row++) {
            heads[row][0] = value[row][0];
            System.arraycopy(policy[row], 0, heads[row], 1, moves);
        }
        later.add(dense(heads, trunk, IntStream.rangeClosed(0, moves).toArray()));
        WarmUp.finish();
    }

    /** Its kernels have no scalar form, since that would be no faster than fp32. */
    public static boolean runsHere() {
        return Processor.fallbackWarning().isEmpty();
    }

    public PlainIntegers unpacked() {
        return first.unpacked(
                slots.rows().length, later.stream().map(Dense::unpacked).toList());
    }

    private static Dense dense(float[][] rows, int[] inputs, int[] outputs) {
        Dense dense = new Dense(new float[(outputs.length + 1) * (inputs.length + 1)], inputs.length, outputs.length);
        for (int output = 0; output < outputs.length; output++) {
            for (int row = 0; row <= inputs.length; row++) {
                dense.weights[dense.at(row, output)] =
                        rows[row == 0 ? rows.length - 1 : inputs[row - 1]][outputs[output]];
            }
        }
        return dense;
    }

    /** One thread's working memory. */
    public final class Evaluator {
        /** The caller describes a chunk of states here, and then calls {@link #evaluate}. */
        public final RowChanges changes = new RowChanges(slots, CHUNK);

        private final short[] sums = new short[SHORT_ORIGIN + (RUN + 1) * STRIP];
        private final int[] pairs = new int[ORIGIN + RUN * PAIRS];
        private final short[] lanes = new short[SHORT_ORIGIN + RUN * 2 * WIDE_PANEL];
        private final int[] totals = new int[ORIGIN + first.panels * CHUNK * WIDE_PANEL];
        private final int widest = later.stream()
                .mapToInt(layer -> Math.max(layer.inputs(), layer.outputs()) + 2)
                .max()
                .orElseThrow();
        private final float[] trunk = new float[ORIGIN + widest * GROUP];
        private final float[] inner = new float[ORIGIN + widest * GROUP];

        /** As {@link Inference#evaluate}, but the logits are log-probabilities, to within 0.002. */
        public void evaluate(int count, float[] values, float[] logits, int at) {
            for (int panel = 0; panel < first.panels; panel++) {
                Arrays.fill(totals, totalAt(panel, 0), totalAt(panel, count), 0);
            }
            for (int strip = 0; strip < first.strips; strip++) {
                addStrip(strip, count);
            }
            for (int start = 0; start < count; start += GROUP) {
                int size = Math.min(GROUP, count - start);
                runLaterLayers(start);
                System.arraycopy(inner, ORIGIN, values, at + start, size);
                if (moves > 0 && logits.length > 0) {
                    writePolicies(size, logits, (at + start) * moves);
                }
            }
        }

        private void writePolicies(int size, float[] logits, int at) {
            VectorIntegerKernels.sumExponentials(inner, moves);
            for (int state = 0; state < size; state++) {
                int first = ORIGIN + GROUP + state;
                float shift = inner[first + moves * GROUP] + Heads.roughLog(inner[first + (moves + 1) * GROUP]);
                for (int move = 0; move < moves; move++) {
                    logits[at + state * moves + move] = inner[first + move * GROUP] - shift;
                }
            }
        }

        private void addStrip(int strip, int count) {
            System.arraycopy(first.starts[strip], 0, sums, SHORT_ORIGIN + RUN * STRIP, STRIP);
            int used = Math.min(PAIRS, (first.units.length + 1) / 2 - strip * PAIRS);
            for (int start = 0, next = 0; start < count; start += RUN) {
                int size = Math.min(RUN, count - start);
                next = VectorIntegerKernels.sumRows(first.tables[strip], changes.rows, next, size, sums);
                VectorIntegerKernels.activate(sums, size, first.factors[strip], pairs);
                for (int panel = 0; panel < first.panels; panel++) {
                    if (first.widthOf(panel) == WIDE_PANEL) {
                        VectorIntegerKernels.multiplyWide(pairs, used, size, first.weights[strip][panel], lanes);
                    } else {
                        VectorIntegerKernels.multiplyNarrow(pairs, used, size, first.weights[strip][panel], lanes);
                    }
                    VectorIntegerKernels.addLanes(lanes, size * first.widthOf(panel), totals, totalAt(panel, start));
                }
            }
        }

        /**
         * Leaves the heads' outputs in {@link #inner}. It fills the whole group, even beyond the last state, where the blocks
         * would otherwise add to the same values at every call until they overflow.
         */
        private void runLaterLayers(int start) {
            Arrays.fill(trunk, ORIGIN + first.steps.length * GROUP, trunk.length, 0);
            for (int column = 0; column < first.steps.length; column++) {
                int from = totalAt(column / WIDE_PANEL, start) + column % WIDE_PANEL;
                int stride = first.widthOf(column / WIDE_PANEL);
                float bias = first.biases[column];
                float step = first.steps[column];
                for (int to = ORIGIN + column * GROUP, end = to + GROUP; to < end; to++, from += stride) {
                    trunk[to] = Math.fma(step, (float) totals[from], bias);
                }
            }
            int width = first.steps.length;
            for (int index = 0; index < later.size(); index++) {
                Dense layer = later.get(index);
                boolean closesBlock = index % 2 == 1;
                VectorIntegerKernels.relu(closesBlock ? inner : trunk, width);
                VectorIntegerKernels.dense(
                        layer.weights(),
                        layer.inputs(),
                        layer.outputs(),
                        closesBlock ? inner : trunk,
                        closesBlock ? 1 : 0,
                        closesBlock ? trunk : inner);
                width = layer.outputs();
            }
        }

        private int totalAt(int panel, int state) {
            return ORIGIN + panel * CHUNK * WIDE_PANEL + state * first.widthOf(panel);
        }
    }
}
