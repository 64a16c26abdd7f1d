package org.unscramble.learning.training;

import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Function;
import org.unscramble.network.Targets;

/**
 * One worker's examples for one round, in random order: the active inputs of each in turn, and their targets. A method
 * with a loss of its own gives each example a role in that loss instead.
 */
public record ExampleBlock(int[] features, Targets targets, byte[] roles) implements Serializable {
    public ExampleBlock(int[] features, Targets targets) {
        this(features, targets, new byte[0]);
    }

    public static ExampleBlock join(List<ExampleBlock> blocks) {
        IntBuffer features = IntBuffer.allocate(
                blocks.stream().mapToInt(block -> block.features.length).sum());
        blocks.forEach(block -> features.put(block.features));
        ByteArrayOutputStream roles = new ByteArrayOutputStream();
        blocks.forEach(block -> roles.writeBytes(block.roles));
        return new ExampleBlock(
                features.array(),
                new Targets(
                        join(blocks, Targets::values), join(blocks, Targets::policies), join(blocks, Targets::weights)),
                roles.toByteArray());
    }

    public int size() {
        return Math.max(targets.values().length, roles.length);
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
