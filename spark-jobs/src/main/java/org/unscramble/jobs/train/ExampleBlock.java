package org.unscramble.jobs.train;

import java.io.Serializable;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;

/** One worker's examples for one round, in random order: the active inputs of each in turn, and its cost-to-go. */
public record ExampleBlock(int[] features, float[] targets) implements Serializable {
    static ExampleBlock join(List<ExampleBlock> blocks) {
        IntBuffer features = IntBuffer.allocate(
                blocks.stream().mapToInt(block -> block.features.length).sum());
        FloatBuffer targets = FloatBuffer.allocate(
                blocks.stream().mapToInt(ExampleBlock::size).sum());
        for (ExampleBlock block : blocks) {
            features.put(block.features);
            targets.put(block.targets);
        }
        return new ExampleBlock(features.array(), targets.array());
    }

    public int size() {
        return targets.length;
    }

    public float[] targetsDividedBy(float scale) {
        float[] divided = new float[targets.length];
        for (int i = 0; i < divided.length; i++) {
            divided[i] = targets[i] / scale;
        }
        return divided;
    }
}
