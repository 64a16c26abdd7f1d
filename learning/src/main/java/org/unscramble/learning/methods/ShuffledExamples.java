package org.unscramble.learning.methods;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.Symmetries;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method.Task;
import org.unscramble.network.Heads;
import org.unscramble.network.Targets;

/** Fills a block in random order, so that related states land in different batches. It ignores what does not fit. */
final class ShuffledExamples {
    private final Puzzle puzzle;
    private final Encoding encoding;
    private final int copies;
    private final boolean inverting;
    private final RandomGenerator random;
    private final ExampleBlock block;
    private final int[] order;
    private final byte[] image;
    private final byte[] inverse;
    private final MoveImages moveImages;
    private final float[] sureMove;
    private int size;

    /**
     * Each state gives {@code copies} examples: itself, and then images under random symmetries, half of them inverted if
     * asked. An inverse keeps the distance, but not the policy.
     */
    ShuffledExamples(Task task, Heads heads, int copies, boolean inverting) {
        this.puzzle = task.puzzle();
        this.encoding = task.encoding();
        this.copies = copies;
        this.inverting = inverting;
        this.random = task.random();
        this.block = new ExampleBlock(new int[task.count() * encoding.active()], Targets.allocate(task.count(), heads));
        this.order = Permutations.random(task.count(), random);
        this.image = new byte[puzzle.stateBytes()];
        this.inverse = new byte[puzzle.stateBytes()];
        this.moveImages = new MoveImages(puzzle);
        this.sureMove = new float[heads.moves()];
    }

    int statesMissing() {
        return (order.length - size + copies - 1) / copies;
    }

    /** For a network without a policy. */
    void add(byte[] states, int at, float value) {
        add(states, at, value, sureMove, 1);
    }

    /** With a policy that is sure of one move. Leaves out a state that has none. */
    void add(byte[] states, int at, float value, int move, float weight) {
        if (move != Rules.NO_MOVE) {
            Arrays.fill(sureMove, 0);
            sureMove[move] = 1;
            add(states, at, value, sureMove, weight);
        }
    }

    void add(byte[] states, int at, float value, float[] policy, float weight) {
        for (int copy = 0; copy < copies && size < order.length; copy++) {
            int row = order[size++];
            block.targets().values()[row] = value;
            block.targets().weights()[row] = weight;
            if (copy == 0) {
                encoding.encode(states, at, block.features(), row * encoding.active());
                System.arraycopy(policy, 0, block.targets().policies(), row * policy.length, policy.length);
            } else {
                putImage(states, at, policy, row);
            }
        }
    }

    ExampleBlock block() {
        return block;
    }

    private void putImage(byte[] states, int at, float[] policy, int row) {
        Symmetries symmetries = puzzle.symmetries().orElseThrow();
        int symmetry = random.nextInt(1, symmetries.count());
        symmetries.apply(states, at, symmetry, image, 0);
        boolean inverted = inverting && random.nextBoolean() && symmetries.invert(image, 0, inverse, 0);
        encoding.encode(inverted ? inverse : image, 0, block.features(), row * encoding.active());
        for (int move = 0; move < policy.length; move++) {
            if (policy[move] > 0) {
                int moved = moveImages.of(states, at, move, symmetries, symmetry, image);
                block.targets().policies()[row * policy.length + moved] += policy[move];
            }
        }
    }
}
