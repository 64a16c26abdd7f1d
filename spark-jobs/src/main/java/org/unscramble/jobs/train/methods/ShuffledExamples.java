package org.unscramble.jobs.train.methods;

import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.jobs.train.ExampleBlock;

/** Fills a block in random order, so that related states land in different batches. */
final class ShuffledExamples {
    private final Puzzle puzzle;
    private final Encoding encoding;
    private final int copies;
    private final boolean inverting;
    private final byte[] inverse;
    private final RandomGenerator random;
    private final ExampleBlock block;
    private final int[] order;
    private final byte[] image;
    private int size;

    /** Each state gives {@code copies} examples: itself, and then images under random symmetries, half of them inverted if asked. */
    ShuffledExamples(
            Puzzle puzzle, Encoding encoding, int copies, boolean inverting, int count, RandomGenerator random) {
        this.inverting = inverting;
        this.inverse = new byte[puzzle.stateBytes()];
        this.puzzle = puzzle;
        this.encoding = encoding;
        this.copies = copies;
        this.random = random;
        this.block = new ExampleBlock(new int[count * encoding.active()], new float[count]);
        this.order = Permutations.random(count, random);
        this.image = new byte[puzzle.stateBytes()];
    }

    int statesMissing() {
        return (order.length - size + copies - 1) / copies;
    }

    /** Ignores what does not fit. */
    void add(byte[] states, int at, float costToGo) {
        put(states, at, costToGo);
        for (int copy = 1; copy < copies; copy++) {
            Symmetries symmetries = puzzle.symmetries().orElseThrow();
            symmetries.apply(states, at, random.nextInt(1, symmetries.count()), image, 0);
            boolean inverted = inverting && random.nextBoolean() && symmetries.invert(image, 0, inverse, 0);
            put(inverted ? inverse : image, 0, costToGo);
        }
    }

    ExampleBlock block() {
        return block;
    }

    private void put(byte[] states, int at, float costToGo) {
        if (size < order.length) {
            int row = order[size++];
            encoding.encode(states, at, block.features(), row * encoding.active());
            block.targets()[row] = costToGo;
        }
    }
}
