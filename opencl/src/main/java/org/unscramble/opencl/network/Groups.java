package org.unscramble.opencl.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.network.Architecture;
import org.unscramble.network.Bypass;
import org.unscramble.network.Ties;
import org.unscramble.network.training.InputUses;
import org.unscramble.network.training.StepRules;

/**
 * The parameters that take the same step of Adam, and so share its moments. One that does not learn is in no group.
 *
 * @param starts of each group's members, and at last where they end
 */
record Groups(int[] starts, int[] members, int parameters) {
    static Groups of(Architecture architecture, StepRules rules) {
        int count = architecture.parameterCount();
        if (rules.ties().isEmpty()) {
            Optional<float[]> free = rules.bypass().map(Bypass::free);
            int[] members = IntStream.range(0, count)
                    .filter(at -> free.isEmpty() || free.get()[at] > 0)
                    .toArray();
            return new Groups(IntStream.rangeClosed(0, members.length).toArray(), members, count);
        }
        Ties ties = rules.ties().get();
        // Sorting parameters by their groups is what it does with examples and their inputs.
        InputUses sorted = new InputUses(ties.groups(), 1, count);
        sorted.find(ties.groupOf(), count);
        return new Groups(Arrays.copyOf(sorted.starts, ties.groups() + 1), sorted.rows, count);
    }

    int count() {
        return starts.length - 1;
    }

    /** From a moment for each parameter, one for each group. */
    float[] pack(float[] plain) {
        float[] packed = new float[count()];
        for (int group = 0; group < packed.length; group++) {
            packed[group] = plain[members[starts[group]]];
        }
        return packed;
    }

    float[] unpack(float[] packed) {
        float[] plain = new float[parameters];
        for (int group = 0; group < packed.length; group++) {
            for (int at = starts[group]; at < starts[group + 1]; at++) {
                plain[members[at]] = packed[group];
            }
        }
        return plain;
    }
}
