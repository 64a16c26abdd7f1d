package org.unscramble.learning.training;

import java.io.Serializable;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Function;
import org.unscramble.network.Targets;

/** One worker's examples for one round, in random order: the active inputs of each in turn, and their targets. */
public record ExampleBlock(int[] features, Targets targets) implements Serializable {
    public static ExampleBlock join(List<ExampleBlock> blocks) {
        IntBuffer features = IntBuffer.allocate(
                blocks.stream().mapToInt(block -> block.features.length).sum());
        blocks.forEach(block -> features.put(block.features));
        return new ExampleBlock(
                features.array(),
                new Targets(
                        join(blocks, Targets::values),
                        join(blocks, Targets::policies),
                        join(blocks, Targets::weights)));
    }

    public int size() {
        return targets.values().length;
    }

    private static float[] join(List<ExampleBlock> blocks, Function<Targets, float[]> part) {
        List<float[]> parts =
                blocks.stream().map(ExampleBlock::targets).map(part).toList();
        FloatBuffer joined = FloatBuffer.allocate(
                parts.stream().mapToInt(some -> some.length).sum());
        parts.forEach(joined::put);
        return joined.array();
    }
}
