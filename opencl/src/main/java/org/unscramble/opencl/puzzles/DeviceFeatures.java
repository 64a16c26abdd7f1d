package org.unscramble.opencl.puzzles;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.permutation.FeatureTables;
import org.unscramble.env.permutation.Whereabouts;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** Turns states on a device into rows of a network's first layer. */
public record DeviceFeatures(int active, Memory features, Memory digits, Memory entries, Optional<Memory> whereabouts) {
    public static DeviceFeatures of(FeatureTables tables, Context context) {
        return context.uploaded(
                tables,
                DeviceFeatures.class,
                () -> upload(tables.features(), tables.entries(), tables.whereabouts(), context));
    }

    /** For a first layer with so many rows for each byte. */
    public static DeviceFeatures ofBytes(int stateBytes, int values, Context context) {
        char[] entries = new char[values];
        IntStream.range(0, values).forEach(value -> entries[value] = (char) value);
        return upload(
                IntStream.range(0, stateBytes)
                        .mapToObj(
                                at -> new FeatureTables.Feature(at, new int[] {at}, new int[] {values}, 0, at * values))
                        .toList(),
                entries,
                Optional.empty(),
                context);
    }

    private static DeviceFeatures upload(
            List<FeatureTables.Feature> all, char[] entries, Optional<Whereabouts> whereabouts, Context context) {
        IntStream.Builder features = IntStream.builder();
        IntStream.Builder digits = IntStream.builder();
        int count = 0;
        for (FeatureTables.Feature feature : all) {
            features.add(feature.first()).add(feature.start()).add(count).add(count + feature.cells().length);
            IntStream.range(0, feature.cells().length)
                    .forEach(digit -> digits.add(feature.cells()[digit]).add(feature.bases()[digit]));
            count += feature.cells().length;
        }
        return new DeviceFeatures(
                all.size(),
                context.upload(features.build().toArray()),
                context.upload(digits.build().toArray()),
                context.upload(entries),
                whereabouts.map(ofPieces -> context.upload(ofPieces.table())));
    }

    /** So many states from {@code first} on, into the rows of {@code inputs} from {@code firstRow} on. */
    public void encode(
            WorkQueue queue, int stateBytes, Memory states, int first, int count, Memory inputs, int firstRow) {
        if (whereabouts.isPresent()) {
            Memory both = queue.space.bytes("located", 2L * count * stateBytes);
            queue.run(
                    Kernel.LOCATE,
                    (long) count * stateBytes,
                    count,
                    stateBytes,
                    states,
                    first,
                    whereabouts.get(),
                    both);
            lookUp(queue, 2 * stateBytes, both, 0, count, inputs, firstRow);
        } else {
            lookUp(queue, stateBytes, states, first, count, inputs, firstRow);
        }
    }

    private void lookUp(
            WorkQueue queue, int stateBytes, Memory states, int first, int count, Memory inputs, int firstRow) {
        queue.run(
                Kernel.ENCODE,
                (long) count * active,
                count,
                stateBytes,
                states,
                first,
                active,
                features,
                digits,
                entries,
                firstRow,
                inputs);
    }
}
