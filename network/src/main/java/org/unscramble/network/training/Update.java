package org.unscramble.network.training;

import static org.unscramble.network.cpu.Rows.ORIGIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.floats.PackedLayout;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/**
 * Moves the parameters along a gradient. The weights are cut into slabs that do not depend on the threads. Centring
 * changes a weight's gradient into that for a centred input, and afterwards takes off each bias what the weights' change
 * adds to its unit for the mean input.
 */
final class Update {
    /** A slab's gradient, moments and weights stay in the cache from its first pass to its last. */
    private static final int SLAB_FLOATS = 8192;

    /** Some inputs' weights in one panel. {@code shift} is their change times the sums of those inputs. */
    private record Slab(int layer, int firstInput, int inputs, int at, int biasesAt, int width, float[] shift) {}

    private final PackedLayout layout;
    private final Kernels kernels;
    private final ThreadTeam team;
    private final float[] parameters;
    private final float[] gradient;
    private final float[][] inputSums;
    private final int firstCentred;
    private final Moments moments;
    private final List<List<Slab>> panels = new ArrayList<>();
    private final List<Slab> slabs;

    Update(PackedLayout layout, float[] parameters, Gradient sums, int firstCentred, Moments moments, ThreadTeam team) {
        this.layout = layout;
        this.kernels = layout.kernels;
        this.team = team;
        this.parameters = parameters;
        this.gradient = sums.values;
        this.inputSums = sums.inputSums;
        this.firstCentred = firstCentred;
        this.moments = moments;
        List<PackedLayer> layers = layout.layers();
        for (int index = 0; index < layers.size(); index++) {
            for (int column = 0;
                    column < layers.get(index).outputs();
                    column += layers.get(index).panel()) {
                panels.add(slabsOf(index, layers.get(index), column));
            }
        }
        this.slabs = panels.stream().flatMap(List::stream).toList();
    }

    /** For the gradient of so many examples, which the change replaces. */
    void run(float rate, int examples) {
        float share = -1f / (float) examples;
        PackedLayer value = layout.value;
        float[] trunk = inputSums[inputSums.length - 1];
        boolean centres = firstCentred < inputSums.length;
        if (centres) {
            kernels.addScaled(
                    share * gradient[value.biasesAt()], trunk, ORIGIN, gradient, value.weightsAt(), value.inputs());
        }
        if (moments instanceof TiedMoments tied) {
            team.forEach(slabs.size(), slab -> centre(slabs.get(slab), share));
            tied.findChanges(rate, gradient, team);
        }
        team.forEach(slabs.size(), index -> {
            Slab slab = slabs.get(index);
            if (!(moments instanceof TiedMoments)) {
                centre(slab, share);
            }
            move(rate, slab.at(), slab.inputs() * slab.width());
            findShift(slab);
        });
        team.forEach(panels.size(), panel -> moveBiases(panels.get(panel), rate, share));
        move(rate, value.weightsAt(), value.inputs() + kernels.strip());
        if (centres) {
            parameters[value.biasesAt()] += share
                    * kernels.dot(
                            trunk, ORIGIN, gradient, value.weightsAt(), value.inputs(), new float[kernels.strip()]);
        }
        if (moments instanceof TiedMoments) {
            levelLogits();
        }
    }

    private List<Slab> slabsOf(int index, PackedLayer layer, int column) {
        int most = SLAB_FLOATS / layer.panel();
        return IntStream.iterate(0, input -> input < layer.inputs(), input -> input + most)
                .mapToObj(input -> new Slab(
                        index,
                        input,
                        Math.min(most, layer.inputs() - input),
                        layer.panelAt(input, column),
                        layer.biasesAt() + column,
                        layer.panel(),
                        new float[ORIGIN + layer.panel()]))
                .toList();
    }

    private void move(float rate, int at, int length) {
        if (moments instanceof OwnMoments own) {
            own.findChanges(rate, gradient, at, length);
        }
        kernels.addScaled(1, gradient, at, parameters, at, length);
    }

    private void centre(Slab slab, float share) {
        for (int row = 0; row < slab.inputs() && slab.layer() >= firstCentred; row++) {
            float sum = inputSums[slab.layer()][ORIGIN + slab.firstInput() + row];
            kernels.addScaled(
                    share * sum, gradient, slab.biasesAt(), gradient, slab.at() + row * slab.width(), slab.width());
        }
    }

    private void findShift(Slab slab) {
        Arrays.fill(slab.shift(), 0);
        for (int row = 0; row < slab.inputs() && slab.layer() >= firstCentred; row++) {
            float sum = inputSums[slab.layer()][ORIGIN + slab.firstInput() + row];
            kernels.addScaled(sum, gradient, slab.at() + row * slab.width(), slab.shift(), ORIGIN, slab.width());
        }
    }

    private void moveBiases(List<Slab> panel, float rate, float share) {
        Slab first = panel.get(0);
        for (Slab slab : panel.subList(1, panel.size())) {
            kernels.addScaled(1, slab.shift(), ORIGIN, first.shift(), ORIGIN, slab.width());
        }
        move(rate, first.biasesAt(), first.width());
        kernels.addScaled(share, first.shift(), ORIGIN, parameters, first.biasesAt(), first.width());
    }

    /**
     * Takes off what the policy adds to all logits alike, which changes no probability. The gradient of a tied group that
     * does only that is rounding noise. Adam scales it up to whole steps, until floats cannot tell the logits apart.
     */
    private void levelLogits() {
        PackedLayer policy = layout.policy;
        for (int input = 0; input < policy.inputs(); input++) {
            level(policy.panelAt(input, 0), policy.inputs());
        }
        level(policy.biasesAt(), 1);
    }

    /** One row, in panels of so many rows. */
    private void level(int at, int rows) {
        int moves = layout.architecture.heads().moves();
        int panel = layout.policy.panel();
        double sum = 0;
        for (int column = 0; column < moves; column += panel) {
            for (int i = 0; i < Math.min(panel, moves - column); i++) {
                sum += parameters[at + column * rows + i];
            }
        }
        float mean = (float) (sum / moves);
        for (int column = 0; column < moves; column += panel) {
            for (int i = 0; i < Math.min(panel, moves - column); i++) {
                parameters[at + column * rows + i] -= mean;
            }
        }
    }
}
