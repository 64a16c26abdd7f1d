package org.unscramble.network.training;

import static org.unscramble.network.cpu.Rows.ORIGIN;

import org.unscramble.network.Ties;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.floats.PackedLayout;

/** Moments for each group of {@link Ties}. Its weights add up their gradients, and all take the same step. */
final class TiedMoments extends Moments {
    /** The groups of one task. Neighbours share cache lines, which are still at hand when the changes are written. */
    private static final int AT_ONCE = 512;

    private final Kernels kernels;
    private final Ties ties;
    private final float[] sums;

    /** The packed places of each group's weights, group after group. */
    private final int[] members;

    private final int[] starts;

    TiedMoments(PackedLayout layout, Ties ties) {
        super(ORIGIN + Rows.roundUp(ties.groups(), AT_ONCE));
        this.kernels = layout.kernels;
        this.ties = ties;
        this.sums = new float[mean.length];
        this.starts = new int[ties.groups() + 2];
        for (int group : ties.groupOf()) {
            starts[group + 2]++;
        }
        for (int group = 2; group < starts.length; group++) {
            starts[group] += starts[group - 1];
        }
        int[] places = layout.places();
        this.members = new int[places.length];
        for (int at = 0; at < places.length; at++) {
            members[starts[ties.groupOf()[at] + 1]++] = places[at];
        }
    }

    void findChanges(float rate, float[] gradient, ThreadTeam team) {
        team.forEach((sums.length - ORIGIN) / AT_ONCE, task -> {
            int first = task * AT_ONCE;
            int end = Math.min(ties.groups(), first + AT_ONCE);

            gather(gradient, first, end);
            kernels.adam(rate, sums, mean, variance, ORIGIN + first, AT_ONCE);
            scatter(gradient, first, end);
        });
    }

    private void gather(float[] gradient, int first, int end) {
        for (int group = first; group < end; group++) {
            float sum = 0;
            for (int member = starts[group]; member < starts[group + 1]; member++) {
                sum += gradient[members[member]];
            }
            sums[ORIGIN + group] = sum;
        }
    }

    private void scatter(float[] gradient, int first, int end) {
        for (int group = first; group < end; group++) {
            float change = sums[ORIGIN + group];
            for (int member = starts[group]; member < starts[group + 1]; member++) {
                gradient[members[member]] = change;
            }
        }
    }

    @Override
    void pack(float[] plain, float[] moment) {
        for (int at = 0; at < plain.length; at++) {
            moment[ORIGIN + ties.groupOf()[at]] = plain[at];
        }
    }

    @Override
    float[] unpack(float[] moment) {
        float[] plain = new float[members.length];
        for (int at = 0; at < plain.length; at++) {
            plain[at] = moment[ORIGIN + ties.groupOf()[at]];
        }
        return plain;
    }
}
